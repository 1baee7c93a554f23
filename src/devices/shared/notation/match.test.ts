import { expect, it } from 'vitest';
import { codePage } from '../code-page.js';
import { fromHex } from '../hex.js';
import { firstDifference } from './match.js';
import { parsePattern } from './notation.js';

it.each([
  ['01 ?? 03', '010203', undefined],
  ['01 ... 03 04', '0103020304', undefined],
  ['...', '', undefined],
  ['01 02', '0103', { patternAt: 1, bytesAt: 1 }],
  ['01', '0102', { patternAt: 1, bytesAt: 1 }],
  ['01 ??', '01', { patternAt: 1, bytesAt: 1 }],
  ['... 03 04', '01030502', { patternAt: 2, bytesAt: 2 }],
])('compares %s with %s', (pattern, hex, difference) => {
  const vocabulary = { codePage: codePage(), mnemonics: new Map() };
  expect(firstDifference(parsePattern(pattern, vocabulary), fromHex(hex))).toEqual(difference);
});
