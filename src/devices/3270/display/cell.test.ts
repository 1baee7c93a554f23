import { expect, it } from 'vitest';
import { ATTRIBUTE_TYPE, valuesOf } from '../datastream/attributes.js';
import { Buffer3270 } from './buffer.js';
import * as cell from './cell.js';

const highest = (type: cell.KeptType) => valuesOf(type, 'character').at(-1)!;

it('keeps the highest value of every attribute through each change that a buffer makes', () => {
  const buffer = new Buffer3270({ rows: 1, columns: 2 });
  buffer.cells[0] = cell.KEPT_TYPES.reduce(
    (each, type) => cell.withExtended(each, type.code, highest(type)),
    cell.attributeCell(0x20),
  );
  expect(buffer.cells[0]).toBeGreaterThan(2 ** 32);
  buffer.setModified(1, true);
  buffer.spoil(0);
  buffer.spoil(0);
  const [kept] = buffer.cells;
  expect([cell.codeOf(kept), cell.isAttribute(kept), cell.hasBadParity(kept)]).toEqual([0x21, true, true]);
  expect(cell.KEPT_TYPES.map((type) => cell.extendedOf(kept, type))).toEqual(cell.KEPT_TYPES.map(highest));
});

it('refuses a code, a value or a table that does not fit', () => {
  expect(() => cell.withCode(0, 0x100)).toThrow('no room for the code 256');
  expect(() => cell.withExtended(0, ATTRIBUTE_TYPE.colour.code, 0x01)).toThrow('no room for value 1');
  const bytes = (count: number) => Array.from({ length: count }, (_, code) => ({ code, values: Array(256).fill(0) }));
  expect(cell.layOutSlots(bytes(4))).toHaveLength(4);
  expect(() => cell.layOutSlots(bytes(5))).toThrow('no room for attribute type 4');
});
