import type { ScenarioResult } from '../results/results.js';
import type { Requirement } from '../suite/catalogue.js';
import { faultsOf } from './faults.js';
import type { Tracing } from './footprints.js';
import { Namer } from './naming.js';
import { trialsOf } from './trials.js';

/** Failures that have one fault. It has no rule if all of them are in set-up steps. */
export interface Explained {
  rule?: string;
  failures: ScenarioResult[];
}

/** Sorts the failures that were traced into faults, and names the rule that each fault breaks. */
export async function explain(
  results: ScenarioResult[],
  requirements: Requirement[],
  tracing: Tracing,
  inSetUp: (failure: ScenarioResult) => boolean,
): Promise<Explained[]> {
  const trials = trialsOf(results, tracing);
  const namer = new Namer(trials, requirements);
  const ungraded = new Set(requirements.flatMap(({ id, level }) => (level === 'info' ? id : [])));
  return (await faultsOf(trials, tracing)).map((fault) => {
    const failures = fault.failures.map(({ result }) => result);
    const cited = [...new Set(failures.flatMap((failure) => (inSetUp(failure) ? [] : failure.requirements)))];
    // A rule that is never graded must not take graded ones out of the score.
    const graded = cited.filter((id) => !ungraded.has(id));
    return { rule: namer.ruleOf(fault, graded.length > 0 ? graded : cited), failures };
  });
}
