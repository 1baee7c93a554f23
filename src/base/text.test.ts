import { expect, test } from 'vitest';
import { HOSTILE, HOSTILE_SHOWN } from '../harness/report/fixture.js';
import { clip, visible, visibleCells, visibleLines } from './text.js';

test('controls get stand-ins, and other text is left alone', () => {
  expect(visible(HOSTILE)).toBe(HOSTILE_SHOWN);
  expect(visible('¬¢ é 𝔸\n\x7f')).toBe('¬¢ é 𝔸␊␡');
  expect(visibleLines('a\r\nb')).toBe('a␍\nb');
});

test('on a grid, every character takes one position', () => {
  expect(visibleCells('a\0\u009b𝔸')).toEqual(['a', '␀', '\uFFFD', '𝔸']);
});

test('clipped text says how much is missing', () => {
  expect(clip('abc', 3)).toBe('abc');
  expect(clip('abcd', 3)).toBe('abc… (1 more character)');
});
