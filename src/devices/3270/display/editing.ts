import { has } from '../../shared/tables.js';
import type { Address } from '../datastream/address.js';
import { ATTRIBUTE } from '../datastream/codes.js';
import { isAttribute, isNull, NULL_CELL, type Buffer3270 } from './buffer.js';

// What the editing keys do at the cursor, once the keyboard has found it in an input field.

/** GA33-1575 p. 3-7: shifts the characters up to the first null to the right. With no null, nothing moves. */
export function makeRoom(buffer: Buffer3270): boolean {
  const rest = buffer.restOfField(buffer.cursor);
  const firstNull = rest.findIndex((at) => isNull(buffer.cells[at]));
  for (let index = firstNull; index > 0; index--) buffer.cells[rest[index]] = buffer.cells[rest[index - 1]];
  return firstNull >= 0;
}

/** GA33-1575 p. 3-8: only the part of the field on the cursor's row closes up. */
export function deleteCharacter(buffer: Buffer3270): void {
  const { cells, cursor, columns } = buffer;
  const end = cursor + Math.min(buffer.restOfField(cursor).length, columns - (cursor % columns));
  cells.copyWithin(cursor, cursor + 1, end);
  cells[end - 1] = NULL_CELL;
}

export function eraseToEndOfField(buffer: Buffer3270): void {
  for (const at of buffer.restOfField(buffer.cursor)) buffer.cells[at] = NULL_CELL;
}

/** GA33-1575 p. 3-6: the cursor passes the next attribute, and the whole field if that is protected and numeric. */
export function afterEntry(buffer: Buffer3270): Address {
  let at = buffer.step(buffer.cursor);
  for (; isAttribute(buffer.cells[at]); at = buffer.step(at)) {
    if (has(buffer.cells[at], ATTRIBUTE.skip)) return buffer.tabStop(at);
  }
  return at;
}
