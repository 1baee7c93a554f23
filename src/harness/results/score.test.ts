import { expect, test } from 'vitest';
import { resultsOf, sampleResults, scenarioOf } from '../report/fixture.js';
import { LEVELS } from '../suite/catalogue.js';
import { VERDICTS } from './results.js';
import { headlineOf, percentOf, scoreOf } from './score.js';

test('only passes earn credit, and skips and info are outside the score', () => {
  const score = scoreOf(LEVELS.flatMap((level) => VERDICTS.map((verdict) => ({ level, verdict }))));
  expect(score).toEqual({ totals: { pass: 2, fail: 2, known: 2, skip: 2, error: 2 }, graded: 8, blocked: 0, info: 5 });
  expect(percentOf(score)).toBe('25%');
});

test('one failure in 20,000 is not rounded up to 100%', () => {
  const passes = Array.from({ length: 19_999 }, () => scenarioOf('a'));
  expect(percentOf(scoreOf([...passes, scenarioOf('b', { verdict: 'fail' })]))).toBe('99.9%');
});

test('there is no score when everything was skipped', () => {
  expect(percentOf(scoreOf([{ level: 'must', verdict: 'skip' }]))).toBe('–');
});

test('scenarios are scored only when no requirement is cited', () => {
  expect(headlineOf(sampleResults())).toMatchObject({ unit: 'requirement', score: { graded: 5 } });
  expect(headlineOf(resultsOf([scenarioOf('a')]))).toMatchObject({ unit: 'scenario', score: { graded: 1 } });
});
