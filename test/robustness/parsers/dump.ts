import fc from 'fast-check';
import { inputIn } from '../../../src/apps/decode/input.js';
import { InputError } from '../../../src/base/input-error.js';
import { check, checkSame, resultOr } from '../checks.js';
import { bytesOf, textOf } from '../generators.js';

const STARTS = ['0000   f5', '0000000 c3f5', '00000000: f5c3', '0000000 365', 'Follow: tcp,hex\n', 'Follow: tcp,raw\n'];
const OFFSETS = ['0001', '0002 ', '0000002', '0000010', '00000002: ', '00000000  ff fd 28', '\t00000000  ff ef'];
const text = textOf(
  STARTS,
  [...OFFSETS.map((offset) => `\n${offset}`), '\n*', '\n', ' ', '  ', ' c1', ' 61', ' ab', '|', 'f', '.'],
  7,
);

export const dump = fc.property(text, (content) => {
  const read = resultOr(InputError, () => inputIn(Buffer.from(content, 'latin1'), 'f', 'dump'));
  if (read instanceof InputError) check(read.message.startsWith('f:'), 'the error names the file');
});

const pairs = (row: Buffer): string => row.toString('hex').replace(/../g, ' $&');
const shown = (row: Buffer): string => row.toString('latin1').replace(/[^ -~]/g, '.');
const offset = (at: number, radix: number, digits: number): string => at.toString(radix).padStart(digits, '0');

/** How each tool writes a row. An empty row is the last offset. */
const TOOLS: ((at: number, row: Buffer) => string)[] = [
  (at, row) =>
    row.length
      ? `${offset(at, 16, 8)}:${row
          .toString('hex')
          .replace(/.{1,4}/g, ' $&')
          .padEnd(42)}${shown(row)}`
      : '',
  (at, row) => (row.length ? `${offset(at, 16, 4)}  ${pairs(row).padEnd(51)}${shown(row)}` : ''),
  (at, row) =>
    offset(at, 16, 8) +
    (row.length
      ? ` ${pairs(row)
          .replace(/^.{24}/, '$& ')
          .padEnd(51)}|${shown(row)}|`
      : ''),
  (at, row) => offset(at, 8, 7) + (row.length ? `${pairs(row).padEnd(50)}>${shown(row)}<` : ''),
];

/** Its text column is mostly hex digits, blanks and bars. */
const content = bytesOf('??', '6162 616220 3030 20 2020 7C 3E 2A ?? 6162206364206566', 12);

export const dumpReadsBack = fc.property(content, fc.nat(TOOLS.length - 1), (given, tool) => {
  const bytes = Buffer.from(given);
  const starts = [...bytes.keys()].filter((at) => at % 16 === 0);
  const written = [...starts, bytes.length].map((at) => TOOLS[tool](at, bytes.subarray(at, at + 16))).join('\n');
  const read = inputIn(Buffer.from(written), 'f');
  checkSame(read.format === 'binary' ? read.records[0] : [], bytes, `${written}\nreads back`);
});
