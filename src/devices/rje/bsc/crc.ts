import { LINE } from './codes.js';

/** GA27-2703: the CRC-16 after one more byte. It starts from 0. */
export function accumulate(crc: number, byte: number): number {
  let next = crc ^ byte;
  for (let bit = 0; bit < 8; bit++) next = next & 1 ? (next >>> 1) ^ LINE.polynomial : next >>> 1;
  return next;
}

/** The low byte is sent first. */
export function checkBytes(crc: number): number[] {
  return [crc & 0xff, crc >>> 8];
}
