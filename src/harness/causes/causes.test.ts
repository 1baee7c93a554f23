import { expect, test } from 'vitest';
import { failureOf, requirementOf, resultsOf, scenarioOf } from '../report/fixture.js';
import { judgeRequirements } from '../results/judge.js';
import type { Failure, Results, ScenarioResult } from '../results/results.js';
import { diagnose, diagnoseStored } from './diagnose.js';

const failing = (name: string, requirements: string[], more: Partial<Failure> = {}): ScenarioResult =>
  scenarioOf(name, { id: name, requirements, verdict: 'fail', failure: failureOf(more) });

function runOf(...scenarios: ScenarioResult[]): Results {
  const requirements = ['a', 'b', 'c'].map((id) => requirementOf(id));
  return resultsOf(scenarios, { requirements: judgeRequirements(requirements, scenarios) });
}

test("a failure in a set-up step is not charged to the scenario's rule", async () => {
  const { causes, requirements, summary } = await diagnose(
    runOf(failing('one', ['a'], { failedStep: 0 }), failing('two', ['b'], { failedStep: 0 }), failing('three', ['c'])),
    [],
  );
  expect(causes).toEqual([
    { requirement: 'set-up', example: 'one', scenarios: ['one', 'two'] },
    { requirement: 'c', example: 'three', scenarios: ['three'] },
  ]);
  expect(requirements.map(({ blockedBy }) => blockedBy)).toEqual(['set-up', 'set-up', undefined]);
  expect(summary).toMatchObject({ score: 0, coverage: 33.3 });
});

test('a requirement with one failure of its own is not blocked', async () => {
  const { scenarios, requirements } = await diagnose(
    runOf(failing('one', ['a'], { rule: 'b' }), failing('two', ['a'])),
    [],
  );
  expect(scenarios.map(({ blockedBy }) => blockedBy)).toEqual(['b', undefined]);
  expect(requirements[0]).not.toHaveProperty('blockedBy');
});

test('a failure that cites no requirement has a cause, and there is no score when all is blocked', async () => {
  const { causes, summary } = await diagnose(runOf(failing('mine', []), failing('one', ['a'], { rule: 'b' })), []);
  expect(causes?.map(({ requirement }) => requirement)).toEqual([null, 'b']);
  expect(summary).toMatchObject({ score: null, coverage: 0 });
});

test('stored causes that leave out a failure, and a stored score, are not taken on trust', async () => {
  const summary = { score: 100, coverage: 100, families: [] };
  const results = await diagnoseStored({ ...runOf({ ...failing('one', ['a']), blockedBy: 'b' }), causes: [], summary });
  expect(results).toMatchObject({ causes: [{ requirement: 'a' }], summary: { score: 0 } });
  expect(results.scenarios[0]).not.toHaveProperty('blockedBy');
});
