import { InvalidArgumentError, type Command } from 'commander';
import { join } from 'node:path';
import { InputError } from '../base/input-error.js';
import { describeFailure, describeTotals } from '../harness/report/console.js';
import { screenText } from '../harness/report/screen-text.js';
import { writeReports } from '../harness/report/write.js';
import { exitStatusOf, whyUntrustworthy } from '../harness/results/exit-status.js';
import type { Results } from '../harness/results/results.js';
import { run } from '../harness/runner/run.js';
import { loadProject } from '../harness/suite/project.js';
import { parseShard, readSettings, type Settings } from '../harness/suite/settings.js';
import { kindOf } from '../targets/create.js';
import { interruption } from './interrupt.js';
import { progressBar } from './progress.js';

const EXAMPLE = `
Targets:
  builtin                  the reference emulator
  listen:[ADDRESS:]PORT    any TN3270 emulator that you point at this port
  s3270[:COMMAND]          a program that speaks s3270's scripting protocol
  exec:COMMAND             an adapter in any language, for any device family
  browser:CONFIG.yaml      a web terminal
  pr3287[:COMMAND]         a printer like pr3287, over TN3270E (pr3287-tn3270: over plain TN3270)
  host:HOST:PORT           an application on a live host, through the reference terminal

Exit status: 0 all as expected; 1 a must failed (with --strict, a should too) or the baseline is stale;
2 the run could not be made or trusted.

Example:
  greenbar run bundled:display --target s3270 --baseline known-failures.yaml --update-baseline`;

export function addCommand(program: Command): void {
  program
    .command('run')
    .description('run scenarios against an emulator and write the report')
    .argument(
      '[paths...]',
      'feature files, folders or FILE:LINE (default: those of greenbar.yaml, or the bundled suite)',
    )
    .option('--target <target>', 'the emulator to grade, from the list below (default: builtin)')
    .option('--tags <expression>', 'run only the scenarios that match, such as "not @needs:alarm"')
    .option('--out <folder>', 'where the report goes (default: reports/<target>)')
    .option('--baseline <file>', 'the known failures')
    .option('--update-baseline', 'rewrite the baseline to match this run')
    .option('--shard <i/n>', 'run the i-th of n equal parts')
    .option('--strict', 'let a failed should fail the run')
    .option('--timeout <seconds>', 'the longest wait for one answer from the target (default: 10)', seconds)
    .addHelpText('after', EXAMPLE)
    .action((paths, flags) => runAction(paths, flags));
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0, up to 86400.');
}

const DEFAULT_TIMEOUT_SECONDS = 10;

async function runAction(paths: string[], flags: Settings & { updateBaseline?: boolean }): Promise<void> {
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
  const doubt = whyUntrustworthy(results);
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
