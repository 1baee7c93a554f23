import { dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { describeRun } from '../../harness/report/console.js';
import type { JunitForm } from '../../harness/report/junit.js';
import { clearReportFolder } from '../../harness/report/report-folder.js';
import { writeReports } from '../../harness/report/write.js';
import { exitStatusOf, whyUntrustworthy, type ExitStatus } from '../../harness/results/exit-status.js';
import type { Results } from '../../harness/results/results.js';
import { run } from '../../harness/runner/run.js';
import { loadEnvironment } from '../../harness/suite/environment-file.js';
import { loadProject } from '../../harness/suite/project.js';
import { parseShard, readSettings, type Settings } from '../../harness/suite/settings.js';
import { kindOf } from '../../targets/create.js';
import { progressBar } from '../progress.js';
import { rerunFlagsOf } from './rerun.js';

export interface RunFlags extends Settings {
  config?: string;
  name?: string;
  failFast?: boolean;
  junit?: JunitForm;
  updateBaseline?: boolean;
  verbose?: boolean;
  watch?: boolean;
}

const DEFAULT_TIMEOUT_SECONDS = 10;

/** One run, from reading the settings to writing the report. */
export async function runOnce(paths: string[], flags: RunFlags, signal: AbortSignal): Promise<ExitStatus> {
  if (flags.out) clearReportFolder(flags.out);
  const settings = { ...readSettings(flags.config), ...flags };
  const folder = settings.file ? relative('', dirname(settings.file)) : '';
  const { target = 'builtin', tags, name, shard, updateBaseline = false, strict = false } = settings;
  const out = settings.out ?? join(folder, 'reports', kindOf(target));
  if (!flags.out) clearReportFolder(out);
  const baseline =
    settings.baseline ?? (updateBaseline ? join(folder, 'reports', 'baselines', `${kindOf(target)}.yaml`) : undefined);
  checkSharing(target, settings, flags);
  if (flags.trace === 'on' && kindOf(target) !== 'host')
    console.error('Only an application on host: gets a film strip.');
  const launch = launchFor(target, settings, flags);
  if (folder && !flags.config) console.error(`The settings are those of ${relative('', settings.file as string)}.`);

  const unload = await loadEnvironment(folder);
  const progress = progressBar('scenarios');
  let results: Results;
  try {
    results = await run({
      target,
      launch,
      // A command runs in the folder of whoever gave it.
      folder: (launch ? flags.launch : flags.target) ? undefined : folder || undefined,
      selection: { ...pathsOf(paths, settings), tags, name, shard: parseShard(shard) },
      project: loadProject(settings),
      baseline,
      updateBaseline,
      rerunFlags: rerunFlagsOf(flags, settings, out),
      strict,
      failFast: settings.failFast,
      parallel: settings.parallel,
      trace: settings.trace,
      retries: kindOf(target) === 'host' ? settings.retry : 0,
      minCoverage: settings.minCoverage,
      timeoutMs: (settings.timeout ?? DEFAULT_TIMEOUT_SECONDS) * 1000,
      host: settings.host,
      station: settings.station,
      secrets: settings.secrets,
      signal,
      onProgress: progress.update,
    });
  } catch (error) {
    throw signal.aborted ? new InputError(signal.reason) : error;
  } finally {
    progress.stop();
    unload();
  }

  console.log(describeRun(results, flags.verbose));
  await writeReports(results, out, flags.junit);
  const doubt = whyUntrustworthy(results);
  if (updateBaseline)
    console.log(`Baseline ${doubt || results.run.partial ? 'left as it was' : 'updated'}: ${baseline}`);
  console.log(`Report: ${join(out, 'index.html')}`);
  if (doubt) console.error(doubt);
  return exitStatusOf(results);
}

/** The settings' command goes with their own target, so it is passed over when --target names another kind. */
function launchFor(target: string, { launch }: Settings, flags: RunFlags): string | undefined {
  if (launch === undefined || ['listen', 'bsc', 'bsc-listen'].includes(kindOf(target))) return launch;
  if (flags.launch === undefined && flags.target) return undefined;
  throw new InputError(
    `--launch goes with a listen: target, such as listen:0, or a bsc: or bsc-listen: one, and not with ${target}.`,
  );
}

/** The paths to run, and whether they hold all of the project's own features. */
function pathsOf(given: string[], { features = [] }: Settings): { paths: string[]; whole?: boolean } {
  const paths = given.length > 0 ? given : features;
  const named = new Set(paths.map((path) => resolve(path)));
  const own = features.filter((path) => !path.startsWith('bundled'));
  const whole = own.length > 0 && features.every((path) => named.has(resolve(path)));
  return { paths, whole: whole || undefined };
}

/** Refuses --retry and --parallel where they cannot be had. */
function checkSharing(target: string, { parallel = 1, host }: Settings, { retry }: RunFlags): void {
  const kind = kindOf(target);
  if (retry && kind !== 'host') {
    throw new InputError('--retry is for an application on host:. An emulator that fails now and then has a fault.');
  }
  if (parallel === 1) return;
  if (kind.startsWith('bsc') || (kind === 'listen' && !/:0$/.test(target))) {
    throw new InputError(`--parallel needs a target that can be started twice, and ${target} has only the one port.`);
  }
  if (kind === 'host' && typeof host?.lu === 'string') {
    console.error(`Every copy asks for the LU ${host.lu}. Unless that is a pool, give a list of LUs in the settings.`);
  }
}
