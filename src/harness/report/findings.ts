import { groupBy } from '../../base/group-by.js';
import { counted } from '../../base/text.js';
import { failedScenarios, SET_UP } from '../results/causes.js';
import type { Cause, Results } from '../results/results.js';
import { failsRun } from '../results/score.js';
import { citationOf, type Citation } from './citation.js';
import { failuresOf, type FailedScenario } from './failures.js';

/** A cause, as the reports show it. */
export interface Finding {
  /** Absent where the scenarios cite no requirement, or fail in a set-up that names none. */
  rule?: Citation;
  /** What is wrong, in plain words. */
  title: string;
  /** The simplest failure. If the baseline knows that one and not all the others, the first that is new. */
  example: FailedScenario;
  others: FailedScenario[];
  /** The baseline knows every one of the failures. */
  known: boolean;
}

export const FINDINGS_TITLE = 'Fix these first';

/** For results whose causes were never worked out. */
function byOwnRule(results: Results): Cause[] {
  return [...groupBy(failedScenarios(results), ({ id, requirements }) => [requirements[0] ?? id]).values()].map(
    (all) => ({ requirement: all[0].requirements[0] ?? null, example: all[0].id, scenarios: all.map(({ id }) => id) }),
  );
}

/** Those that fail the run, then other new ones, then the known. Among equals, the one that explains most is first. */
export function findingsOf(results: Results): Finding[] {
  const failures = new Map(failuresOf(results).map((scenario) => [scenario.id, scenario]));
  const findings = (results.causes ?? byOwnRule(results)).flatMap(({ requirement, example: id, scenarios }) => {
    const all = [...new Set([id, ...scenarios])].flatMap((each) => failures.get(each) ?? []);
    if (all.length === 0) return [];
    const example = all.find(({ verdict }) => verdict === 'fail') ?? all[0];
    const rule = requirement === null ? undefined : citationOf(results, requirement);
    const title = rule?.text ?? (requirement === SET_UP ? 'A set-up step fails.' : example.name);
    const others = all.filter((each) => each !== example);
    return { rule, title, example, others, known: example.verdict === 'known' };
  });
  const rank = ({ example, others, known }: Finding): number =>
    known ? 2 : [example, ...others].some((each) => failsRun(each, results.run.strict)) ? 0 : 1;
  return findings.sort((a, b) => rank(a) - rank(b));
}

/** Such as "fails 3 scenarios, and holds back 23 more". */
export function describeReach({ example, others }: Finding): string {
  const held = [example, ...others].filter(({ blockedBy }) => blockedBy).length;
  const own = others.length + 1 - held;
  if (own === 0) return `holds back ${counted(held, 'scenario')}`;
  return `fails ${counted(own, 'scenario')}${held > 0 ? `, and holds back ${held} more` : ''}`;
}

/** Such as "1 cause of 26 failed scenarios". */
export function describeFindings(findings: Finding[]): string {
  const failed = findings.reduce((sum, { others }) => sum + others.length + 1, 0);
  return `${counted(findings.length, 'cause')} of ${counted(failed, 'failed scenario')}`;
}
