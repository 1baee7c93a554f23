import { expect, test } from 'vitest';
import { differenceOf } from './difference.js';
import { readBuffer } from './fixture.js';

test('a long record is cut between bytes, around the one that differs', () => {
  const difference = differenceOf({
    expected: readBuffer('1D'),
    actual: readBuffer('40'),
    expectedAt: 3000,
    actualAt: 3000,
  });
  expect(difference.actual).toEqual({ before: `…${'00 '.repeat(8)}`, marked: '40', after: `${' 00'.repeat(12)}…` });
  expect(difference.expected.marked).toBe('1D');
  expect(difference.where).toBe('after 1,000 of 1,923 bytes');
});

test('a value that ends early has nothing to mark', () => {
  const actual = readBuffer('40');
  const difference = differenceOf({
    expected: `${actual} FF`,
    actual,
    expectedAt: actual.length + 1,
    actualAt: actual.length,
  });
  expect(difference.expected).toMatchObject({ marked: 'FF', after: '' });
  expect(difference.actual).toMatchObject({ marked: '', after: '' });
  expect(difference.where).toBe('after 1,923 of 1,923 bytes');
});

test('an 80-column row is whole, and located on the screen', () => {
  const [expected, actual] = ['A', 'B'].map((last) => last.padStart(80, '.'));
  const difference = differenceOf({ expected, actual, expectedAt: 79, actualAt: 79, position: { row: 3, column: 80 } });
  expect(difference.actual).toEqual({ before: '.'.repeat(79), marked: 'B', after: '' });
  expect(difference.where).toBe('at row 3 column 80');
});
