import { Failure } from '../bsc/failure.js';
import { ASCII } from './codes.js';

/** The station's files. A name may start with a drive, such as B:, and its letter case does not matter. */
export interface Diskette {
  /** The file need not exist. */
  file(name: string): DisketteFile;
}

/** Each method throws a Failure that names the file if it cannot do its work. */
export interface DisketteFile {
  /** For messages. Two names of one existing file give the same. */
  readonly name: string;
  /** Undefined if there is no such file. */
  size(): number | undefined;
  /** The bytes from an offset on, in pieces. */
  bytes(from: number): Iterable<Uint8Array>;
  /** The whole file as text, in pieces. U+FFFD stands for bytes that are not text. */
  text(): Iterable<string>;
  /** Replaces everything from an offset on, creating the file if need be. */
  write(offset: number, bytes: Uint8Array): void;
  /** Called before the file starts afresh. A diskette that guards its files keeps the old one under another name. */
  setAside?(): void;
  /** Called when the host ends a file, which it may then discard: what was written must now survive a power cut. */
  flush?(): void;
}

const FILE_NAME = /^(?:[A-P]:)?(?!\.+$)[^/\\:\p{Cc}]+$/iu;

/** Takes an option such as /T off a name. `option` is in upper case, and undefined unless it is one of `options`. */
export function splitOption(text: string, options: string[]): { name: string; option?: string } {
  const option = options.find((each) => text.toUpperCase().endsWith(`/${each}`));
  return { name: option ? text.slice(0, -option.length - 1) : text, option };
}

/** A name in a configuration or command file cannot leave the diskette. */
export function checkName(name: string): void {
  if (!FILE_NAME.test(name)) throw new Failure(`${name} is not a file name such as NAME.TXT or B:NAME.TXT.`);
}

export function existing(file: DisketteFile): DisketteFile {
  if (file.size() === undefined) throw new Failure(`There is no file ${file.name}.`);
  return file;
}

/** Runs `action`, and puts a file and line before the message of any Failure. */
export function atLine<Result>(name: string, line: number, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${name}:${line}: ${error.message}`) : error;
  }
}

/** What may follow the SUB that ends a file and lose nothing: more of them, blank lines, and CP/M's filler, 00 or E5. */
// eslint-disable-next-line no-control-regex
const FILLER = /^[\x1A\0\s\uFFFD]*$/;

/** Refuses `rest`, which follows a SUB on `line`, if it has text that the SUB would drop. */
export function checkAfterSub(name: string, line: number, rest: string): void {
  if (FILLER.test(rest)) return;
  throw new Failure(
    `${name}:${line}: Text follows a SUB (hex 1A), which ends a file. Remove the SUB, or set LINE-ENDS=CPM to end the file there.`,
  );
}

/** Refuses a small file that has text after its SUB. */
export function checkWhole(file: DisketteFile): void {
  let [before, ended] = ['', false];
  for (const piece of file.text()) {
    const end: number = ended ? 0 : piece.indexOf(String.fromCharCode(ASCII.sub));
    ended = end >= 0;
    before += ended ? piece.slice(0, end) : piece;
    if (ended) checkAfterSub(file.name, before.split(/\r\n?|\n/).length, piece.slice(end));
  }
}

/** The lines of a small file up to its SUB, trimmed, less the blank ones. The SUB counts towards `mostBytes`. */
export function readLines(file: DisketteFile, mostBytes: number): { text: string; line: number }[] {
  const sub = String.fromCharCode(ASCII.sub);
  let whole = '';
  for (const piece of file.text()) {
    const end = piece.indexOf(sub) + 1;
    whole += end ? piece.slice(0, end) : piece;
    if (whole.length > mostBytes) throw new Failure(`${file.name} is longer than ${mostBytes} bytes.`);
    if (end) break;
  }
  const lines = whole.split(sub)[0].split(/\r\n?|\n/);
  return lines.map((text, index) => ({ text: text.trim(), line: index + 1 })).filter(({ text }) => text);
}
