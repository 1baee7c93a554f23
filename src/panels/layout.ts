import type { Address } from '../devices/3270/datastream/address.js';
import { positionOf, type Position } from '../devices/3270/screen-image.js';
import type { Attributes, ExtendedAttributes } from './attributes.js';
import { addressIn, bufferSize, encodeText, isWithin, PanelError, placeOf, type Format } from './format.js';
import type { Fitting } from './mapping.js';

/** As on the manual's layout sheet, the position is that of the attribute. The text starts one further on. */
export interface Field<Name extends string = string> extends Position, Attributes, ExtendedAttributes, Fitting {
  /** For a field that the program fills or reads. */
  name?: Name;
  /** What the field holds unless it is given a value. */
  text?: string;
  /** More text, further on in the same field. A value replaces it too. */
  continued?: readonly (Position & { text: string })[];
  /** Ends the field after this many characters, with an empty protected field if no other starts there. */
  length?: number;
  /** Makes that empty field a skip field, so that the cursor moves on when this one is filled. */
  autoSkip?: boolean;
}

export interface Slot<Name extends string> {
  field: Field<Name>;
  /** The address of the first character. */
  start: Address;
  /** The number of characters before the next attribute. */
  room: number;
}

/** Checks the fields, adds those that their lengths call for, and gives them in buffer order. */
export function layOut<Name extends string>(fields: readonly Field<Name>[], format: Format): Slot<Name>[] {
  const size = bufferSize(format);
  const byAddress = new Map<Address, Field<Name>>();
  const names = new Set<Name>();
  for (const field of fields) {
    const address = addressIn(format, field);
    if (byAddress.has(address)) throw new PanelError(`Two fields start at ${placeOf(field)}.`);
    byAddress.set(address, field);
    if (field.name === undefined) continue;
    if (names.has(field.name)) throw new PanelError(`Two fields are named "${field.name}".`);
    names.add(field.name);
  }
  for (const [address, field] of [...byAddress]) {
    if (field.length === undefined) continue;
    if (!isWithin(field.length, 0, size - 1)) throw fault(field, `cannot have a length of ${field.length}`);
    const end = (address + 1 + field.length) % size;
    if (byAddress.has(end)) continue;
    byAddress.set(end, { ...positionOf(end, format.columns), protected: true, numeric: field.autoSkip });
  }
  const sorted = [...byAddress].sort(([a], [b]) => a - b);
  return sorted.map(([address, field], index) => {
    const start = (address + 1) % size;
    const [next] = sorted[(index + 1) % sorted.length];
    const slot = { field, start, room: (next - start + size) % size };
    checkSlot(slot, format);
    return slot;
  });
}

function checkSlot(slot: Slot<string>, format: Format): void {
  const { field, start } = slot;
  const size = bufferSize(format);
  let end = encodeText(field.text ?? '', format).length;
  for (const more of field.continued ?? []) {
    const offset = (addressIn(format, more) - start + size) % size;
    if (offset < end) throw fault(field, `already has text at ${placeOf(more)}`);
    end = offset + encodeText(more.text, format).length;
  }
  checkRoom(slot, Math.max(end, field.length ?? 0));
}

export function checkRoom({ field, room }: Slot<string>, length: number): void {
  if (length > room) throw fault(field, `has room for ${room} characters, not ${length}`);
}

function fault(field: Field, what: string): PanelError {
  return new PanelError(`The field ${field.name === undefined ? `at ${placeOf(field)}` : `"${field.name}"`} ${what}.`);
}
