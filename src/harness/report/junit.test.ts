import { expect, test } from 'vitest';
import { hostileResults, sampleResults } from './fixture.js';
import { junitOf } from './junit.js';

function outcomesOf(xml: string): string[] {
  return [...xml.matchAll(/<(failure|error|skipped) message="([^"]*)"/g)].map(
    ([, tag, message]) => `${tag}: ${message}`,
  );
}

test('only what fails the run is red', () => {
  const xml = junitOf(sampleResults());
  expect(xml).toContain('tests="9" failures="1" errors="1" skipped="4" time="4.210"');
  expect(outcomesOf(xml)).toEqual([
    'failure: Row 1 is not as expected',
    'skipped: known failure: Attributes are sent as blanks.',
    'skipped: needs model-5',
    'skipped: should, a failure only with --strict: Row 1 is not as expected',
    'skipped: info, never graded: Row 1 is not as expected',
    'error: Undefined step',
  ]);
  expect(xml).toContain('GA33-1575, Repeat to Address (RA) Order, p. 2-18');
});

test('a strict run fails a should, but still not an info', () => {
  const results = sampleResults();
  results.run.strict = true;
  expect(outcomesOf(junitOf(results)).slice(3, 5)).toEqual([
    'failure: Row 1 is not as expected',
    'skipped: info, never graded: Row 1 is not as expected',
  ]);
});

test('a stale baseline and an early end are red', () => {
  expect(junitOf(hostileResults())).toContain('<testsuite name="greenbar" tests="2" failures="1" errors="1"');
});

test('text shaped like an entity is escaped', () => {
  const xml = junitOf(hostileResults());
  expect(xml).toContain(']]&gt;&amp;amp;&amp;x;');
  expect(xml).not.toMatch(/&(?!amp;|lt;|gt;|quot;)/);
});
