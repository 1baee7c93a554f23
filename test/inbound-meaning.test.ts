import { expect, it } from 'vitest';
import { ANY_BYTE, ANY_RUN } from '../src/devices/shared/notation/notation.js';
import { inboundDifference } from '../steps/support/inbound.js';

const codes = (hex: string) =>
  `604040${hex}`
    .match(/\.\.\.|\S\S/g)!
    .map((word) => (word === '...' ? ANY_RUN : word === '??' ? ANY_BYTE : parseInt(word, 16)));
const difference = (pattern: string, record: string, nulls: 'kept' | 'ignored' = 'kept') =>
  inboundDifference(codes(pattern), Uint8Array.from(codes(record)), nulls);

it.each([
  ['pairs in another order', '2903 C060 42F1 41F4 C1', '2903 41F4 42F1 C060 C1'],
  ['the same among wildcards', 'C1 ... 2902 C0?? 42F1 ...', 'C1 C2 2902 42F1 C060 00'],
  ['a default field attribute left out', '2902 C040 42F1', '2901 42F1'],
  ['SA orders in another order', '2842F2 2841F4 C1', '2841F4 2842F2 C1'],
  ['SA before the SBA', '1140C1 2842F2 C1', '2842F2 1140C1 C1'],
  ['SA before the SFE', '2901C060 2842F2 C1', '2842F2 2901C060 C1'],
  ['one reset for two types', '2842F2 2841F4 C1 284200 284100 C2', '2842F2 2841F4 C1 280000 C2'],
  ['a reset, and one type set again', '2842F2 2841F4 C1 284100 C2', '2842F2 2841F4 C1 280000 2842F2 C2'],
])('accepts %s', (_, pattern, record) => expect(difference(pattern, record)).toBeUndefined());

it.each([
  ['a wrong pair', '2902 C060 42F1', '2902 42F2 C060'],
  ['a missing pair', '2902 C060 42F1', '2901 C060'],
  ['a missing field attribute', '2902 C060 42F1', '2901 42F1'],
  ['an extra pair', '2902 C060 42F1', '2903 41F4 42F1 C060'],
  ['a pair with a default value', '2901 C060', '2902 4200 C060'],
  ['a repeated pair', '2902 C060 42F1', '2903 42F1 42F1 C060'],
  ['values that have changed types', '2903 C060 42F1 41F2', '2903 C060 41F1 42F2'],
  ['SF for SFE', '2901 C060', '1D60'],
  ['an attribute that is no graphic', '2901 C060', '2901 C020'],
  ['an SA that changes nothing', '2842F2 C1 C2', '2842F2 C1 2842F2 C2'],
  ['a reset that changes nothing', 'C1', '280000 C1'],
  ['an SA one character late', '2842F2 C1 C2', 'C1 2842F2 C2'],
  ['an SA with no character', 'C1', 'C1 2842F2'],
  ['no SA before a null', '2842F2 C1 284200 00', '2842F2 C1 00'],
  ['an order that is cut short', '2902 C060 42F1', '2902 42F1 C0'],
])('refuses %s', (_, pattern, record) => expect(difference(pattern, record)).toBeDefined());

it('places a difference in the bytes as they came', () => {
  expect(difference('2902 C060 42F1 C1', '2902 42F2 C060 C1')).toEqual({ patternAt: 8, bytesAt: 6 });
});

it('can pass over the attributes of nulls, and of nothing else', () => {
  expect(difference('2842F2 C1 00 C2 00', '2842F2 C1 284200 00 2842F2 C2 284200 00', 'ignored')).toBeUndefined();
  expect(difference('2842F2 C1 00 C2', '2842F2 C1 284200 00 C2', 'ignored')).toBeDefined();
});
