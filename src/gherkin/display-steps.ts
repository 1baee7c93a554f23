// The wording of the steps that work a 3270 display.
import { ORDER } from '../devices/3270/datastream/codes.js';
import type { DisplayOptions } from '../devices/3270/display/display.js';
import { KEY } from '../devices/3270/display/keyboard.js';
import type { OperatorAction } from '../devices/3270/display/operator-action.js';
import type { Piece } from '../devices/3270/notation/pieces.js';
import type { Position } from '../devices/3270/screen-image.js';
import { DEFAULT_CODE_PAGE } from '../devices/shared/code-page.js';
import { comment } from '../devices/shared/notation/print.js';
import { quoted, UNQUOTABLE, WIDTH, type ScenarioWriter } from './writer.js';

const place = ({ row, column }: Position): string => `row ${row} column ${column}`;
const onOrOff = (on: boolean): string => (on ? 'on' : 'off');

/** The step that switches the display on. */
export function writeDisplay(writer: ScenarioWriter, options: DisplayOptions, onTelnet = false): void {
  const { model, codePage = DEFAULT_CODE_PAGE, oversize, numericLock } = options;
  const settings = [
    ...(codePage === DEFAULT_CODE_PAGE ? [] : [['code page', codePage]]),
    ...(oversize ? [['oversize', `${oversize.columns}x${oversize.rows}`]] : []),
    ...(numericLock === false ? [['numeric lock', 'off']] : []),
  ];
  const display = `a ${model.replace('-', ' model ')} display${onTelnet ? ' on a Telnet connection' : ''}`;
  writer.step('Given', settings.length > 0 ? `${display} with` : display, settings);
}

/** Writes what an operator does. Characters in a row become one step, which `flush` ends. */
export class OperatorSteps {
  private typed = '';

  constructor(private readonly writer: ScenarioWriter) {}

  add(action: OperatorAction): void {
    if ('character' in action) return void (this.typed += action.character);
    this.flush();
    this.writer.step('When', `the operator ${wordsFor(action)}`);
  }

  flush(): void {
    this.typed.split(UNQUOTABLE).forEach((text, index) => {
      if (index % 2 === 1) this.writer.docString('When', 'the operator types', [text]);
      else if (text) this.writer.step('When', `the operator types ${quoted(text)}`);
    });
    this.typed = '';
  }
}

function wordsFor(action: Exclude<OperatorAction, { character: string }>): string {
  if ('key' in action) return `presses ${KEY[action.key].label}`;
  if ('moveTo' in action) return `moves the cursor to ${place(action.moveTo)}`;
  if ('touch' in action) return `touches ${place(action.touch)} with the selector pen`;
  if ('keylock' in action) return `turns the security key ${onOrOff(action.keylock)}`;
  return `turns the base colour switch ${onOrOff(action.colourSwitch)}`;
}

/** Notation, with a new row at each Set Buffer Address. */
export function rowsOf(pieces: Pick<Piece, 'part' | 'bytes' | 'notation' | 'usual'>[]): string[] {
  const rows = [''];
  for (const { part, bytes, notation, usual } of pieces) {
    const words = usual ? `${notation} ${comment(usual)}` : notation;
    const row = rows[rows.length - 1];
    const addresses = part === 'order' && bytes[0] === ORDER['set-buffer-address'].code;
    if (row && (addresses || row.length + words.length > WIDTH)) rows.push(words);
    else rows[rows.length - 1] = row ? `${row} ${words}` : words;
  }
  return rows;
}
