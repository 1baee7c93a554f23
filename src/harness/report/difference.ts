import { counted, grouped, visible } from '../../base/text.js';
import type { Comparison } from '../results/results.js';

/** A value cut around its first difference, ready to show. `marked` is empty when the value ends there. */
export interface Excerpt {
  before: string;
  marked: string;
  after: string;
}

export interface Difference {
  expected: Excerpt;
  actual: Excerpt;
  /** Where the difference is, in words. Absent when the excerpts say it all. */
  where?: string;
}

/** A value as long as an 80-column row is shown whole. */
const WHOLE = 80;
/** Multiples of three, so that spaced hex is cut between bytes. */
const BEFORE = 24;
const AFTER = 36;
const HEX_BYTES = /^[0-9A-F]{2}( [0-9A-F]{2})*$/i;

function excerptOf(value: string, at: number, cut: boolean, hex: boolean): Excerpt {
  const [character = ''] = value.slice(at, at + 2);
  const markEnd = at + (hex && at % 3 === 0 ? 2 : character.length);
  const start = cut ? Math.max(0, at - BEFORE) : 0;
  const end = cut ? markEnd + AFTER : value.length;
  return {
    before: (start > 0 ? '…' : '') + visible(value.slice(start, at)),
    marked: visible(value.slice(at, markEnd)),
    after: visible(value.slice(markEnd, end)) + (end < value.length ? '…' : ''),
  };
}

function whereIn({ actual, actualAt, position }: Comparison, cut: boolean, hex: boolean): string | undefined {
  if (position) return `at row ${position.row} column ${position.column}`;
  if (!cut) return undefined;
  if (!hex) return `after ${grouped(actualAt)} of ${counted(actual.length, 'character')}`;
  const bytes = (actual.length + 1) / 3;
  const matching = actualAt < actual.length ? Math.floor((actualAt + 1) / 3) : bytes;
  return `after ${grouped(matching)} of ${counted(bytes, 'byte')}`;
}

export function differenceOf(comparison: Comparison): Difference {
  const { expected, actual, expectedAt, actualAt, position } = comparison;
  const cut = Math.max(expected.length, actual.length) > WHOLE;
  const hex = !position && HEX_BYTES.test(actual);
  return {
    expected: excerptOf(expected, expectedAt, cut, hex && HEX_BYTES.test(expected)),
    actual: excerptOf(actual, actualAt, cut, hex),
    where: whereIn(comparison, cut, hex),
  };
}
