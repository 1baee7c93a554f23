import { inspect } from 'node:util';
import { expect, it } from 'vitest';
import { visible } from '../base/text.js';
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

it.each([
  ['Wint\\er26x', "SBA(8,12) 'Wint' E0 'er26x' SBA(9,1) 'OK'", "SBA(8,12) '**********' SBA(9,1) 'OK'"],
  ['Wint"er26x', "SBA(8,12) 'Wint' 7F 'er26x'", "SBA(8,12) '**********'"],
  ['Zq\\\\w8K', "SBA(6,8) 'Zq' E0*2 'w8K' E0", "SBA(6,8) '*******' E0"],
  ['\\"a', "SBA(6,8) E0 7F 'a'", "SBA(6,8) '***'"],
  ['Zq\tw8K', 'types "Zq\\tw8K"', 'types "******"'],
  ['Zq\nw8K\x01', 'types "Zq\\nw8K\\u0001"', 'types "*******"'],
  ['a b', 'types "a b"', 'types "***"'],
  ["O'N", "'O''N'", "'***'"],
])('prints %j as stars, one to a character', (secret, text, masked) => {
  expect(new Redactor([secret]).printed(text)).toBe(masked);
});

it.each([
  ['JSON inside JSON', (text: string) => JSON.stringify(JSON.stringify(text))],
  ["Node's inspect", inspect],
  ['stand-ins for controls', visible],
  ['a regular expression', (text: string) => text.replace(/[\\$.]/g, '\\$&')],
  ["a step's string", (text: string) => text.replaceAll('"', '\\"')],
])('finds a secret that is spelt in %s', (_, spell) => {
  const secret = 'Zq\\"w\t8$\x1B\u200BK';
  expect(new Redactor([secret]).prose(`is ${spell(secret)}.`)).toMatch(/^is [\\"']*\*{11,}[\\"']*\.$/);
});
