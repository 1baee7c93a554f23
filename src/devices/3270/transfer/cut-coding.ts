// How a CUT frame carries bytes and numbers as graphics, for both ends. SS-HCS12-1372-00 section 6.4.
import { CUT_ADDRESSES } from '../../../generated/transfer/cut-addresses.js';
import { CUT_CODES } from '../../../generated/transfer/cut-codes.js';
import { CUT_DIGITS } from '../../../generated/transfer/cut-digits.js';
import { CUT_QUADRANTS } from '../../../generated/transfer/cut-quadrants.js';
import { byName } from '../../shared/tables.js';
import { encodeAddress, sixBitCode } from '../datastream/address.js';
import { COMMAND, ORDER, WCC } from '../datastream/codes.js';

export const CUT_CODE = byName(CUT_CODES);
export const CUT_PLACE = byName(CUT_ADDRESSES);
/** Section 6.2.4.3. */
export const MESSAGE_LENGTH = 80;

const DIGITS: number[] = CUT_DIGITS.flatMap(({ graphics }) => graphics);
export const MODULUS = DIGITS.length;

export interface Quadrant {
  identifier: number;
  values: readonly number[];
  graphics: readonly number[];
}
const QUADRANTS: readonly Quadrant[] = CUT_QUADRANTS;

/** Section 6.4.2.1: the graphic for the low six bits. */
export const digit = (value: number): number => DIGITS[value % MODULUS];

/** NaN if a graphic is no digit. */
export function numberOf(graphics: number[]): number {
  return graphics.reduce((sum, each) => (DIGITS.includes(each) ? sum * MODULUS + DIGITS.indexOf(each) : NaN), 0);
}

/** Section 6.4.2. */
export const checkSum = (graphics: readonly number[]): number => digit(graphics.reduce((sum, each) => sum ^ each, 0));

/** The check sum, the length and the data of a frame. */
export function checked(graphics: readonly number[]): number[] {
  return [checkSum(graphics), digit(Math.floor(graphics.length / MODULUS)), digit(graphics.length), ...graphics];
}

export const isEndOfData = (graphics: number[]): boolean => graphics.join() === CUT_CODE['end-of-data'].bytes.join();

/** As many of `bytes` as fit in `room` graphics. It names its first quadrant, so a frame depends on no other. */
export function encode(bytes: Uint8Array, room: number): { graphics: number[]; count: number } {
  const graphics: number[] = [];
  let current: Quadrant | undefined;
  let count = 0;
  for (const byte of bytes) {
    const quadrant = QUADRANTS.find(({ values }) => values.includes(byte)) as Quadrant;
    const more = [quadrant.graphics[quadrant.values.indexOf(byte)]];
    if (quadrant !== current) more.unshift(quadrant.identifier);
    if (graphics.length + more.length > room) break;
    graphics.push(...more);
    current = quadrant;
    count++;
  }
  return { graphics, count };
}

/** Section 6.4.1: a quadrant holds until the next identifier, which may be in a later frame. */
export class Decoder {
  private quadrant?: Quadrant;

  /** Undefined if a graphic stands for nothing. */
  decode(graphics: number[]): Uint8Array | undefined {
    const bytes: number[] = [];
    for (const graphic of graphics) {
      const named = QUADRANTS.find(({ identifier }) => identifier === graphic);
      const value = this.quadrant?.values[this.quadrant.graphics.indexOf(graphic)];
      if (named) this.quadrant = named;
      else if (value === undefined) return undefined;
      else bytes.push(value);
    }
    return Uint8Array.from(bytes);
  }
}

const LAST = CUT_PLACE['frame-attribute'].address;
export const setAddress = (address: number): number[] => [
  ORDER['set-buffer-address'].code,
  ...encodeAddress(address, LAST + 1),
];
const startField = (name: keyof typeof CUT_CODE): number[] => [ORDER['start-field'].code, ...CUT_CODE[name].bytes];

/** What every frame from the host begins with. Figure 11. */
export const frameStart = (): number[] => [
  COMMAND['erase-write'].remote,
  sixBitCode(WCC.restore.value),
  ...setAddress(LAST),
  ...setAddress(CUT_PLACE['frame-code'].address),
];

/** The response area, which ends every frame but a data request. Figure 11. */
export const frameEnd = (): number[] => [
  ...setAddress(CUT_PLACE['response-attribute'].address),
  ...startField('response-attribute'),
  ORDER['insert-cursor'].code,
  ...new Uint8Array(LAST - CUT_PLACE['response-attribute'].address - 1),
  ...startField('frame-attribute'),
];

/** What follows the code of a data request. Figure 14. */
export const requestEnd = (sequence: number): number[] => [
  ...startField('response-attribute'),
  ...CUT_CODE.data.bytes,
  digit(sequence),
  ORDER['insert-cursor'].code,
  ...setAddress(LAST),
  ...startField('frame-attribute'),
];
