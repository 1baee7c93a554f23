import { suggest } from '../../../base/suggest.js';
import { CODE_PAGES } from '../../../generated/code-pages.js';
import { LANGUAGES } from '../../../generated/rje/languages.js';
import { LINE } from '../bsc/codes.js';
import { Failure } from '../bsc/failure.js';
import { CharacterSet, type CharacterSettings } from './character-set.js';
import { VALUE } from './codes.js';
import { atLine, checkName, checkWhole, readLines, splitOption, type DisketteFile } from './diskette.js';

/** The value of PRINT-DEV or PUNCH-DEV. */
export interface Destination {
  name: string;
  continuous: boolean;
}

export interface Parameters extends CharacterSettings {
  printDevice: Destination;
  punchDevice: Destination;
  printSize: number;
  punchSize: number;
  transparency: boolean;
  compression: boolean;
  multipleRecord: boolean;
  /** Files are today's, not CP/M's: any line end ends a card, and text after a SUB is refused, not dropped. */
  anyLineEnds: boolean;
  switched: boolean;
  replyMs: number;
}

export interface Configuration extends Parameters {
  characters: CharacterSet;
  transmitId: number[];
  receiveId: number[];
}

/** CP/M's name for the printer. */
export const PRINTER = 'LST:';

const DEFAULTS: Parameters = {
  printDevice: { name: 'PRINT.TXT', continuous: false },
  punchDevice: { name: 'PUNCH.TXT', continuous: false },
  printSize: 0,
  punchSize: 0,
  transparency: false,
  compression: false,
  multipleRecord: false,
  anyLineEnds: false,
  switched: false,
  replyMs: LINE['reply-ms'],
  language: LANGUAGES[0],
  alternate: false,
  strict: false,
  conversions: [],
};

/** It starts a line or follows a blank, so LIST#1.OUT is a name. */
const COMMENT = /(^|\s)[#;]/;

const SWITCH = { ON: true, OFF: false, YES: true, NO: false };

const READERS = new Map<string, (value: string, name: string) => Partial<Parameters>>([
  ['PRINT-DEV', (value) => ({ printDevice: destination(value) })],
  ['PUNCH-DEV', (value) => ({ punchDevice: destination(value) })],
  ['PRINT-SIZE', (value, name) => ({ printSize: number(value, name, 0, VALUE['widest-record']) })],
  ['PUNCH-SIZE', (value, name) => ({ punchSize: number(value, name, 0, VALUE['widest-record']) })],
  ['TRANSPARENCY', (value, name) => ({ transparency: choice(value, name, SWITCH) })],
  ['COMPRESSION', (value, name) => ({ compression: choice(value, name, SWITCH) })],
  ['MULTIPLE-RECORD', (value, name) => ({ multipleRecord: choice(value, name, SWITCH) })],
  ['LINE-ENDS', (value, name) => ({ anyLineEnds: choice(value, name, { CPM: false, ANY: true }) })],
  ['STRICT', (value, name) => ({ strict: choice(value, name, SWITCH) })],
  ['LINE', (value, name) => ({ switched: choice(value, name, { LEASED: false, SWITCHED: true }) })],
  ['WAIT-TIME', (value, name) => ({ replyMs: number(value, name, 1, VALUE['longest-wait']) * 1000 })],
  ['LANGUAGE', (value, name) => ({ language: row(value, name, LANGUAGES) })],
  ['CODE-PAGE', (value, name) => ({ codePage: row(value, name, CODE_PAGES).name })],
  ['CS', (value, name) => ({ alternate: number(value, name, 0, 1) === 1 })],
]);

/** RCSL 42-i2510 4 and 5.1. The file need not exist. */
export function readConfiguration(file: DisketteFile, defaults?: Partial<Parameters>): Configuration {
  const parameters: Parameters = { ...DEFAULTS, ...defaults, conversions: [] };
  const ids: Record<string, { value: string; line: number }> = {};
  let converting = false;
  for (const { text: whole, line } of file.size() ? readLines(file, VALUE['configuration-bytes']) : []) {
    const text = whole.slice(0, COMMENT.exec(whole)?.index);
    if (!text) continue;
    atLine(file.name, line, () => {
      const equals = text.indexOf('=');
      if (equals < 0 && !converting) throw new Failure('Write PARAMETER=VALUE.');
      const name = equals < 0 ? 'CONVERSION' : text.slice(0, equals).trim().toUpperCase();
      const value = text.slice(equals + 1).trim();
      const read = READERS.get(name);
      if (name === 'CONVERSION') {
        converting = true;
        if (value) parameters.conversions.push(conversion(value));
      } else if (IDS.includes(name)) ids[name] = { value, line };
      else if (!read) throw new Failure(`There is no parameter ${name}.${suggest(name, [...READERS.keys(), ...IDS])}`);
      else if (value) Object.assign(parameters, read(value, name));
    });
  }
  if (parameters.anyLineEnds && file.size()) checkWhole(file);
  // An identification can be converted only once the whole character set is known.
  const characters = new CharacterSet(parameters);
  const [transmitId, receiveId] = IDS.map((name) =>
    ids[name]?.value ? atLine(file.name, ids[name].line, () => identification(ids[name].value, name, characters)) : [],
  );
  return { ...parameters, characters, transmitId, receiveId };
}

const IDS = ['TRANSMIT-ID', 'RECEIVE-ID'];

function identification(value: string, name: string, characters: CharacterSet): number[] {
  const [least, most] = [LINE['shortest-id'], LINE['longest-id']];
  if (value.length < least || value.length > most)
    throw new Failure(`${name} must have ${least} to ${most} characters.`);
  return Array.from(value, (character) => characters.encode(character));
}

function conversion(text: string): [number, number] {
  const values = text.split(',').map((each) => each.trim());
  if (values.length !== 2) throw new Failure('Write ASCII VALUE,EBCDIC VALUE.');
  return [
    number(values[0], 'The ASCII value', 0, VALUE['highest-ascii']),
    number(values[1], 'The EBCDIC value', 0, VALUE['highest-ebcdic']),
  ];
}

function destination(value: string): Destination {
  const { name, option } = splitOption(value, ['C']);
  if (name.toUpperCase() !== PRINTER) checkName(name);
  return { name, continuous: option !== undefined };
}

function number(value: string, name: string, least: number, most: number): number {
  if (/^\d+$/.test(value) && Number(value) >= least && Number(value) <= most) return Number(value);
  throw new Failure(`${name} must be a number from ${least} to ${most}.`);
}

function choice<Value>(value: string, name: string, choices: Record<string, Value>): Value {
  const chosen = choices[value.toUpperCase()];
  if (chosen === undefined) throw new Failure(`${name} must be one of ${Object.keys(choices).join(', ')}.`);
  return chosen;
}

function row<Row extends { name: string }>(value: string, name: string, rows: readonly Row[]): Row {
  return choice(value, name, Object.fromEntries(rows.map((each) => [each.name.toUpperCase(), each])));
}
