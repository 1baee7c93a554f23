import { existsSync } from 'node:fs';
import { InputError } from '../../base/input-error.js';
import { displayPath } from '../../base/package.js';
import { decodeText, readBytes } from '../../base/read.js';
import { visible } from '../../base/text.js';
import { NotationError, parseBytes, type Vocabulary } from '../../devices/shared/notation/notation.js';
import { straighten } from '../../harness/suite/typography.js';
import { framesOf, isCapture } from './readers/capture-file.js';
import { readCapture } from './readers/capture.js';
import { isDump, recordsOf, rowsOf } from './readers/dump.js';
import { isFollow, readFollow } from './readers/follow.js';
import { linkOf } from './readers/segment.js';
import { unpacked } from './readers/unpack.js';
import { cleaned, isTrace, readTrace, type Trace } from './trace.js';

export const FORMATS = ['hex', 'binary', 'dump', 'trace', 'capture'] as const;
export type Format = (typeof FORMATS)[number];

/** `name` is the file's. It is absent for what was typed on the command line. */
export type Input = { name?: string } & (
  { format: 'hex'; text: string } | { format: 'binary'; records: Uint8Array[] } | { format: 'trace'; trace: Trace }
);

export const MOST_MEGABYTES = 64;
const STANDARD_INPUT = 'standard input';
const HEX = /^(?:[0-9a-f]{2})+$/i;

/** The words of the command line are a file, `-`, or byte notation. */
export async function inputOf(words: string[], format?: Format): Promise<Input> {
  const [first = '-'] = words;
  const namesFile = (word: string): boolean =>
    !HEX.test(word) && (existsSync(word) || (/^[^'‘#*(\n]+$/.test(word) && /[./]/.test(word)));
  if (words.length <= 1 && (first === '-' || namesFile(first) || (format ?? 'hex') !== 'hex')) {
    return readInput(first, format);
  }
  if (words.every(namesFile)) throw new InputError('Give one file at a time.');
  // The shell takes the quotes off X'F5C3'.
  return { format: 'hex', text: words.map((word) => word.replace(/^x(?=(?:[0-9a-f]{2})+,?$)/i, '')).join(' ') };
}

export async function readInput(file: string, format?: Format): Promise<Input> {
  if (file === '-') return inputIn(await readStandardInput(), STANDARD_INPUT, format);
  return inputIn(readBytes(file, MOST_MEGABYTES), displayPath(file), format);
}

/** What the file called `name` holds. */
export function inputIn(file: Buffer, name: string, format?: Format): Input {
  const bytes = unpacked(file, name, MOST_MEGABYTES);
  const refuse = (message: string): never => {
    throw InputError.of([{ file: name, message }]);
  };
  if (bytes.length === 0) refuse('It is empty.');
  const captured = isCapture(bytes);
  const ascii = format === 'binary' || (captured && !format) ? '' : cleaned(asciiOf(bytes, name));
  switch (format ?? (captured ? 'capture' : formatOf(ascii))) {
    case 'capture':
      if (!captured) refuse('It is neither a pcap nor a pcapng file.');
      return { name, format: 'trace', trace: readCapture(framesOf(bytes), name) };
    case 'trace':
      return { name, format: 'trace', trace: readTrace(ascii, name) };
    case 'dump':
      return isFollow(ascii) ? { name, format: 'trace', trace: readFollow(ascii, name) } : dumpIn(ascii, name);
    case 'hex':
      return { name, format: 'hex', text: decodeText(bytes, name) };
    case 'binary':
      return { name, format: 'binary', records: [Uint8Array.from(bytes)] };
  }
}

function formatOf(text: string): Format {
  if (isTrace(text)) return 'trace';
  if (isFollow(text) || isDump(text)) return 'dump';
  return looksTyped(text) ? 'hex' : 'binary';
}

/** A dump is of records, or of whole packets, as when it is copied from Wireshark. */
function dumpIn(text: string, name: string): Input {
  const { rows, stray } = rowsOf(text.split('\n'), name);
  const records = recordsOf(rows, name);
  const frames = records.flatMap((bytes, index) => {
    const link = linkOf(bytes);
    return link === undefined ? [] : [{ number: index + 1, link, bytes }];
  });
  if (frames.length > 0) return { name, format: 'trace', trace: readCapture(frames, name) };
  if (stray) throw InputError.of([{ file: name, line: stray, message: 'This is not a line of a hex dump.' }]);
  if (records.length === 0) throw InputError.of([{ file: name, message: 'There are no bytes to decode.' }]);
  if (isCapture(records[0])) return { name, format: 'trace', trace: readCapture(framesOf(records[0]), name) };
  return { name, format: 'binary', records: records.map((record) => Uint8Array.from(record)) };
}

async function readStandardInput(): Promise<Buffer> {
  if (process.stdin.isTTY) throw new InputError('Give bytes or a file, or pipe them in. --help has examples.');
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    if ((total += chunk.length) > MOST_MEGABYTES << 20) {
      throw new InputError(`The ${STANDARD_INPUT} is over the limit of ${MOST_MEGABYTES} MB.`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The text with its ASCII right, whatever the encoding of the rest: a trace's commentary can hold any bytes. */
function asciiOf(bytes: Buffer, name: string): string {
  const latin = bytes.toString('latin1');
  try {
    if (/^(\xFF\xFE|\xFE\xFF|([^\0]\0){2}|(\0[^\0]){2})/.test(latin)) return decodeText(bytes, name);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return latin.replace(/^\xEF\xBB\xBF/, '').replace(/\r+\n?/g, '\n');
}

/** EBCDIC records start with, or soon have, bytes that nobody would type. */
function looksTyped(text: string): boolean {
  const start = /^(?:\s|\xC2\xA0)*(?:$|[0-9a-z][^@]|['"‘“#/\\\x91\x93]|\xE2\x80)/i;
  // eslint-disable-next-line no-control-regex
  return start.test(text) && !/[\0-\x08\x0E-\x19\x1B-\x1F]/.test(text);
}

/** The records of a text, which has a blank line between each and the next. `taken` is told of each in turn. */
export function parseRecords(
  { text, name }: { text: string; name?: string },
  vocabulary: Vocabulary,
  taken?: (record: Uint8Array) => void,
): Uint8Array[] {
  const tidy = tidied(text);
  return [...tidy.matchAll(/\S.*(?:\n[^\S\n]*\S.*)*/g)].flatMap(({ 0: paragraph, index }) => {
    const record = located({ text: tidy, name }, index, () => parseBytes(paragraph, vocabulary));
    taken?.(record);
    return record.length > 0 ? [record] : [];
  });
}

/** Undoes word processors, and the ways in which other tools write hex. Every character keeps its place. */
export function tidied(text: string): string {
  const straight = straighten(text).replace(/('[^']*'|#.*|\/\*.*?\*\/)|"/g, (_, quoted?: string) => quoted ?? ' ');
  const onlyHex = !/[^\s\\x0-9a-f:-]/i.test(straight);
  return onlyHex ? straight.replace(/\\x/g, '  ').replace(/(?<=\b\w\w)[:-](?=\w\w\b)/g, ' ') : straight;
}

/** Runs `parse`, which reads `text` from `start`, and gives any mistake its file and line. */
export function located<Result>(
  { text, name }: { text: string; name?: string },
  start: number,
  parse: () => Result,
): Result {
  try {
    return parse();
  } catch (error) {
    if (!(error instanceof NotationError)) throw error;
    const message = visible(error.message);
    if (!name) throw new InputError(message);
    const before = text.slice(0, start + error.offset).split('\n');
    throw InputError.of([{ file: name, line: before.length, column: before[before.length - 1].length + 1, message }]);
  }
}
