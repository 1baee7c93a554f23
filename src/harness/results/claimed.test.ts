import { expect, test } from 'vitest';
import { lacksOf } from '../report/facts.js';
import { requirementOf, resultsOf, scenarioOf } from '../report/fixture.js';
import { withCauses } from './causes.js';
import { judgeRequirements } from './judge.js';
import type { Results, ScenarioResult, Verdict } from './results.js';

const ran = (id: string, rule: string, verdict: Verdict) => scenarioOf(id, { id, requirements: [rule], verdict });
const skipped = (id: string, rule: string, lack: string) => ({ ...ran(id, rule, 'skip'), missing: [lack] });

function runOf(capabilities: string[], ...scenarios: ScenarioResult[]): Results {
  const requirements = judgeRequirements(
    [...'abcd'].map((id) => requirementOf(id)),
    scenarios,
  );
  const target = { name: 'acme', version: '1', options: [], capabilities };
  return withCauses(resultsOf(scenarios, { requirements, target }), []);
}

test('coverage is of the claimed families, whichever capability a skip happens to name', () => {
  const scenarios = [
    skipped('extended/x#1', 'b', 'extended-data-stream'),
    skipped('printer/x#1', 'c', 'extended-data-stream'),
    skipped('graphics/x#1', 'd', 'graphics'),
  ];
  const display = runOf(['display'], ran('display/x#1', 'a', 'pass'), ...scenarios);
  expect(display.summary).toEqual({ score: 100, coverage: 50, families: ['display'] });
  expect(lacksOf(display)).toEqual([{ name: 'extended-data-stream', count: 1, requirements: 1 }]);
  const printer = runOf(['printer'], ran('printer/x#2', 'a', 'pass'), ...scenarios);
  expect(printer.summary).toEqual({ score: 100, coverage: 50, families: ['printer'] });
});

test.each([
  ['pass', 100],
  ['fail', 0],
] as const)('a requirement that could partly run is graded when that part is a %s', (verdict, score) => {
  const { summary } = runOf(['display'], ran('display/x#1', 'a', verdict), skipped('display/x#2', 'a', 'keyboard'));
  expect(summary).toMatchObject({ score, coverage: 100 });
});
