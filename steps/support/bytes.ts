import { firstDifference, patternWords } from '../../src/devices/shared/notation/match.js';
import type { Pattern } from '../../src/devices/shared/notation/notation.js';
import { Mismatch } from '../../src/harness/runner/mismatch.js';

/** `subject` begins the message, such as "The record that the host received". */
export function expectBytes(subject: string, expected: Pattern, actual: Uint8Array, compare = firstDifference): void {
  const difference = compare(expected, actual);
  if (!difference) return;
  const [wanted, found] = [patternWords(expected), patternWords(actual)];
  const offset = (words: string[], index: number): number =>
    Math.min(words.slice(0, index).join(' ').length + Math.sign(index), words.join(' ').length);
  throw new Mismatch(`${subject} differs at offset ${difference.bytesAt}.`, {
    expected: wanted.join(' '),
    actual: found.join(' '),
    expectedAt: offset(wanted, difference.patternAt),
    actualAt: offset(found, difference.bytesAt),
  });
}
