import { stripVTControlCharacters as plain } from 'node:util';
import { expect, test } from 'vitest';
import { describeFailure, describeTotals } from './console.js';
import { failureOf, HOSTILE_SHOWN, hostileResults, resultsOf, sampleResults, scenarioOf } from './fixture.js';

test('a failure gives its source, failed step, exchange, baseline reason and command', () => {
  const results = sampleResults();
  const text = plain(describeFailure(results, results.scenarios[2]));
  expect(text).toContain('rb.all (must): All of the buffer is sent.\n    GA33-1575, Read Buffer Command, p. 2-5');
  expect(text).toContain('✗ Then row 1 is');
  expect(text).toContain("terminal AID(Enter) AT(4,17) SBA(4,13) 'JOHN'");
  expect(text).toContain('Baseline: Attributes are sent as blanks.');
  expect(text).toContain('Rerun: greenbar run features/display/orders.feature:12');
  expect(text.length).toBeLessThan(1000);
});

test('the caret is under both differences, even at different offsets', () => {
  const comparison = { expected: '7D ... C1', actual: '7D 40 40 11 C2', expectedAt: 7, actualAt: 12 };
  const scenario = scenarioOf('a', { verdict: 'fail', failure: failureOf({ comparison }) });
  expect(plain(describeFailure(resultsOf([scenario]), scenario))).toContain(
    ['  expected      "7D ... C1"', '  actual   "7D 40 40 11 C2"', '                        ^ first'].join('\n'),
  );
});

test('the totals end in a plain line, after the known failures and errors', () => {
  expect(describeTotals(sampleResults()).split('\n').slice(-2)).toEqual([
    '1 known failure, 1 harness error',
    '3 passed, 3 failed, 1 skipped',
  ]);
  const passes = Array.from({ length: 1200 }, () => scenarioOf('a'));
  expect(describeTotals(resultsOf(passes))).toBe('1200 passed, 0 failed, 0 skipped');
});

test('stale entries and an early end are stated, and no control character gets through', () => {
  const results = hostileResults();
  const text = plain(`${describeFailure(results, results.scenarios[1])}\n${describeTotals(results)}`);
  expect(text).toContain(`1 stale baseline entry:\n  ${HOSTILE_SHOWN} now passes`);
  expect(text).toContain(`Partial run, ended early: ${HOSTILE_SHOWN}`);
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
});
