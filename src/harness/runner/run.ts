import { stripVTControlCharacters } from 'node:util';
import { quote } from 'shell-quote';
import { InputError } from '../../base/input-error.js';
import { memoized } from '../../base/memoized.js';
import { displayPath } from '../../base/package.js';
import type { Typed } from '../../secrets/typing.js';
import { createTarget } from '../../targets/create.js';
import type { Target, TargetOptions, TargetRecord } from '../../targets/target.js';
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
import { grade } from './grader.js';
import type { Outcome } from './outcome.js';
import { RunSecrets } from './secrets/run-secrets.js';

export interface RunOptions extends TargetOptions {
  /** As on the command line, such as `s3270:./my-emulator`. */
  target: string;
  selection: Selection;
  project: Project;
  baseline?: string;
  /** Rewrites the baseline to match this run, if the run can be trusted. */
  updateBaseline: boolean;
  strict: boolean;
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
  const unknown = unknownRequirements(plan.selected, catalogue);
  if (unknown.length > 0) throw InputError.of(unknown);
  const baseline = options.baseline === undefined ? undefined : new Baseline(options.baseline, updateBaseline);
  const suite = describeSuite(plan.all, catalogue.requirements);
  const exists = scenarioLookup(plan.all);

  const judge = ({ target, scenarios, partial }: Execution, secrets: RunSecrets): Results => {
    const judged = baseline ? scenarios.map((scenario) => baseline.apply(scenario)) : scenarios;
    const requirements = judgeRequirements(catalogue.requirements, judged);
    const milliseconds = Date.now() - started.getTime();
    return {
      format: 1,
      suite,
      target,
      run: { startedAt: started.toISOString(), milliseconds, strict, selection, partial },
      totals: totalsOf(judged),
      scenarios: judged,
      requirements,
      manuals: catalogue.manuals.filter(({ id }) => requirements.some(({ manual }) => manual === id)),
      stale: baseline?.stale(judged, (id) => exists(id) || secrets.standsForScenario(id)) ?? [],
    };
  };

  const target = await createTarget(options.target, options);
  const stop = (): Promise<void> => target.stop();
  signal?.addEventListener('abort', stop);
  try {
    const raw = await execute(target, plan.selected, options);
    const secrets = new RunSecrets({
      scenarios: plan.all,
      variables: options.secrets ?? [],
      typed: raw.typed,
      live: !!target.live,
    });
    const scenarios = raw.scenarios.map((scenario) => {
      // The baseline may know a scenario by its real id. A new entry takes the masked one.
      const id = baseline?.apply(scenario).baseline ? scenario.id : secrets.idOf(scenario.id);
      return { ...secrets.concealIn(scenario), id };
    });
    const execution = { ...raw, scenarios };
    let results = judge(execution, secrets);
    if (baseline && updateBaseline && !whyUntrustworthy(results)) {
      await baseline.update(execution.scenarios, results.stale);
      results = judge(execution, secrets);
    }
    results = secrets.concealRest(results);
    await target.conclude?.(describeTotals(results).split('\n').map(stripVTControlCharacters));
    return results;
  } finally {
    signal?.removeEventListener('abort', stop);
    await stop();
  }
}

interface Execution {
  target: TargetRecord;
  scenarios: ScenarioResult[];
  typed: Typed[];
  partial?: string;
}

async function execute(target: Target, selected: Scenario[], options: RunOptions): Promise<Execution> {
  const { project, timeoutMs, signal, onProgress } = options;
  const levels = new Map(project.catalogue.requirements.map(({ id, level }) => [id, level]));
  const shownPath = memoized(displayPath);
  const record = await target.start();
  const scenarios: ScenarioResult[] = [];
  const typed: Typed[] = [];
  const endedBy = await grade(selected, {
    target,
    stepFiles: project.stepFiles,
    capabilities: record.capabilities,
    timeoutMs,
    signal,
    onTyped: (each) => typed.push(each),
    onOutcome: (scenario, outcome) => {
      const level = strictestLevel(scenario.requirements.map((id) => levels.get(id) as Level));
      scenarios.push(resultOf(scenario, shownPath(scenario.file), level, outcome, options.target));
      onProgress?.(scenarios.length, selected.length);
    },
  });
  // A run in which any scenario has no verdict is partial, whatever the cause.
  const partial = scenarios.length < selected.length ? (endedBy ?? 'A scenario gave no verdict.') : undefined;
  return { target: record, scenarios, typed: [...typed, ...(target.live?.typed ?? [])], partial };
}

function resultOf(scenario: Scenario, file: string, level: Level, outcome: Outcome, target: string): ScenarioResult {
  const { id, name, requirements, location } = scenario;
  const result = { id, name, file, line: location.line, requirements, level };
  if (!('failure' in outcome)) return { ...result, ...outcome };
  const steps = scenario.steps.map(({ keyword, text }) => keyword + text);
  const word = (text: string): string => (/^[\w./:-]+$/.test(text) ? text : quote([text]));
  const rerun = `greenbar run ${word(`${file}:${location.line}`)} --target ${word(target)}`;
  return { ...result, verdict: outcome.verdict, failure: { ...outcome.failure, steps, rerun } };
}
