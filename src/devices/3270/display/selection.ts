import { DESIGNATORS } from '../../../generated/3270/designators.js';
import { has } from '../../shared/tables.js';
import type { Address } from '../datastream/address.js';
import { AID, ATTRIBUTE, type Aid } from '../datastream/codes.js';
import type { Buffer3270 } from './buffer.js';
import { codeOf, isAttribute, withCode } from './cell.js';

/**
 * Selects the field that holds `address`, and gives the AID if its designator calls for attention.
 * GC27-6999 "Designator Characters". A field that is not detectable, or has no designator, is left alone.
 */
export function selectField(buffer: Buffer3270, address: Address): Aid | undefined {
  const field = buffer.fieldOf(address);
  if (field === undefined) return undefined;
  const { cells } = buffer;
  const first = buffer.step(field);
  const detectable = has(cells[field], ATTRIBUTE.detectable) || has(cells[field], ATTRIBUTE.intensified);
  const designator = DESIGNATORS.find(({ code }) => code === codeOf(cells[first]));
  if (!detectable || !designator || isAttribute(cells[first])) return undefined;
  buffer.setModified(field, designator.mdt);
  if ('aid' in designator) return AID[designator.aid];
  cells[first] = withCode(cells[first], designator.becomes);
  return undefined;
}

/** GC27-6999 "Selector Field Format": the pen detects only the part of a field that is on its attribute's row. */
export function penDetects(buffer: Buffer3270, address: Address): boolean {
  return buffer.cells.subarray(address - (address % buffer.columns), address).some(isAttribute);
}
