import { SIX_BIT_CODES } from '../../../generated/3270/six-bit-codes.js';

/** A buffer position, counted from 0 at the top left, row by row. */
export type Address = number;

const SIX_BITS = 0b11_1111;
const TWELVE_BIT_LIMIT = 1 << 12;
export const FOURTEEN_BIT_LIMIT = 1 << 14;

const CODES = new Uint8Array(SIX_BIT_CODES.length);
for (const { bits, code } of SIX_BIT_CODES) CODES[bits] = code;

/** GA33-1575 Figure 2-2: only bits 2-7 of an attribute, WCC or address byte count. */
export function sixBits(byte: number): number {
  return byte & SIX_BITS;
}

/** GA33-1575 Figure 2-2: bits 0 and 1 are set so that the byte is a graphic. */
export function sixBitCode(bits: number): number {
  return CODES[sixBits(bits)];
}

/** Top bits 00 mark a 14-bit binary address (GA23-0059); any others, two 6-bit halves (GA33-1575 appendix B). */
export function decodeAddress(first: number, second: number): Address {
  return first === sixBits(first) ? (first << 8) | second : decodeTwelveBits(first, second);
}

export function decodeTwelveBits(first: number, second: number): Address {
  return (sixBits(first) << 6) | sixBits(second);
}

/** The 12-bit form, unless the buffer of `size` positions, or the address itself, is too large for it. */
export function encodeAddress(address: Address, size: number): [number, number] {
  if (size > TWELVE_BIT_LIMIT || address >= TWELVE_BIT_LIMIT) return [address >> 8, address & 0xff];
  return [sixBitCode(address >> 6), sixBitCode(address)];
}
