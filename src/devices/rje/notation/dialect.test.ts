import { expect, test } from 'vitest';
import { codePage } from '../../shared/code-page.js';
import { fromHex, toHex } from '../../shared/hex.js';
import { parseBytes } from '../../shared/notation/notation.js';
import { BscDialect } from './dialect.js';

const [bare, line] = [new BscDialect('hercules', codePage()), new BscDialect('line', codePage())];

test.each([
  [bare, 'C9C42D 1070 022D 1037', "'ID' ENQ ACK0 TTD DISC"],
  [bare, '02 27E2 C1 1E 1D45 03', "STX ESC 'SA' IRS IGS 'á' ETX"],
  [bare, '1002 03 1010 37 1003', 'DLE STX 03 DLE DLE 37 DLE ETX'],
  [line, '3232 02 C8C5D3D3D6 03 0B45 FF', "SYN SYN STX 'HELLO' ETX CRC PAD"],
  [line, '3232 02 C8C5D3D3D6 03 0B46 FF', "SYN SYN STX 'HELLO' ETX 0B46 PAD"],
])('prints %#', (dialect, hex, printed) => {
  expect(dialect.outbound(fromHex(hex.replaceAll(' ', '')))).toBe(printed);
});

test('CRC needs a block to check', () => {
  expect(() => parseBytes('ENQ CRC', line.sent)).toThrow('CRC must follow');
});

test('each CRC of 50,000 in one text checks its own block', () => {
  const bytes = parseBytes("SYN SYN STX 'HELLO' ETX CRC PAD ".repeat(50_000), line.sent);
  expect(toHex(bytes) === '323202C8C5D3D3D6030B45FF'.repeat(50_000)).toBe(true);
});
