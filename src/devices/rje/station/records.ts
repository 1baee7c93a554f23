import { ASCII, VALUE } from './codes.js';
import type { Configuration } from './configuration.js';
import { atLine, checkAfterSub } from './diskette.js';

/**
 * RCSL 42-i2510 2.1.1: the records of a text file, in EBCDIC and of 80 bytes at most, neither filled nor ended.
 * Throws a Failure that names the line of a character that cannot be sent, or with `anyLineEnds` of a SUB in mid-deck.
 */
export function* textRecords(
  name: string,
  text: Iterable<string>,
  { characters, anyLineEnds }: Configuration,
): Generator<number[]> {
  let record: number[] = [];
  let line = 1;
  /** In the termination that is being read. */
  let lineEnds = 0;
  let [terminated, previous, ended] = [false, 0, false];

  /** The record that was being read, then an empty one for each further line end. */
  function* flush(): Generator<number[]> {
    if (record.length > 0) yield record;
    for (let count = Math.sign(record.length); count < lineEnds; count++) yield [];
    [record, lineEnds, terminated] = [[], 0, false];
  }

  for (const piece of text) {
    for (const character of piece) {
      const ascii = character.charCodeAt(0);
      if (ended) {
        checkAfterSub(name, line, character);
      } else if (ascii === ASCII.sub) {
        if (!anyLineEnds) return yield* flush();
        ended = true;
      } else if (ascii === ASCII.cr || ascii === ASCII.nl || ascii === ASCII.formfeed) {
        terminated = true;
        const bareFeed = ascii === ASCII.nl && previous !== ASCII.cr;
        if (ascii === ASCII.cr || bareFeed) line++;
        if (ascii === ASCII.cr || (bareFeed && anyLineEnds)) lineEnds++;
      } else {
        if (terminated || record.length === VALUE.card) yield* flush();
        record.push(atLine(name, line, () => characters.encode(character)));
      }
      if (ascii !== ASCII.formfeed) previous = ascii;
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
