// Ascii(), Ebcdic() and their kin, which read a part of the screen.
import { Buffer3270, codeOf, isAttribute } from '../../devices/3270/display/buffer.js';
import { toHex } from '../../devices/shared/hex.js';
import { integer, type Action } from './action.js';
import { fail } from './fail.js';
import { readBuffer } from './read-buffer.js';
import { characterOf, textAt, type View } from './screen-text.js';
import type { Script } from './script.js';
import { wait } from './wait.js';

/** The addresses that make one line of the answer: `length` from `from`, within a row. */
type Run = [from: number, length: number];
type Printer = (view: View, run: Run) => string;

const ascii: Printer = (view, [from, length]) => textAt(view, from, length);

const ebcdic: Printer = ({ buffer }, [from, length]) => {
  const codes = buffer.cells.subarray(from, from + length).map((cell) => (isAttribute(cell) ? 0 : codeOf(cell)));
  return toHex(codes, ' ').toLowerCase();
};

function runsOf(buffer: Buffer3270, from: number, length: number): Run[] {
  if (length === 0) return [[from, 0]];
  const runs: Run[] = [];
  for (let at = from, left = length; left > 0;) {
    const count = Math.min(left, buffer.columns - (at % buffer.columns));
    runs.push([at, count]);
    at = buffer.step(at, count);
    left -= count;
  }
  return runs;
}

/** (), (LENGTH), (ROW,COLUMN,LENGTH) or (ROW,COLUMN,ROWS,COLUMNS), where the first row is `origin`. */
function region(buffer: Buffer3270, args: string[], origin: number, name: string): Run[] {
  const { columns, size } = buffer;
  if (![0, 1, 3, 4].includes(args.length)) fail(`${name} requires 0, 1, 3 or 4 arguments`);
  const numbers = args.map((text) => integer(text, name));
  const invalid = (): never => fail(`${name}: Invalid argument`);
  const onward = (from: number, length: number): Run[] =>
    length < 0 || from + length > size ? invalid() : runsOf(buffer, from, length);
  if (args.length === 0) return onward(0, size);
  if (args.length === 1) return onward(buffer.cursor, numbers[0]);
  const [row, column, count, width] = [numbers[0] - origin, numbers[1] - origin, numbers[2], numbers[3]];
  if (row < 0 || column < 0 || column >= columns) invalid();
  if (args.length === 3) return onward(row * columns + column, count);
  if (count < 0 || width < 0 || column + width > columns || (row + count) * columns > size) invalid();
  return Array.from({ length: width && count }, (_, index) => [(row + index) * columns + column, width]);
}

function currentField(buffer: Buffer3270, name: string): Run[] {
  const first = buffer.step(buffer.fieldOf(buffer.cursor) ?? fail(`${name}(): Screen is not formatted`));
  return runsOf(buffer, first, buffer.restOfField(first).length);
}

type Reader = (view: View, args: string[], name: string) => string[];

const regionReader =
  (print: Printer, origin: number): Reader =>
  (view, args, name) =>
    region(view.buffer, args, origin, name).map((run) => print(view, run));

const fieldReader =
  (print: Printer): Reader =>
  (view, args, name) =>
    args.length > 0
      ? fail(`${name}() requires 0 arguments`)
      : currentField(view.buffer, name).map((run) => print(view, run));

const READERS: Record<string, Reader> = {
  Ascii: regionReader(ascii, 0),
  Ascii1: regionReader(ascii, 1),
  AsciiField: fieldReader(ascii),
  Ebcdic: regionReader(ebcdic, 0),
  Ebcdic1: regionReader(ebcdic, 1),
  EbcdicField: fieldReader(ebcdic),
  ReadBuffer: (view, args) => readBuffer(view.buffer, args, (cell, attribute) => characterOf(cell, attribute, view)),
};

function read(script: Script, view: View, name: string, args: string[]): string[] {
  const lines = READERS[name](view, args, name);
  if (!script.settings.monoCase || !name.startsWith('Ascii')) return lines;
  return lines.map((line) => line.replace(/[a-zà-öø-þ]/g, (letter) => letter.toUpperCase()));
}

const readLive: Action = (script, args, name) => {
  script.catchUp();
  return read(script, script.display, name, args);
};

/** Snap(Save), the default, keeps a copy of the screen, which the other forms read. */
const snap: Action = async (script, [word = 'save', ...args]) => {
  const keyword = word.toLowerCase();
  if (keyword === 'wait') await wait(script, args, 'Wait');
  if (keyword === 'save' || keyword === 'wait') return save(script);
  const { display, status } = script.snapshot ?? fail('Snap(): No saved state');
  const { size, columns } = display.buffer;
  if (keyword === 'status') return [status];
  if (keyword === 'rows' || keyword === 'cols') return [String(keyword === 'rows' ? size / columns : columns)];
  const name = Object.keys(READERS).find((each) => each.toLowerCase() === keyword);
  return read(script, display, name ?? fail(`Snap(): Unknown parameter '${word}'`), args);
};

function save(script: Script): undefined {
  const { buffer: live, codePage } = script.display;
  const buffer = new Buffer3270({ rows: live.size / live.columns, columns: live.columns });
  buffer.cells.set(live.cells);
  buffer.cursor = live.cursor;
  script.snapshot = { display: { buffer, codePage }, status: script.status() };
  script.catchUp();
}

/** The rows of the screen as text. */
export function screenText(script: Script): string[] {
  return read(script, script.display, 'Ascii', []);
}

export const SCREEN_ACTIONS: Record<string, Action> = {
  ...Object.fromEntries(Object.keys(READERS).map((name) => [name, readLive])),
  Snap: snap,
};
