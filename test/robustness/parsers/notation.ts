import fc from 'fast-check';
import { Assembler } from '../../../src/devices/3250/notation/assembler.js';
import { MODEL } from '../../../src/devices/3270/datastream/models.js';
import { Dialect3270 } from '../../../src/devices/3270/notation/dialect.js';
import { BscDialect } from '../../../src/devices/rje/notation/dialect.js';
import { codePage } from '../../../src/devices/shared/code-page.js';
import type { Vocabulary } from '../../../src/devices/shared/notation/notation.js';
import {
  ANY_BYTE,
  ANY_RUN,
  NotationError,
  parseBytes,
  parsePattern,
} from '../../../src/devices/shared/notation/notation.js';
import { printData } from '../../../src/devices/shared/notation/print.js';
import { telnetDialect } from '../../../src/net/telnet/dialect.js';
import { check, checkSame, resultOr } from '../checks.js';
import { textOf } from '../generators.js';

const COMMON = ["'A''b' ", "X'C1 5A'", '0x11,', 'F5 ', '00*9 ', '*0', '*', '??', '...', '/**/', '#\n', "'", ' ', '€'];
const ARGUMENTS = ['1', '1,', '80', '-1', '0', '99999', '00FE', 'F2', '=', ',', '('];

/** Texts for one device: a mnemonic with anything in its brackets, or a run of words. */
function textsFor(vocabulary: Vocabulary, words: string[], args: string[]) {
  const names = [...vocabulary.mnemonics.keys()];
  const calls = textOf(
    names.map((name) => `${name}(`),
    [...ARGUMENTS, ...args],
    3,
  ).map((text) => `${text})`);
  const runs = textOf(['', ...names.map((name) => `${name} `)], [...COMMON, ...words], 4);
  return [calls, runs].map((texts) => texts.map((text) => ({ vocabulary, text })));
}

const display = telnetDialect(new Dialect3270(MODEL['3278-2'], codePage())).sent;
const texts = fc.oneof(
  ...textsFor(display, ['WSF ', 'SBA(1,1)', 'IAC ', 'OUTBOUND '], ['protected,', 'colour=', 'red', 'list,', 'PF1']),
  ...textsFor(new Assembler(codePage()).forText(''), ['XY(4,8)', 'GTRU(T)'], ['blank', 'large', 'T+2', '4,']),
  ...textsFor(new BscDialect('line', codePage()).sent, ['SYN SYN STX ', 'ETX CRC ', 'DLE '], []),
);

export const notation = fc.property(texts, ({ vocabulary, text }) => {
  const pattern = resultOr(NotationError, () => parsePattern(text, vocabulary));
  if (pattern instanceof NotationError) return check(pattern.offset < text.length, 'the error is in the text');
  const bytes = pattern.filter((item) => item !== ANY_BYTE && item !== ANY_RUN);
  const record = new Uint8Array(bytes);
  checkSame(record, bytes, 'each item is a byte');
  checkSame(parseBytes(printData(record, codePage()).join(' '), vocabulary), bytes, 'the bytes read back');
});
