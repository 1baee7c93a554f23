import { expect, test } from 'vitest';
import type { Results } from '../results/results.js';
import { badgeOf } from './badge.js';
import { runOf, scenarioOf } from './fixture.js';

const GREEN = '#22703c';

function wordsOf(badge: string): string {
  return [...badge.matchAll(/>(.*)<\/text>/g)].map(([, text]) => text).join(' | ');
}

test('a whole run that passes everything is green, and names its suite', () => {
  const badge = badgeOf(runOf('acme', { a: 'pass' }).results);
  expect(wordsOf(badge)).toBe('acme 1.0 | 100% pass | 100% coverage | Greenbar 0.1.0');
  expect(badge).toContain(GREEN);
  expect(badge).toContain(`SHA-256: ${'0123456789abcdef'.repeat(4)}`);
  expect(badge).toContain('Capabilities: display');
});

test.each([
  [{ a: 'pass', b: 'skip', c: 'skip' }, '100% pass | 33.3% coverage'],
  [{ a: 'skip' }, 'not graded'],
] as const)('skips are not compliance: %o', (verdicts, words) => {
  const badge = badgeOf(runOf('acme', verdicts).results);
  expect(wordsOf(badge)).toContain(words);
  expect(badge).not.toContain(GREEN);
});

test('nor is a known failure', () => {
  const badge = badgeOf(runOf('acme', { a: 'pass', b: 'known' }).results);
  expect(wordsOf(badge)).toContain('50% pass');
  expect(badge).not.toContain(GREEN);
});

test.each<[string, (results: Results) => unknown]>([
  ['partial run', ({ run }) => (run.selection.tags = '@a')],
  ['partial run', ({ run }) => (run.partial = 'Interrupted.')],
  ['partial run', ({ suite }) => suite.scenarios++],
  ['harness errors', ({ totals }) => totals.error++],
  [
    'unscored failures',
    ({ scenarios, suite }) => (suite.scenarios = scenarios.push(scenarioOf('b', { verdict: 'fail' }))),
  ],
])('a doubtful run is marked "%s", and is not green', (mark, edit) => {
  const { results } = runOf('acme', { a: 'pass' });
  edit(results);
  expect(wordsOf(badgeOf(results))).toContain(`acme 1.0 | ${mark} | 100% pass`);
  expect(badgeOf(results)).not.toContain(GREEN);
});
