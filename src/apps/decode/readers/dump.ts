// Hex dumps, as xxd, hexdump, od, Wireshark, tcpdump and PowerShell write them.
import { InputError } from '../../../base/input-error.js';
import { visible } from '../../../base/text.js';
import { BadLine, readLine, type DumpLine } from './dump-line.js';

/** What a dump may stand for, since one `*` can ask for any amount. */
export const MOST_DUMPED_MEGABYTES = 16;

export interface Row extends DumpLine {
  line: number;
  indented: boolean;
  /** A `*` came before it: the row before is repeated up to this one's offset. */
  afterRepeat: boolean;
}

/** A comment, the command that made the dump, a Markdown fence, or a heading of tcpdump's or PowerShell's. */
const ASIDE = /^\s*(?:$|#|\$ |PS |```|\d\d:\d\d:\d\d\.\d+ |(?:Path|Label): |Offset |-{3})|^\s{8,}00 01 02 03 .* 0F\s*$/;
/** Plain hex could not start so: an offset with a colon, of seven digits, or of zero and then single bytes. */
const FIRST_ROW =
  /^\s*(?:(?:0x)?\d[0-9a-f]{3,15}:\s+[0-9a-f]{2}|0[0-9a-f]{6}\s+\S|(?:0{4}|0{6}|0{8}|0{16})(?:\s+[0-9a-f]{2}(?:\s|$)))/i;
/** Wireshark puts each packet's summary before its bytes. */
const FULL_FIRST_ROW = /^0{4,8} {2,3}(?:[0-9a-f]{2} {1,2}){16}/im;

export function isDump(text: string): boolean {
  const [first = '', second = ''] = text.split('\n', 100).filter((line) => !ASIDE.test(line));
  if (FIRST_ROW.test(first) || FULL_FIRST_ROW.test(text)) return true;
  if (/^[\s0-9a-f]+$/i.test(first) && /^\*$/m.test(text)) return true;
  // An excerpt, or words: the second offset must follow from the first line.
  try {
    const [one, two] = [readLine(first), readLine(second)];
    if (!one || two?.offset.length !== one.offset.length || one.bytes.length === 0) return false;
    const padding = one.bytes.length - (parseInt(two.offset, 16) - parseInt(one.offset, 16));
    return one.offset[0] === '0' && one.digits !== one.offset.length && padding >= 0 && padding < one.wordSize;
  } catch (error) {
    if (error instanceof BadLine) return false;
    throw error;
  }
}

/** `stray` is the first line that is no part of a dump. `lines` begin at line `first` of the file. */
export function rowsOf(lines: string[], file: string, first = 1): { rows: Row[]; stray?: number } {
  const rows: Row[] = [];
  let stray: number | undefined;
  let star: number | undefined;
  lines.forEach((text, index) => {
    const line = first + index;
    if (ASIDE.test(text)) return;
    if (text.trim() === '*') return void (star = line);
    try {
      const row = readLine(text);
      if (!row) return void (stray ??= line);
      rows.push({ ...row, line, indented: /^\s/.test(text), afterRepeat: star !== undefined });
      star = undefined;
    } catch (error) {
      throw error instanceof BadLine ? InputError.of([{ file, line, message: visible(error.message) }]) : error;
    }
  });
  if (star !== undefined) {
    const message =
      'No offset follows this *, to say how many lines it stands for. Dump it again with offsets, or with -v.';
    throw InputError.of([{ file, line: star, message }]);
  }
  return { rows, stray };
}

/** The bytes of each dump in a file. A new one starts where the offset is zero again. */
export function recordsOf(rows: Row[], file: string): Buffer[] {
  const dumps: Row[][] = [];
  for (const row of rows) {
    if (dumps.length === 0 || /^0+$/.test(row.offset)) dumps.push([]);
    dumps[dumps.length - 1].push(row);
  }
  let room = MOST_DUMPED_MEGABYTES << 20;
  const records = dumps.map((dump) => {
    const lengths = lengthsOf(dump, file);
    if ((room -= lengths.reduce((sum, length) => sum + length, 0)) < 0) {
      throw InputError.of([{ file, message: `The dump stands for over the limit of ${MOST_DUMPED_MEGABYTES} MB.` }]);
    }
    return Buffer.concat(
      dump.map(({ bytes }, index) => Buffer.alloc(lengths[index], Uint8Array.from(bytes.length ? bytes : [0]))),
    );
  });
  return records.filter(({ length }) => length > 0);
}

/** How many bytes each row stands for. Throws unless each offset follows from the row before. */
export function lengthsOf(rows: Row[], file: string): number[] {
  const [{ offset, digits, afterRepeat, line }] = rows;
  const refuse = (line: number, message: string): never => {
    throw InputError.of([{ file, line, message }]);
  };
  if (afterRepeat) refuse(line, 'The * before this line has no line to repeat.');
  // Seven digits are octal from od, decimal from od -Ad, and hex from hexdump. xxd -d writes decimal too.
  const tries = (offset.length === 7 ? [8, 10, 16] : [16, 10]).map((radix) => lengthsIn(rows, radix));
  const fitting = tries.filter(({ length }) => length === rows.length);
  if (fitting.length === 0) {
    const { line, offset } = rows[Math.max(...tries.map(({ length }) => length)) + 1];
    refuse(line, `The offset ${offset} does not follow from the line before, so a line is lost or damaged.`);
  }
  // Only od writes single bytes in hex, or words in octal, with seven digits.
  if (offset.length === 7 && digits !== 2 && digits !== 6 && new Set(fitting.map(String)).size > 1) {
    refuse(line, 'The offsets could be octal or hex, so the length of a * is unknown. Dump it again with -v.');
  }
  return fitting[0];
}

/** Stops at the first row that the next does not follow from. */
function lengthsIn(rows: Row[], radix: number): number[] {
  const valueOf = ({ offset }: Row): number =>
    [...offset].every((digit) => parseInt(digit, 16) < radix) ? parseInt(offset, radix) : NaN;
  const lengths: number[] = [];
  for (const [index, row] of rows.entries()) {
    const [next, { length }] = [rows[index + 1], row.bytes];
    const span = next ? valueOf(next) - valueOf(row) : length;
    const padded = next?.bytes.length === 0 && span < length && span > length - row.wordSize;
    if (next?.afterRepeat ? !(span > length && span % length === 0) : span !== length && !padded) break;
    lengths.push(span);
  }
  return lengths;
}
