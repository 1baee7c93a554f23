import { BUFFER_ORDERS } from '../../generated/3250/buffer-orders.js';
import { CHARACTER_SIZES } from '../../generated/3250/character-sizes.js';
import { CONTROL_CODES } from '../../generated/3250/control-codes.js';
import { QUANTITIES } from '../../generated/3250/quantities.js';
import { byName } from '../shared/tables.js';
import type { CharacterSize } from './picture.js';

export type Mnemonic = (typeof BUFFER_ORDERS)[number]['mnemonic'];

/** A row of Figure E-1. */
export interface Order {
  mnemonic: Mnemonic;
  /** The byte after Set Mode. */
  code: number;
  words: number;
  list?: 'points' | 'vectors' | 'characters';
  incremental?: boolean;
  size?: CharacterSize;
  rotated?: boolean;
  /** The name of a GSBL order's intensity. */
  level?: string;
  intensity?: number;
}

/** Every row gets every key, in one order: the processor's loop is quicker over rows of one shape. */
const BLANK = {
  list: undefined,
  incremental: undefined,
  size: undefined,
  rotated: undefined,
  level: undefined,
  intensity: undefined,
};
export const ORDERS: readonly Order[] = BUFFER_ORDERS.map((row) => ({ ...BLANK, ...row }));
export const CODE = byName(CONTROL_CODES);
export const SIZE = byName(CHARACTER_SIZES);
export const QUANTITY = Object.fromEntries(QUANTITIES.map(({ name, value }) => [name, value])) as Record<
  (typeof QUANTITIES)[number]['name'],
  number
>;

/** The first byte of every order. */
export const SET_MODE = CODE['set-mode'].code;
/** The highest coordinate of the image area, which is also the mask for "modulo 1024". */
export const EDGE = QUANTITY['image-units'] - 1;
/** The highest buffer address, which is also the mask that wraps one. */
export const LAST_ADDRESS = QUANTITY['buffer-bytes'] - 1;

export const NO_OPERATION = ORDERS.find(({ mnemonic }) => mnemonic === 'GNOP2') as Order;
const BY_CODE = Array.from({ length: 256 }, (_, byte) => ORDERS.find(({ code }) => code === byte) ?? NO_OPERATION);

/** The order that a word holds, if any. GA33-3037 chapter 3: an unused code is GNOP2. */
export function orderIn(word: number): Order | undefined {
  return word >> 8 === SET_MODE ? BY_CODE[word & 0xff] : undefined;
}

export function bytesOf(...words: number[]): number[] {
  return words.flatMap((word) => [word >> 8, word & 0xff]);
}
