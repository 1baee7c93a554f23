import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toHex } from '../devices/shared/hex.js';
import { bytes, hex, LARGE, signOnPanel, SMALL } from './fixture.js';
import { decodeInbound, decodeReadBuffer, decodeText, hardCopy, mapByTable, mapToImage, PanelError } from './index.js';

const decoded = (source: string) => decodeInbound(bytes(source), LARGE);
const texts = (source: string) => decoded(source).fields.map(({ address, text }) => [address, text]);

describe('decoding', () => {
  test("the manual's input stream", () => {
    expect(decodeInbound(bytes("7D C4C6 11C34F 'JOHN SMITH'"), SMALL)).toMatchObject({
      aid: 'enter',
      cursor: { row: 7, column: 23 },
      fields: [{ row: 6, column: 8, address: 207, text: 'JOHN SMITH' }],
    });
  });

  test('a short read, and a test request', () => {
    expect(decoded('6C')).toEqual({ format: LARGE, aid: 'pa1', fields: [] });
    expect(decoded("016C6102 1140C1 'A'")).toMatchObject({ aid: 'sys-req', fields: [{ address: 1, text: 'A' }] });
  });

  test('an unformatted screen', () => expect(texts("7D 40C2 'AB'")).toEqual([[0, 'AB']]));

  test('an address byte that looks like an order', () => expect(texts("7D 0011 110011 'A'")).toEqual([[17, 'A']]));

  test('character attributes take no position, and an escaped character takes one', () => {
    expect(texts("7D 4040 1140C1 2842F2 'A' 08AD 'B' 1C")).toEqual([[1, 'A\uFFFDB\uFFFD']]);
  });

  test.each([
    ['', 'The record is empty.'],
    ['00 4040', '00 is not the AID'],
    ['88 0004 8180', '88 is not the AID'],
    ['7D 40', 'ends before its cursor address'],
    ['7D 5E40', 'address 1920 at offset 1; the last is 1919'],
    ['7D 4040 11 5E40', 'address 1920 at offset 4'],
    ['7D 4040 11 40', 'ends inside the order at offset 3'],
    [`7D 4040 ${'C1'.repeat(1921)}`, 'more than the 1920 positions'],
  ])('refuses record %#', (source, message) => expect(() => decoded(source)).toThrow(message));

  test('any bytes give an image of the right size, or a PanelError', () => {
    const byte = fc.oneof(fc.constantFrom(0x11, 0x1d, 0x28, 0x29, 0x08, 0x40, 0xc3, 0x4f), fc.nat(255));
    const property = fc.property(fc.oneof(fc.constant(0x7d), byte), fc.array(byte), (aid, rest) => {
      const record = Uint8Array.of(aid, ...rest);
      try {
        signOnPanel(SMALL).read(record);
        return mapToImage(decodeInbound(record, SMALL)).length === 480;
      } catch (error) {
        return error instanceof PanelError;
      }
    });
    fc.assert(property, { seed: 3270, numRuns: 1000 });
  });
});

describe('mapping by table', () => {
  const TABLE = [
    { row: 1, column: 21, offset: 10, length: 5, justify: 'right' },
    { row: 1, column: 41, offset: 0, length: 10, upperCase: true },
    { row: 1, column: 71, offset: 15, length: 6 },
  ] as const;
  const mapped = (source: string) => decodeText(mapByTable(decoded(source), TABLE), LARGE);

  test("the manual's example", () => {
    const inbound = decoded('7D4040 1140D4F1F2F3 1140E88182838485 11C1C6E385A7A3');
    expect(toHex(mapByTable(inbound, TABLE))).toBe(hex('C1C2C3C4C5 4040404040 F0F0F1F2F3 E385A7A34040'));
  });

  test('truncates, ignores what the table lacks, and leaves blank what the input lacks', () => {
    expect(mapped("7D4040 1140C1 'NO' 11C1C6 'Textual'")).toBe('               Textua');
    expect(mapped("7D4040 1140D4 '123456'")).toBe('          12345      ');
  });

  test('keeps a letter that has no capital in the code page', () => {
    expect(mapped("7D4040 1140E8 'éßÿ'").trim()).toBe('Éßÿ');
  });

  test('refuses a table that overlaps or has no length', () => {
    const map = (offset: number, length: number) => () =>
      mapByTable(decoded('6C'), [...TABLE, { row: 2, column: 1, offset, length }]);
    expect(map(20, 1)).toThrow('row 2 column 1 overlaps another at offset 20');
    expect(map(21, 0)).toThrow('a length from 1');
  });
});

describe('mapping to a buffer image', () => {
  const TINY = { rows: 2, columns: 5 };

  test('puts each field at its address, wrapping at the end', () => {
    const image = mapToImage(decodeInbound(bytes("7D4040 1140C3 'AB' 1140C8 'XYZ'"), TINY));
    expect(decodeText(image, TINY)).toBe('Z  AB   XY');
  });

  test('can stop after the last data', () => {
    expect(toHex(mapToImage(decoded("7D4040 1140C3 'AB'"), { trim: true }))).toBe('404040C1C2');
  });

  test('takes a Read Buffer reply, with blanks for its nulls and attributes', () => {
    const inbound = decodeReadBuffer(bytes("604040 'Z' 1D60 'A' 00 'B' 2902C04042F1 00 'C' 0000"), TINY);
    expect(inbound.fields.map(({ address }) => address)).toEqual([0, 2, 6]);
    expect(decodeText(mapToImage(inbound), TINY)).toBe('Z A B  C  ');
  });
});

test('a hard copy keeps the attributes, so a hidden field stays unprinted', () => {
  expect(toHex(hardCopy(bytes("6040C1 1D4C 'PIN'"), SMALL))).toBe(hex("F55B 1D4C 'PIN'"));
  expect(() => hardCopy(bytes('604040'), { rows: 27, columns: 132 })).toThrow('not 132');
});
