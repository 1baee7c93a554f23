import { groupBy } from '../../base/group-by.js';
import type { Trial } from './trials.js';

const LEAST_ALIKE = 4;
const LEAST_SHARE = 0.5;

/** What became of the first character that is wrong. None for bytes, where one hex digit says little. */
function symptomOf({ result: { failure } }: Trial): string[] {
  if (!failure?.comparison) return [];
  const { expected, actual, expectedAt, actualAt } = failure.comparison;
  const due = expected[expectedAt];
  if (due === undefined || /[\p{L}\p{N}]/u.test(due) || /^[\dA-F]{2} [\dA-F]{2}/.test(actual)) return [];
  return [`${due} ${actual[actualAt] === expected[expectedAt + 1] ? 'dropped' : 'replaced'}`];
}

/** The failures that go wrong in one way, such as a blank that is dropped, if at least half do. */
export function alikeAmong(failures: Trial[]): Trial[] {
  const least = Math.max(LEAST_ALIKE, LEAST_SHARE * failures.length);
  return [...groupBy(failures, symptomOf).values()].find(({ length }) => length >= least) ?? [];
}
