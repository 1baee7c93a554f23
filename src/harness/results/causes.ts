import { groupBy } from '../../base/group-by.js';
import { familiesOf } from './claimed.js';
import type { Cause, RequirementResult, Results, ScenarioResult } from './results.js';
import { figuresOf, headlineOf, isFailure } from './score.js';

/** Stands for a requirement where a set-up step fails, and nothing shows which rule it broke. */
export const SET_UP = 'set-up';

export function failedScenarios({ scenarios }: Pick<Results, 'scenarios'>): ScenarioResult[] {
  return scenarios.filter(({ verdict }) => isFailure(verdict));
}

/** The results' own causes, if each failed scenario is in exactly one of them. */
export function storedCauses(results: Results): Cause[] | undefined {
  const { causes } = results;
  const listed = causes?.flatMap(({ scenarios }) => scenarios).sort();
  const failed = failedScenarios(results).map(({ id }) => id);
  const whole = JSON.stringify(listed) === JSON.stringify(failed.sort());
  return whole && causes?.every(({ example, scenarios }) => scenarios.includes(example)) ? causes : undefined;
}

function blocked(requirement: RequirementResult, citing: ScenarioResult[]): RequirementResult {
  const { blockedBy, ...rest } = requirement;
  const failed = failedScenarios({ scenarios: citing });
  const explained = isFailure(requirement.verdict) && failed.every((scenario) => scenario.blockedBy);
  return explained ? { ...rest, blockedBy: failed[0]?.blockedBy } : rest;
}

/** The results with these causes, and with all that follows from them: what is blocked, and the summary. */
export function withCauses(results: Results, causes: Cause[]): Results {
  const ruleOf = new Map(causes.flatMap(({ requirement, scenarios }) => scenarios.map((id) => [id, requirement])));
  const scenarios = results.scenarios.map(({ blockedBy, ...scenario }): ScenarioResult => {
    const rule = ruleOf.get(scenario.id);
    return rule && !scenario.requirements.includes(rule) ? { ...scenario, blockedBy: rule } : scenario;
  });
  const citing = groupBy(scenarios, (scenario) => scenario.requirements);
  const requirements = results.requirements.map((each) => blocked(each, citing.get(each.id) ?? []));
  const judged = { ...results, scenarios, requirements };
  const summary = { ...figuresOf(headlineOf(judged).score), families: familiesOf(results.target.capabilities) };
  // A reader of the file meets the summary and the causes before the thousands of scenarios.
  const { format, suite, target, run, totals } = results;
  return Object.assign({ format, suite, target, run, totals, summary, causes }, judged, { summary, causes });
}
