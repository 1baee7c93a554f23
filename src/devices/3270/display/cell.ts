import { ATTRIBUTE_TYPES } from '../../../generated/3270/attribute-types.js';
import { has } from '../../shared/tables.js';
import { sixBits } from '../datastream/address.js';
import { valuesOf } from '../datastream/attributes.js';
import { ATTRIBUTE, CONTROL } from '../datastream/codes.js';

/**
 * One buffer position with its place in the extended attribute buffer (GC27-6999 Figure 1-7), as an integer of up to 53
 * bits. From the low end:
 *
 *     8 bits   a character code, or the six bits of an attribute character, so `has(cell, ATTRIBUTE.x)` works
 *     1        the control bit that marks an attribute (GA33-1575 p. 2-14)
 *     1        the character came after Graphic Escape
 *     1        bad parity
 *     3        spare flags
 *     39       for each kept type of extended attribute, the place of its value among the valid ones
 *
 * JavaScript's bit operators keep only the low 32 bits. So `&` may test a code or a flag, but a cell is changed only by
 * the functions here, or by adding a code or flag that it lacks.
 */
export type Cell = number;
export type Cells = Float64Array;

const CODE = 0xff;
const CONTROL_BIT = 0x100;
export const ESCAPED = 0x200;
const BAD_PARITY = 0x400;
const FIRST_EXTENDED_BIT = 14;
const CELL_BITS = 53;
export const NULL_CELL: Cell = CONTROL.nul.code;

export const attributeCell = (attribute: number): Cell => CONTROL_BIT | sixBits(attribute);
export const isAttribute = (cell: Cell): boolean => (cell & CONTROL_BIT) !== 0;
export const isEscaped = (cell: Cell): boolean => (cell & ESCAPED) !== 0;
export const hasBadParity = (cell: Cell): boolean => (cell & BAD_PARITY) !== 0;
export const withBadParity = (cell: Cell): Cell => (hasBadParity(cell) ? cell : cell + BAD_PARITY);
export const codeOf = (cell: Cell): number => cell & CODE;
export const isNull = (cell: Cell): boolean => (cell & (BAD_PARITY | CONTROL_BIT | CODE)) === NULL_CELL;
export const startsInputField = (cell: Cell): boolean => isAttribute(cell) && has(cell, ATTRIBUTE.unprotected);

export function withCode(cell: Cell, code: number): Cell {
  if (code !== codeOf(code)) throw new RangeError(`A cell has no room for the code ${code}.`);
  return cell - codeOf(cell) + code;
}

/** Where a cell keeps one type of extended attribute. */
interface Slot {
  /** The worth of the slot's lowest bit. */
  unit: number;
  /** Its bits, once they are moved to the low end. */
  mask: number;
  values: number[];
}

/** Gives each type, by its code, the bits that its values need. Throws if they do not all fit in a cell. */
export function layOutSlots(types: { code: number; values: number[] }[]): Slot[] {
  const slots: Slot[] = [];
  let bit = FIRST_EXTENDED_BIT;
  for (const { code, values } of types) {
    const next = bit + Math.ceil(Math.log2(values.length));
    if (next > CELL_BITS) throw new RangeError(`A cell has no room for attribute type ${code}.`);
    slots[code] = { unit: 2 ** bit, mask: 2 ** (next - bit) - 1, values };
    bit = next;
  }
  return slots;
}

export const KEPT_TYPES = ATTRIBUTE_TYPES.filter((type) => type.kept);
export type KeptType = (typeof KEPT_TYPES)[number];

const SLOTS = layOutSlots(KEPT_TYPES.map((type) => ({ code: type.code, values: valuesOf(type, 'character') })));

const placeIn = (cell: Cell, { unit, mask }: Slot): number => Math.floor(cell / unit) & mask;

/** The cell's own value of an extended attribute, as on the wire. */
export function extendedOf(cell: Cell, type: KeptType): number {
  const slot = SLOTS[type.code];
  return slot.values[placeIn(cell, slot)];
}

/** What a character has in the end: its own value or, if that is the default, its field's. GC27-6999 Figure 1-9. */
export function inherited(cell: Cell, attribute: Cell, type: KeptType): number {
  return extendedOf(cell, type) || extendedOf(attribute, type);
}

/** `type` and `value` are a pair from the wire. A type that is not kept changes nothing. */
export function withExtended(cell: Cell, type: number, value: number): Cell {
  const slot = SLOTS[type] as Slot | undefined;
  if (!slot) return cell;
  const place = slot.values.indexOf(value);
  if (place < 0) throw new RangeError(`A cell has no room for value ${value} of attribute type ${type}.`);
  return cell + (place - placeIn(cell, slot)) * slot.unit;
}
