import fc from 'fast-check';
import { readTrace, type Trace } from '../../../src/apps/decode/trace.js';
import { InputError } from '../../../src/base/input-error.js';
import { toHex } from '../../../src/devices/shared/hex.js';
import { check, checkSame, resultOr } from '../checks.js';
import { textOf } from '../generators.js';

const LINES = ['< 0x0   fffd28', '> 0x0 7D', '< 0x3 f5c3', 'Connected to a', ' Model 3278-2, 24 rows x 80 cols'];
const text = textOf(
  ['', 'Trace started', '< 0x0 ff', '< 0x0 fffd28', '> 0x0 '],
  [...LINES.map((line) => `\n${line}`), '\n< 0x0 ef', '\n', '\n', '\n<', ' 0x', ' ', 'c1', 'f', '\t'],
  5,
);

const readsOf = ({ connections }: Trace): string[] =>
  connections.map((reads) =>
    reads.map(({ from, bytes }) => `${from === 'host' ? '<' : '>'} 0x0 ${toHex(bytes)}`).join('\n'),
  );

export const trace = fc.property(text, (content) => {
  const read = resultOr(InputError, () => readTrace(content, 't.trc'));
  if (read instanceof InputError) return check(read.message.startsWith('t.trc'), 'the error names the file');
  const written = readsOf(read);
  checkSame(readsOf(readTrace(written.join('\nConnected to a\n'), 't.trc')), written, 'the reads are written back');
});
