import { EDGE, QUANTITY } from './codes.js';

// GA33-3037 appendixes A and B. An absolute field is two words, 0b00xxxx xxxxxxii and 0000yyyy yyyyyyii.
// An incremental field is one, xxxxxxx1 yyyyyyyb. The bit b blanks the beam, and bits i are ignored.

export const ABSOLUTE_BLANK = QUANTITY['absolute-blank-bit'];
export const INCREMENTAL_BLANK = QUANTITY['incremental-blank-bit'];
const IGNORED_BITS = QUANTITY['absolute-ignored-bits'];

export function coordinateIn(word: number): number {
  return (word >> IGNORED_BITS) & EDGE;
}

/** Takes the coordinate modulo 1024. */
export function coordinateWord(coordinate: number): number {
  return (coordinate & EDGE) << IGNORED_BITS;
}

/** The two's complement number in the top seven bits of the low byte. */
export function incrementIn(byte: number): number {
  return (byte << 24) >> 25;
}

export function incrementWord(x: number, y: number): number {
  return (((x << 1) & 0xff) << 8) | ((y << 1) & 0xff) | QUANTITY['incremental-marker-bit'];
}
