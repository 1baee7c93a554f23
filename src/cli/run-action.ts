import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { InputError } from '../files/input-error.js';
import { describeFailure, describeTotals } from '../report/console.js';
import { screenText } from '../report/screen-text.js';
import { writeReports } from '../report/write.js';
import type { Results } from '../results/results.js';
import { run } from '../runner/run.js';
import { distrust, exitStatusOf } from '../runner/verdicts.js';
import { loadProject } from '../suite/project.js';
import { parseShard, readSettings, type Settings } from '../suite/settings.js';
import { kindOf } from '../targets/create.js';
import { interruption } from './interrupt.js';
import { progressBar } from './progress.js';

const DEFAULT_TIMEOUT_SECONDS = 10;
/** Each scenario takes a new path through the code, so V8 keeps recompiling it. Less inlining makes that cheaper. */
const LESS_INLINING = '--max-inlined-bytecode-size=30';

export async function runAction(paths: string[], flags: Settings & { updateBaseline?: boolean }): Promise<void> {
  setFlagsFromString(LESS_INLINING);
  const settings = { ...readSettings(), ...flags };
  const { target = 'builtin', tags, shard, updateBaseline = false, strict = false } = settings;
  const out = settings.out ?? join('reports', kindOf(target));
  const baseline =
    settings.baseline ?? (updateBaseline ? join('reports', 'baselines', `${kindOf(target)}.yaml`) : undefined);
  const progress = progressBar('scenarios');
  const signal = interruption();
  const results = await run({
    target,
    selection: { paths: paths.length > 0 ? paths : (settings.features ?? []), tags, shard: parseShard(shard) },
    project: loadProject(settings),
    baseline,
    updateBaseline,
    strict,
    timeoutMs: (settings.timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
    host: settings.host,
    secrets: settings.secrets,
    signal,
    onProgress: progress.update,
  })
    .catch((error: unknown) => Promise.reject(signal.aborted ? new InputError(signal.reason) : error))
    .finally(progress.stop);

  print(results);
  await writeReports(results, out);
  const doubt = distrust(results);
  if (updateBaseline) console.log(`Baseline ${doubt ? 'left as it was' : 'updated'}: ${baseline}`);
  console.log(`Report: ${join(out, 'index.html')}`);
  if (doubt) console.error(doubt);
  process.exitCode = exitStatusOf(results);
}

function print(results: Results): void {
  // An application's screen is not to be had from the scenario, as an emulator's is.
  const live = results.target.capabilities.includes('live-host');
  for (const scenario of results.scenarios) {
    if (scenario.verdict !== 'fail' && scenario.verdict !== 'error') continue;
    console.log(`${describeFailure(results, scenario)}\n`);
    if (live && scenario.failure?.screen) console.log(`${screenText(scenario.failure.screen)}\n`);
  }
  console.log(describeTotals(results));
}
