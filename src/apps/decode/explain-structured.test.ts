import { expect, it } from 'vitest';
import { toHex } from '../../devices/shared/hex.js';
import { decode } from './decode.js';

const linesOf = (text: string) => decode({ format: 'hex', text }, {}).sections.flatMap(({ lines }) => lines);

it.each([
  ['F3 0005 D0 4112', 'File transfer (IND$FILE): Close, request'],
  ['F3 000B D0 4705 6306 00000102', 'Record number: 258'],
  ['F3 000C D0 4704 C080 61 0007 C1C2', 'Data: 2 bytes'],
  ['F3 0008 01 FF 03 00 81 8A', 'Query List, for Usable Area, Field Validation'],
  ['F3 0006 09 00 02 42', 'character, with colour'],
  ['F3 0004 00 00', 'Reset Partition 0'],
  ['F3 0007 06 41 4A C1 02', 'Set ID 4A'],
  ['88 0008 8184 02 0780 82', 'vertical scrolling, modify partition'],
  ['88 0005 818A 06', 'mandatory fill and mandatory entry'],
  ['88 000A 818C 00 00 04 0B 00 00', 'The horizontal line is at dot 11'],
  ['88 000C 8195 0000 4000 0000 01 01', 'Inbound: at most 16,384 bytes'],
  ['88 0013 81A1 F8F7F7F5 00000000 07 E2E4F0F1F8F3', 'RPQ name SU0183'],
  ['88 0014 8185 82 00 090C 00000000 07 000000 02B90025', 'character set 697, code page 37'],
  ['88 000C 8186 00 01 00F4 040200F0', 'The default background is neutral-black'],
  ['F5 C3 29 01 C104', 'mandatory fill'],
  ['F5 C3 29 01 C209', 'underline and left line'],
  ['F5 C3 28 46F0', 'transparent (OR)'],
  ['F5 C3 29 01 FE01', "x3270's input control"],
])('explains every byte of %s', (hex, words) => {
  const lines = linesOf(hex);
  const meanings = lines.map(({ meaning }) => meaning);
  expect(meanings.join('\n')).toContain(words);
  expect(meanings).not.toContain('Its data');
  expect(lines.map(({ bytes }) => toHex(bytes)).join('')).toBe(hex.replaceAll(' ', ''));
});

it('names a field that no device here takes, and says when a reply does not fit its length', () => {
  expect(linesOf('F3 0006 0F02 0000')[1].meaning).toContain('Destination/Origin');
  expect(linesOf('88 0007 8195 0000 40').at(-1)?.meaning).toMatch(/^Malformed/);
});
