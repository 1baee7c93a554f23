import { expect, test } from 'vitest';
import type { Verdict } from '../results/results.js';
import { changesOf, describeChanges } from './changes.js';
import { runOf } from './fixture.js';

test.each<[Verdict | undefined, Verdict | undefined, string]>([
  ['pass', 'fail', 'broke'],
  ['pass', 'known', 'broke'],
  ['fail', 'pass', 'fixed'],
  ['known', 'pass', 'fixed'],
  ['fail', 'known', 'other'],
  ['error', 'pass', 'other'],
  ['pass', 'error', 'other'],
  ['fail', 'skip', 'skipped'],
  ['pass', 'skip', 'skipped'],
  ['skip', 'pass', 'unskipped'],
  ['skip', 'fail', 'unskipped'],
  [undefined, 'fail', 'new'],
  ['fail', undefined, 'gone'],
])('%s then %s is %s', (before, after, kind) => {
  const [old, now] = [before, after].map((a) => runOf('acme', a ? { a } : {}));
  const { groups } = changesOf(old, now);
  expect(groups.filter(({ changes }) => changes.length > 0).map((group) => group.kind)).toEqual([kind]);
});

test('no change is not taken for no failure', () => {
  const run = runOf('acme', { a: 'pass', b: 'known' });
  expect(describeChanges(changesOf(run, run))).toBe('0 broke, 0 fixed; 2 unchanged, 1 of them failing');
});

test('other options, and runs given newest first, are pointed out', () => {
  const other = runOf('acme', {});
  other.results.target.options = ['-x'];
  other.results.run.startedAt = '2020-01-01T00:00:00.000Z';
  const { notices } = changesOf(runOf('acme', {}), other);
  expect(notices.map(({ title }) => title)).toEqual(['Different target options', 'Newest first']);
});
