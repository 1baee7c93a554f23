import { toHex } from '../hex.js';
import { ANY_BYTE, ANY_RUN, type Pattern } from './notation.js';

/** Offsets into a pattern and into the bytes. Either may be at its end. */
export interface Difference {
  patternAt: number;
  bytesAt: number;
}

/** Undefined when the bytes match. With `...`, the difference is at the furthest point of the pattern reached. */
export function firstDifference(pattern: Pattern, bytes: Uint8Array): Difference | undefined {
  let furthest: Difference | undefined;
  let resume: Difference | undefined;
  for (let patternAt = 0, bytesAt = 0; patternAt < pattern.length || bytesAt < bytes.length;) {
    const wanted = pattern[patternAt];
    if (wanted === ANY_RUN) {
      resume = { patternAt: ++patternAt, bytesAt };
    } else if (bytesAt < bytes.length && (wanted === ANY_BYTE || wanted === bytes[bytesAt])) {
      patternAt++;
      bytesAt++;
    } else {
      if (!furthest || patternAt > furthest.patternAt) furthest = { patternAt, bytesAt };
      if (!resume || resume.bytesAt === bytes.length) return furthest;
      [patternAt, bytesAt] = [resume.patternAt, ++resume.bytesAt];
    }
  }
  return undefined;
}

/** One word to a byte or wildcard. */
export function patternWords(pattern: Iterable<number>): string[] {
  return Array.from(pattern, (item) => (item === ANY_BYTE ? '??' : item === ANY_RUN ? '...' : toHex([item])));
}
