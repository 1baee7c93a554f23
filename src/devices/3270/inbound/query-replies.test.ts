import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fromHex } from '../../shared/hex.js';
import { parseQueryReplies, QueryReplyError } from './query-replies.js';

const parse = (hex: string) => parseQueryReplies(fromHex(hex.replaceAll(' ', '')));

it('passes over unknown replies and later additions', () => {
  const area = '0015 8181 01 00 00A0 003E 00 00010060 00010060 06 0C';
  const replies = parse(`88 0005 8195 00 000E 8186 00 02 00F4 F9F1 04 02 00F0 ${area}`);
  expect(replies.codes).toEqual([0x95, 0x86, 0x81]);
  expect(replies.colours?.get(0xf9)).toBe(0xf1);
  expect(replies.usableArea).toEqual({ columns: 160, rows: 62, hardCopy: false, cell: { columns: 6, rows: 12 } });
});

it.each([
  ['7D 4040', 'its AID'],
  ['88', 'no structured field'],
  ['88 0008 8188 000102', 'length 8, where 7 bytes remain'],
  ['88 0004 8000', 'not a query reply'],
  ['88 0007 8187 02 00F0', 'disagrees'],
  ['88 0009 8187 01 00F0 F1F1', 'disagrees'],
  ['88 0008 8181 0100 0050', 'disagrees'],
  ['88 000F 8185 00 00 09 10 00000000 03 0000', 'disagrees'],
  ['88 000B 81A6 0000 0B0100 0050', 'disagrees'],
  ['88 000B 81A6 0000 050100 0050', 'disagrees'],
])('refuses %s', (hex, message) => expect(() => parse(hex)).toThrow(message));

it('gives a result or its own error for any reply', () => {
  const reply = fc.tuple(
    fc.constantFrom(0x80, 0x81, 0x85, 0x86, 0x87, 0x88, 0xa6),
    fc.array(fc.nat(12), { maxLength: 24 }),
  );
  const property = fc.property(reply, ([code, data]) => {
    try {
      expect(parseQueryReplies(Uint8Array.of(0x88, 0, 0, 0x81, code, ...data)).codes).toEqual([code]);
    } catch (error) {
      expect(error).toBeInstanceOf(QueryReplyError);
    }
  });
  fc.assert(property, { seed: 3270, numRuns: 1000 });
});
