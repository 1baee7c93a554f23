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

/** The names of the attributes that each kind of element has. */
function attributesOf(xml: string): Record<string, string> {
  const found: Record<string, string[]> = {};
  for (const [, tag, rest] of xml.matchAll(/<(\w+)((?: \w+="[^"]*")+)/g)) {
    (found[tag] ??= []).push(
      [...rest.matchAll(/ (\w+)="[^"]*"/g)]
        .map(([, name]) => name)
        .sort()
        .join(' '),
    );
  }
  return Object.fromEntries(Object.entries(found).map(([tag, lists]) => [tag, [...new Set(lists)].join(' | ')]));
}

test("the strict form has just what junit-10.xsd and Surefire's 3.0 schema both allow, and all that they require", () => {
  expect(attributesOf(junitOf(sampleResults(), 'strict'))).toEqual({
    testsuites: 'errors failures name tests time',
    testsuite: 'errors failures name skipped tests time',
    property: 'name value',
    testcase: 'classname name time',
    failure: 'message type',
    error: 'message type',
    skipped: 'message',
  });
});

test('the full form keeps its other attributes', () => {
  expect(attributesOf(junitOf(sampleResults()))).toMatchObject({
    testsuites: 'errors failures name skipped tests time',
    testsuite: 'errors failures name skipped tests time timestamp',
    testcase: 'classname file line name time',
  });
});

test("a case has its scenario's seconds, and a suite their sum", () => {
  const results = sampleResults();
  const [first] = results.scenarios;
  results.scenarios = [1234.4, 20, undefined].map((milliseconds) => ({ ...first, milliseconds }));
  const times = [...junitOf(results).matchAll(/ time="([^"]*)"/g)].map(([, time]) => time);
  expect(times).toEqual(['4.210', '1.254', '1.234', '0.020', '0.000']);
});
