import { PeerError } from '../../base/peer-error.js';
import type { Sizes } from '../../devices/3270/datastream/models.js';
import { positionOf, type LookRun, type Position, type ScreenImage } from '../../devices/3270/screen-image.js';
import { INHIBITS } from '../../generated/3270/inhibits.js';
import type { Indications } from '../families/display.js';
import type { Config, Reader } from './config.js';
import { withValues, type Values } from './placeholders.js';
import type { Tab } from './tab.js';

type Name = keyof Config['read'];

const FLAGS: Name[] = ['locked', 'insertMode'];
const SENSES = ['command-reject', 'operation-check'] as const;
const MOST_POSITIONS = 1 << 16;

/** Runs in the page. It gives the text or attribute of each match; for a flag, only of those that can be seen. */
function textsOf(selector: string, attribute: string | null, visibleOnly: boolean): (string | null)[] {
  return Array.from(document.querySelectorAll(selector))
    .filter((element) => !visibleOnly || element.checkVisibility({ visibilityProperty: true, opacityProperty: true }))
    .map((element) => (attribute ? element.getAttribute(attribute) : element.textContent));
}

function refuse(name: Name, found: unknown, wanted: string): never {
  throw new PeerError(
    `"${name}" under "read" gave ${JSON.stringify(found)?.slice(0, 80) ?? 'nothing'}, not ${wanted}.`,
  );
}

/** Reads a terminal's page as its config says. What cannot be understood is an error, never a default. */
export class Readers {
  constructor(
    private readonly tab: Tab,
    private readonly read: Config['read'],
    private readonly values: Values,
    private readonly sizes: Sizes,
  ) {}

  async screen(): Promise<ScreenImage> {
    const found = await this.ask('rows', 'columns', 'cursor', 'looks');
    const rows = this.rowsOf(found.rows, found.columns);
    const { looks } = found;
    const covers =
      Array.isArray(looks) && looks.reduce((sum, run) => sum + run?.length, 0) === rows.length * rows[0].length;
    if (this.read.looks && !covers) refuse('looks', looks, 'runs that cover the screen');
    return { rows, cursor: this.cursorOf(found.cursor, rows[0].length), looks: looks as LookRun[] | undefined };
  }

  async locked(): Promise<boolean> {
    const { locked } = await this.ask('locked');
    return typeof locked === 'boolean' ? locked : refuse('locked', locked, 'true or false');
  }

  async indications(): Promise<Indications> {
    const { inhibit, insertMode, alarms, sense } = await this.ask('inhibit', 'insertMode', 'alarms', 'sense');
    if (this.read.insertMode && typeof insertMode !== 'boolean') refuse('insertMode', insertMode, 'true or false');
    if (this.read.alarms && !/^\d+$/.test(String(alarms))) refuse('alarms', alarms, 'a count');
    const oneOf = <T>(name: Name, found: unknown, choices: readonly T[]): T | undefined =>
      found
        ? (choices.find((choice) => choice === found) ?? refuse(name, found, `one of ${choices.join(', ')}`))
        : undefined;
    return {
      inhibit: oneOf(
        'inhibit',
        inhibit,
        INHIBITS.map(({ name }) => name),
      ),
      insertMode: insertMode as boolean | undefined,
      alarms: this.read.alarms ? Number(alarms) : undefined,
      sense: oneOf('sense', sense, SENSES),
    };
  }

  /** All in one visit to the page, so that they are of one moment. */
  private async ask(...wanted: Name[]): Promise<Partial<Record<Name, unknown>>> {
    const names = wanted.filter((name) => this.read[name] !== undefined);
    const readers = names.map((name) => inFull(this.read[name] as Reader));
    const expressions = readers.map((reader, index) =>
      'script' in reader
        ? withValues(reader.script, this.values)
        : `(${textsOf})(...${JSON.stringify([reader.selector, reader.attribute, FLAGS.includes(names[index])])})`,
    );
    const answers = (await this.tab.evaluate(
      `give its ${names.join(', ')}`,
      `Promise.all([${expressions}])`,
    )) as unknown[];
    return Object.fromEntries(
      names.map((name, index) => {
        const reader = readers[index];
        return [name, 'script' in reader ? answers[index] : valueOf(name, answers[index] as string[], reader.pattern)];
      }),
    );
  }

  /** A page may leave out the blanks that end a row. The width is then that of the model's size that fits. */
  private rowsOf(found: unknown, columns: unknown): string[] {
    const rows = typeof found === 'string' ? found.replace(/\r?\n$/, '').split(/\r?\n/) : found;
    if (!Array.isArray(rows) || rows.length === 0 || rows.some((row) => typeof row !== 'string')) {
      return refuse('rows', found, 'the text of each row');
    }
    const longest = rows.reduce((most: number, row: string) => Math.max(most, row.length), 1);
    const fitting = [this.sizes.default, this.sizes.alternate].find(
      (size) => size.rows === rows.length && size.columns >= longest,
    );
    const width = this.read.columns ? Number(columns) : (fitting?.columns ?? longest);
    if (!(Number.isInteger(width) && width >= longest)) refuse('columns', columns, `a number of ${longest} or more`);
    if (width * rows.length > MOST_POSITIONS)
      throw new PeerError(`The page has ${rows.length} rows of ${width} columns.`);
    return rows.map((row: string) => row.padEnd(width));
  }

  private cursorOf(found: unknown, columns: number): Position {
    const { from = 1 } = inFull(this.read.cursor);
    const { row, column } = Object(found);
    const parts =
      typeof found === 'string' ? (found.match(/\d+/g) ?? []) : row === undefined ? [found].flat() : [row, column];
    const numbers = parts.map((part) => (/^\d+$/.test(String(part)) ? Number(part) - from : -1));
    if (numbers.length < 1 || numbers.length > 2 || numbers.some((number) => number < 0)) {
      refuse('cursor', found, `a row and column, or an address, that count from ${from}`);
    }
    return numbers.length === 1 ? positionOf(numbers[0], columns) : { row: numbers[0] + 1, column: numbers[1] + 1 };
  }
}

function inFull(reader: Reader): Exclude<Reader, string> {
  return typeof reader === 'string' ? { selector: reader } : reader;
}

/** What the texts of a selector's matches come to. */
function valueOf(name: Name, texts: (string | null)[], pattern?: string): unknown {
  const present = texts.filter((text) => text !== null);
  // HTML needs no-break spaces to keep blanks apart, unless the rows are one preformatted text.
  if (name === 'rows') return present.length === 1 ? present[0] : present.map((row) => row.replaceAll('\u00A0', ' '));
  const matches = present.flatMap((text) => {
    const match = pattern === undefined ? [text] : new RegExp(pattern).exec(text);
    return match ? [match.slice(1).join(' ') || match[0]] : [];
  });
  return FLAGS.includes(name) ? matches.length > 0 : matches[0];
}
