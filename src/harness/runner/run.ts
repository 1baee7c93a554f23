import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../../base/input-error.js';
import { memoized } from '../../base/memoized.js';
import { displayPath } from '../../base/package.js';
import { diagnose } from '../causes/diagnose.js';
import { describeTotals } from '../report/console.js';
import { Baseline } from '../results/baseline.js';
import { whyUntrustworthy } from '../results/exit-status.js';
import { judgeRequirements, strictestLevel, totalsOf } from '../results/judge.js';
import type { Results, ScenarioResult } from '../results/results.js';
import type { Level } from '../suite/catalogue.js';
import { describeSuite } from '../suite/describe.js';
import { scenarioLookup } from '../suite/lookup.js';
import type { Project } from '../suite/project.js';
import type { Scenario } from '../suite/scenario.js';
import { select, type Selection } from '../suite/select.js';
import { unknownRequirements } from '../suite/tags.js';
import type { Outcome } from './outcome.js';
import { RunSecrets } from './secrets/run-secrets.js';
import { joinCommand } from '../../targets/command.js';
import { kindOf } from '../../targets/create.js';
import { failsRun } from '../results/score.js';
import { executionHere, type Executed, type Execution, type ExecutionOptions } from './execution.js';
import { stepsOf } from './failed-steps.js';
import { HangWatch } from './hangs.js';
import { lostSteps, unsetSecrets } from './mistakes.js';

export interface RunOptions extends Omit<ExecutionOptions, 'stepFiles'> {
  selection: Selection;
  project: Project;
  baseline?: string;
  /** Rewrites the baseline to match this run, if the run can be trusted. */
  updateBaseline: boolean;
  strict: boolean;
  /** Ends the run at the first scenario that fails it. */
  failFast?: boolean;
  /** How many copies of the target run at once. */
  parallel?: number;
  minCoverage?: number;
  /** What follows the scenario in the command that runs a failure again. */
  rerunFlags?: string[];
  /** Environment variables whose values must appear in no output, besides those that the steps name. */
  secrets?: string[];
  /** Ends the run early. Its reason becomes `run.partial`. */
  signal?: AbortSignal;
  onProgress?(done: number, total: number): void;
}

/** Runs scenarios against a target. Throws an InputError or a StartError if the run cannot be made. */
export async function run(options: RunOptions): Promise<Results> {
  const { project, selection, strict, signal, updateBaseline } = options;
  const { catalogue } = project;
  const started = new Date();
  const plan = select(selection);
  const problems = [
    ...unknownRequirements(plan.selected, catalogue),
    ...(await lostSteps(plan.files, project.stepFiles)),
    ...unsetSecrets(plan.selected),
  ];
  if (problems.length > 0) throw InputError.of(problems);
  const baseline =
    options.baseline === undefined ? undefined : new Baseline(options.baseline, updateBaseline, kindOf(options.target));
  const suite = describeSuite(plan.all, catalogue.requirements);
  const exists = scenarioLookup(plan.all);

  const judge = ({ record: target, scenarios, partial, failedFast }: Ran, secrets: RunSecrets): Results => {
    const judged = baseline ? scenarios.map((scenario) => baseline.apply(scenario)) : scenarios;
    const requirements = judgeRequirements(catalogue.requirements, judged);
    const milliseconds = Date.now() - started.getTime();
    return {
      format: 1,
      suite,
      target,
      run: {
        startedAt: started.toISOString(),
        milliseconds,
        strict,
        selection,
        partial,
        failedFast,
        minCoverage: options.minCoverage,
      },
      totals: totalsOf(judged),
      scenarios: judged,
      requirements,
      manuals: catalogue.manuals.filter(({ id }) => requirements.some(({ manual }) => manual === id)),
      stale: baseline?.stale(judged, (id) => exists(id) || secrets.standsForScenario(id)) ?? [],
    };
  };

  const execution = await executionFor(options);
  const stop = (): Promise<void> => execution.stop();
  signal?.addEventListener('abort', stop);
  try {
    const raw = await execute(execution, plan.selected, options, baseline);
    const secrets = new RunSecrets({
      scenarios: plan.all,
      variables: options.secrets ?? [],
      typed: raw.typed,
      live: raw.live,
    });
    const scenarios = raw.scenarios.map((scenario) => {
      // The baseline may know a scenario by its real id. A new entry takes the masked one.
      const id = baseline?.apply(scenario).baseline ? scenario.id : secrets.idOf(scenario.id);
      return { ...secrets.concealIn(scenario), id };
    });
    const ran = { ...raw, scenarios };
    let results = judge(ran, secrets);
    if (baseline && updateBaseline && !results.run.partial && !whyUntrustworthy(results)) {
      await baseline.update(ran.scenarios, results.stale);
      results = judge(ran, secrets);
    }
    const untraced = raw.live || signal?.aborted;
    results = await diagnose(secrets.concealRest(results), plan.selected, { stepFiles: project.stepFiles, untraced });
    await execution.conclude(describeTotals(results).split('\n').map(stripVTControlCharacters));
    return results;
  } finally {
    signal?.removeEventListener('abort', stop);
    await stop();
  }
}

async function executionFor(options: RunOptions): Promise<Execution> {
  const { project, selection, signal, onProgress, parallel = 1, ...rest } = options;
  const given = { ...rest, stepFiles: project.stepFiles };
  return parallel > 1
    ? (await import('./parallel/workers.js')).executionInWorkers(parallel, given)
    : executionHere(given);
}

interface Ran extends Executed {
  /** In the order of the selection. */
  scenarios: ScenarioResult[];
  partial?: string;
  failedFast?: boolean;
}

const FAILED_FAST = 'The run ended at its first failure, as --fail-fast asks.';

async function execute(
  execution: Execution,
  selected: Scenario[],
  options: RunOptions,
  baseline?: Baseline,
): Promise<Ran> {
  const { project, timeoutMs, strict, failFast, signal, onProgress } = options;
  const levels = new Map(project.catalogue.requirements.map(({ id, level }) => [id, level]));
  const shownPath = memoized(displayPath);
  const results = new Map<Scenario, ScenarioResult>();
  const enough = new AbortController();
  // Each check of an application waits for the whole time-out before it fails, so there a time-out is no sign of a hang.
  const hangs = kindOf(options.target) === 'host' ? undefined : new HangWatch(timeoutMs);
  const executed = await execution.run(selected, {
    signal,
    enough: enough.signal,
    onOutcome: (scenario, outcome) => {
      const level = strictestLevel(scenario.requirements.map((id) => levels.get(id) as Level));
      const result = resultOf(scenario, shownPath(scenario.file), level, outcome, options);
      results.set(scenario, result);
      onProgress?.(results.size, selected.length);
      const reason =
        failFast && failsRun(baseline?.apply(result) ?? result, strict) ? FAILED_FAST : hangs?.note(outcome);
      if (reason) enough.abort(reason);
    },
  });
  const scenarios = selected.flatMap((scenario) => results.get(scenario) ?? []);
  if (scenarios.length === selected.length) return { ...executed, scenarios };
  // A run in which any scenario has no verdict is partial, whatever the cause.
  const partial: string = executed.endedBy ?? enough.signal.reason ?? 'A scenario gave no verdict.';
  return { ...executed, scenarios, partial, failedFast: partial === FAILED_FAST || undefined };
}

function resultOf(
  scenario: Scenario,
  file: string,
  level: Level,
  outcome: Outcome,
  options: RunOptions,
): ScenarioResult {
  const { id, formerly, name, requirements, location } = scenario;
  const result = { id, ...(formerly.length > 0 && { formerly }), name, file, line: location.line, requirements, level };
  if (!('failure' in outcome)) return { ...result, ...outcome };
  const { target, rerunFlags = ['--target', target] } = options;
  const steps = stepsOf(scenario, outcome.failure.failedStep, kindOf(target) === 'host');
  const rerun = `npx --no greenbar run ${joinCommand([`${file}:${location.line}`, ...rerunFlags])}`;
  return { ...result, ...outcome, failure: { ...outcome.failure, steps, rerun } };
}
