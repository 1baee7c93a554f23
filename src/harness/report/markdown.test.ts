import { expect, test } from 'vitest';
import { failureOf, largeResults, resultsOf, sampleResults, scenarioOf } from './fixture.js';
import { markdownOf } from './markdown.js';

test('the summary gives the score, what was skipped, and that the run was a selection', () => {
  const results = sampleResults();
  results.run.selection = { paths: ['features/display'], shard: { index: 2, count: 4 } };
  const markdown = markdownOf(results);
  expect(markdown).toContain(
    '**40%** at **83.3% coverage**: 2 of 5 graded requirements passed. Not graded: 1 skipped, 1 info.',
  );
  expect(markdown).toContain('> **A selection, not the whole suite:** features/display, shard 2 of 4');
  expect(markdown).toContain('- `model-5`: 1 scenario');
});

test('it stays short', () => {
  const markdown = markdownOf(largeResults(2000, 1));
  expect(markdown).toContain('And 490 more');
  expect(markdown.length).toBeLessThan(4500);
});

test('markup stays text', () => {
  const failure = failureOf({ message: '``<b>\n# c' });
  const markdown = markdownOf(resultsOf([scenarioOf('<b>*a*|[b](c)\n', { verdict: 'fail', failure })]));
  expect(markdown).toContain(String.raw`\<b\>\*a\*\|\[b\](c)␊`);
  expect(markdown).toContain('``` ``<b>␊# c ```');
});
