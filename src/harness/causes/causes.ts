import { groupBy } from '../../base/group-by.js';
import { failedScenarios, SET_UP } from '../results/causes.js';
import type { Cause, Results, ScenarioResult } from '../results/results.js';
import type { Scenario } from '../suite/scenario.js';
import type { Tracing } from './footprints.js';

export type Judged = Pick<Results, 'scenarios' | 'requirements'>;

/** Failures with the same key have one cause. */
interface Blame {
  key: string;
  requirement: string | null;
}

/** Whether the step that failed is a Given, or one of a Background. Without the scenario, only keywords can tell. */
function failsInSetUp({ failure }: ScenarioResult, scenario?: Scenario): boolean {
  const at = failure?.failedStep;
  if (!failure || at === undefined) return false;
  if (scenario)
    return scenario.pickle.steps[at].type === 'Context' || scenario.steps[at].location.line < scenario.titleLine;
  return !!failure.steps
    .slice(0, at + 1)
    .findLast((step) => /^(Given|When|Then|\*) /.test(step))
    ?.startsWith('Given');
}

/** One that is not blocked, then the one that does least before it fails. */
function simplest(failures: ScenarioResult[], requirement: string | null): ScenarioResult {
  const own = failures.filter(({ requirements }) => requirements.includes(requirement as string));
  const lengthOf = ({ failure }: ScenarioResult): number =>
    (failure?.steps ?? []).slice(0, (failure?.failedStep ?? Infinity) + 1).join().length;
  return (own.length > 0 ? own : failures).reduce((a, b) => (lengthOf(b) < lengthOf(a) ? b : a));
}

const folderOf = ({ id }: ScenarioResult): string => id.split('/')[0];

/** The scenarios that can tell what the failures have in common. None if they all cite the same rules. */
function worthTracing(results: ScenarioResult[]): ScenarioResult[] {
  const evidence = results.filter(
    ({ verdict, requirements, failure }) =>
      verdict !== 'skip' && verdict !== 'error' && requirements.length > 0 && !failure?.rule,
  );
  const failed = failedScenarios({ scenarios: evidence });
  if (new Set(failed.flatMap(({ requirements }) => requirements)).size < 2 || failed.length < 2) return [];
  const folders = new Set(failed.map(folderOf));
  return evidence.filter((result) => folders.has(folderOf(result)));
}

/**
 * The causes of a run's failures. `known` has the scenarios by id, as far as they are to be had. `trace` follows some of
 * them on the reference emulator; where it gives nothing, each failure is its own rule's.
 */
export async function causesOf(
  { scenarios: results, requirements }: Judged,
  known: Map<string, Scenario>,
  trace: (scenarios: Scenario[]) => Promise<Tracing | undefined>,
): Promise<Cause[]> {
  const inSetUp = (failure: ScenarioResult): boolean => failsInSetUp(failure, known.get(failure.id));
  const evidence = worthTracing(results.filter(({ id }) => known.has(id)));
  // The passes go first, so that what the emulator works out only once is not taken for a trait of a failure.
  const ordered = [...evidence.filter(({ failure }) => !failure), ...evidence.filter(({ failure }) => failure)];
  const tracing = evidence.length > 0 ? await trace(ordered.map(({ id }) => known.get(id) as Scenario)) : undefined;
  const faults = tracing ? await (await import('./explain.js')).explain(evidence, requirements, tracing, inSetUp) : [];
  const faultOf = new Map(faults.flatMap((fault) => fault.failures.map((failure) => [failure, fault])));
  const broken = new Set(faults.map(({ rule }) => rule));

  const blameOf = (failed: ScenarioResult): Blame => {
    const { id, requirements: cited, failure } = failed;
    const fault = faultOf.get(failed);
    // A rule that is known to be broken is charged with its own scenarios, whatever else fails them.
    const own =
      inSetUp(failed) || cited.includes(fault?.rule as string) ? undefined : cited.find((each) => broken.has(each));
    const rule = failure?.rule ?? own ?? fault?.rule ?? (inSetUp(failed) ? undefined : cited[0]);
    if (rule !== undefined && cited.length > 0) return { key: rule, requirement: rule };
    if (!inSetUp(failed)) return { key: `#${id}`, requirement: null };
    // Set-up failures are alike if they have one fault, or else if one step fails in one way.
    const way =
      fault && fault.failures.length > 1
        ? fault.failures[0].id
        : [failure?.steps[failure.failedStep ?? 0], failure?.message];
    return { key: JSON.stringify([cited.length > 0, way]), requirement: cited.length > 0 ? SET_UP : null };
  };
  const blamed = failedScenarios({ scenarios: results }).map((failure) => ({ failure, ...blameOf(failure) }));
  const ran = groupBy(results, ({ verdict, requirements }) => (verdict === 'skip' ? [] : requirements));
  /** Of two causes that explain as much, the rule that has fewer other scenarios is the more surely broken. */
  const breadthOf = ({ requirement }: Cause): number => ran.get(requirement as string)?.length ?? 0;
  return [...groupBy(blamed, ({ key }) => [key]).values()]
    .map((group): Cause => {
      const [{ requirement }] = group;
      const failures = group.map(({ failure }) => failure);
      return { requirement, example: simplest(failures, requirement).id, scenarios: failures.map(({ id }) => id) };
    })
    .sort((a, b) => b.scenarios.length - a.scenarios.length || breadthOf(a) - breadthOf(b));
}
