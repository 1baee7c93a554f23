import { expect, it } from 'vitest';
import { Redactor } from './redactor.js';

const mask = new Redactor(['Hunter22', 'O\'N"9x', 'Zaaaaaaaa']);

it.each([
  ['any letter case', 'was hUNTER22.', 'was ********.'],
  ['blanks between its parts', 'HUN   TER22', '***   *****'],
  ['a long part of it', 'BAD: HUNTER', 'BAD: ******'],
  ['notation with an order inside', "'HUN' SBA(2,1) 'TER22'", "'***' SBA(2,1) '*****'"],
  ['a doubled quote', `'O''N"9X'`, "'*******'"],
  ['a backslash', `"O'N\\"9x"`, '"*******"'],
  ['a count', "'Z' 'A'*8", "'*' '*'*8"],
  ['EBCDIC', '7DC8A495A38599F2F240', `7D${'*'.repeat(16)}40`],
  ['EBCDIC with an order inside', 'c8 e4 d5 11 c1 50 e3 c5 d9 f2 f2', '** ** ** 11 c1 50 ** ** ** ** **'],
  ['ASCII', '48756E7465723232', '*'.repeat(16)],
])('finds a secret with %s', (_, text, masked) => {
  expect(mask.prose(text)).toBe(masked);
});

it('takes a short secret only as a word of data, or in quotes', () => {
  const short = new Redactor(['1']);
  expect(short.prose(`row 1 is "1 10" SBA(1,1) '1'`)).toBe(`row 1 is "* 10" SBA(1,1) '*'`);
  expect(short.data('PIN 1 OF 12')).toBe('PIN * OF 12');
});

it('leaves a title that has only a part of a secret, or has it inside a word', () => {
  const titles = new Redactor(['secret99', 'pass']);
  expect(titles.title('A secret password')).toBe('A secret password');
  expect(titles.title('With PASS or xSecret99')).toBe('With **** or x********');
});
