import { ASCII, VALUE } from './codes.js';
import type { Configuration } from './configuration.js';
import { atLine } from './diskette.js';

/**
 * RCSL 42-i2510 2.1.1: the records of a text file, in EBCDIC and of 80 bytes at most, neither filled nor ended.
 * Throws a Failure that names the line of a character that cannot be sent.
 */
export function* textRecords(
  name: string,
  text: Iterable<string>,
  { characters, anyLineEnds }: Configuration,
): Generator<number[]> {
  let record: number[] = [];
  let line = 1;
  /** In the termination that is being read. */
  let [returns, feeds] = [0, 0];
  let [terminated, previous] = [false, 0];

  /** The record that was being read, then an empty one for each further line end. */
  function* flush(): Generator<number[]> {
    const lineEnds = returns || (anyLineEnds ? feeds : 0);
    if (record.length > 0) yield record;
    for (let count = Math.sign(record.length); count < lineEnds; count++) yield [];
    [record, returns, feeds, terminated] = [[], 0, 0, false];
  }

  for (const piece of text) {
    for (const character of piece) {
      const ascii = character.charCodeAt(0);
      if (ascii === ASCII.sub) return yield* flush();
      if (ascii === ASCII.cr || ascii === ASCII.nl || ascii === ASCII.formfeed) {
        terminated = true;
        if (ascii === ASCII.cr) returns++;
        if (ascii === ASCII.nl) feeds++;
        if (ascii === ASCII.cr || (ascii === ASCII.nl && previous !== ASCII.cr)) line++;
      } else {
        if (terminated || record.length === VALUE.card) yield* flush();
        record.push(atLine(name, line, () => characters.encode(character)));
      }
      previous = ascii;
    }
  }
  yield* flush();
}

/** RCSL 42-i2510 2.1.2: every byte, in records of 80. The last may be shorter. */
export function* transparentRecords(pieces: Iterable<Uint8Array>): Generator<number[]> {
  let record: number[] = [];
  for (const piece of pieces) {
    for (const byte of piece) {
      if (record.push(byte) < VALUE.card) continue;
      yield record;
      record = [];
    }
  }
  if (record.length > 0) yield record;
}
