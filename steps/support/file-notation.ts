import { CodePage } from '../../src/devices/shared/code-page.js';
import { fixed } from '../../src/devices/shared/notation/arguments.js';
import type { Vocabulary } from '../../src/devices/shared/notation/notation.js';
import { FILE_CONTROLS } from '../../src/generated/rje/file-controls.js';

/** Each character is the byte of the same number. */
class Bytewise extends CodePage {
  override code(character: string): number {
    return character.charCodeAt(0);
  }
}

/** The byte notation of a file: text in quotes is UTF-8, and the controls are ASCII's. */
export const FILE_VOCABULARY: Vocabulary = {
  codePage: new Bytewise({ name: 'UTF-8', graphics: [] }),
  mnemonics: new Map(FILE_CONTROLS.map(({ name, ascii }) => fixed(name.toUpperCase(), ascii))),
};

/** Notation for FILE_VOCABULARY, with one character for each byte of its text. */
export function bytewise(notation: string): string {
  return Buffer.from(notation).toString('latin1');
}

/** A CP/M text file. */
export function textFile(lines: string[]): Uint8Array {
  return new TextEncoder().encode(`${lines.map((line) => `${line}\r\n`).join('')}\x1A`);
}
