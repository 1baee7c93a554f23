import { closeSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { getSystemErrorMap } from 'node:util';
import { InputError, messageOf } from './input-error.js';
import { displayPath } from './package.js';

/** The system's words for a failed call, such as "no such file or directory". */
export function causeOf(error: unknown): string {
  return getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1] ?? messageOf(error);
}

const MEGABYTE = 1 << 20;

/** Reads a file, pipe or device, and refuses one of over `megabytes` without holding more than that. */
export function readBytes(file: string, megabytes: number): Buffer {
  const chunks: Buffer[] = [];
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const { size } = fstatSync(descriptor);
    for (let total = 0; Math.max(size, total) <= megabytes * MEGABYTE;) {
      const chunk = Buffer.allocUnsafe(Math.max(size - total, 1 << 16));
      const count = readSync(descriptor, chunk);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(count < chunk.length ? Buffer.from(chunk.subarray(0, count)) : chunk);
      total += count;
    }
  } catch (error) {
    throw new InputError(`Cannot read ${displayPath(file)}: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  throw new InputError(`${displayPath(file)} is over the limit of ${megabytes} MB.`);
}

/** The one place that reads a user's text file. Line ends come back as LF, with no byte-order mark or final SUB. */
export function readText(file: string, megabytes = 256): string {
  return decodeText(readBytes(file, megabytes), file);
}

export function decodeText(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    if (encoding !== 'utf-8' || bytes.includes(0)) throw new InputError(`${displayPath(file)} is not a text file.`);
    // Node 20 decodes it as Latin-1, which has no curly quotes, unless it is streaming.
    text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
    if (!guessed.has(file)) console.error(`${displayPath(file)} is not UTF-8, so it was read as Windows-1252.`);
    guessed.add(file);
  }
  text = text.replace(/\r\n?/g, '\n');
  return text.endsWith('\x1A') ? text.slice(0, -1) : text;
}

const guessed = new Set<string>();

/** From the first two bytes of a text file: a byte-order mark, or the zero half of an ASCII character. */
export function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** Every file under `folder` whose name ends in `extension`, in a fixed order. */
export function filesUnder(folder: string, extension: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.startsWith('.'))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(path, extension);
      return entry.name.toLowerCase().endsWith(extension) ? [path] : [];
    });
}
