import { stripVTControlCharacters } from 'node:util';
import { expect, test } from 'vitest';
import { badgeOf } from './badge.js';
import { caveatsOf } from './caveats.js';
import { describeRun } from './console.js';
import { failureOf, largeResults, runOf, scenarioOf } from './fixture.js';
import { markdownOf } from './markdown.js';

const linesOf = (text: string) => stripVTControlCharacters(text).split('\n');

test('the terminal gets at most 150 lines, unless all are asked for', () => {
  const results = largeResults(1000, 1);
  results.stale = Array.from({ length: 300 }, (_, n) => ({ id: `gone${n}`, why: 'passes' }));
  results.scenarios[0].failure = failureOf({ message: 'long\n'.repeat(300) });
  const lines = linesOf(describeRun(results));
  expect(lines.length).toBeLessThan(145);
  expect(lines[0]).toBe('Fix these first: 500 causes of 1,000 failed scenarios');
  expect(lines).toContainEqual(expect.stringContaining('Rerun:'));
  expect(linesOf(describeRun(results, true)).filter((line) => line.includes('Rerun:'))).toHaveLength(1000);
});

test('a new failure is printed though the baseline knows the example of its cause', () => {
  const { results } = runOf('acme', { old: 'known', fresh: 'fail' });
  const ids = results.scenarios.map(({ id }) => id);
  results.causes = [{ requirement: 'old', example: ids[0], scenarios: ids }];
  expect(linesOf(describeRun(results))).toContain('FAIL (must) fresh');
});

test('no headline has 100% on a failed run without saying that it failed', () => {
  const { results } = runOf('acme', { a: 'pass' });
  results.scenarios.push(scenarioOf('mine', { verdict: 'fail', failure: failureOf() }));
  for (const text of [describeRun(results), markdownOf(results), badgeOf(results)]) {
    expect(linesOf(text).find((line) => line.includes('100%'))).toContain('run failed');
  }
});

test.each([
  [{ paths: ['bundled'] }, false],
  [{ paths: ['bundled:display', 'bundled:panels'] }, false],
  [{ paths: ['features'], whole: true }, false],
  [{ paths: ['features'], whole: true, tags: '@a' }, true],
  [{ paths: ['bundled:display/write.feature'] }, true],
])('whether %j is a selection: %s', (selection, partial) => {
  const { results } = runOf('acme', { a: 'pass' });
  results.run.selection = selection;
  expect(caveatsOf(results).length > 0).toBe(partial);
});
