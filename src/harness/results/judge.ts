import { LEVELS, type Level, type Requirement } from '../suite/catalogue.js';
import type { RequirementResult, ScenarioResult, Totals, Verdict } from './results.js';

/** A requirement takes the first of these that any of its scenarios has, so it is judged by those that could run. */
const WORST_FIRST: Verdict[] = ['error', 'fail', 'known', 'pass', 'skip'];

export function strictestLevel(levels: Level[]): Level {
  return LEVELS.find((level) => levels.includes(level)) ?? 'must';
}

export function totalsOf(scenarios: ScenarioResult[]): Totals {
  const totals: Totals = { pass: 0, fail: 0, known: 0, skip: 0, error: 0 };
  for (const { verdict } of scenarios) totals[verdict]++;
  return totals;
}

/** The verdict of each requirement that a scenario cites, in the order of `requirements`. */
export function judgeRequirements(requirements: Requirement[], scenarios: ScenarioResult[]): RequirementResult[] {
  const worst = new Map<string, number>();
  for (const { requirements: cited, verdict } of scenarios) {
    for (const id of cited) worst.set(id, Math.min(worst.get(id) ?? Infinity, WORST_FIRST.indexOf(verdict)));
  }
  return requirements.flatMap((requirement) => {
    const rank = worst.get(requirement.id);
    return rank === undefined ? [] : [{ ...requirement, verdict: WORST_FIRST[rank] }];
  });
}
