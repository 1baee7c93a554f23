// `greenbar run --watch`. A rerun stays in this process, which is what makes it quick.
import { watch as watchFiles } from 'chokidar';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { pathWithin } from '../../base/package.js';
import { environmentFiles } from '../../harness/suite/environment-file.js';
import { findSettings } from '../../harness/suite/find-settings.js';
import { readSettings, type Settings } from '../../harness/suite/settings.js';
import { splitCommand } from '../../targets/program.js';
import { StartError } from '../../targets/target.js';
import { runOnce, type RunFlags } from './once.js';

/** An editor saves a file in several writes. */
const SETTLE_MS = 15;
/** Set in a process that another has started, and will start again when it exits with RELOAD. */
const SUPERVISED = 'GREENBAR_WATCHED';
const RELOAD = 75;
const CODE = /\.[cm]?[jt]s$/;

interface Inputs {
  paths: string[];
  /** Among them, the user's step files and folders. */
  steps: string[];
}

function inputsOf(paths: string[], flags: RunFlags): Inputs {
  const attempt = <T>(read: () => T): T | undefined => {
    try {
      return read();
    } catch (error) {
      // The run reports it.
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  const file = flags.config ?? attempt(findSettings) ?? 'greenbar.yaml';
  const settings: Settings = { ...attempt(() => readSettings(flags.config)), ...flags };
  const { features = [], steps = [], requirements = [], baseline, target = '' } = settings;
  const command = attempt(() => splitCommand(settings.launch ?? target.replace(/^[^:]*:?/, ''))) ?? [];
  const ofTarget = command
    .map((word) => resolve(flags.target ? '' : dirname(file), word))
    .filter((path) => existsSync(path) && statSync(path).isFile());
  const all = [
    ...(paths.length > 0 ? paths : features).map((path) => path.replace(/:\d+$/, '')),
    ...[file, ...environmentFiles(dirname(file)), ...steps, ...requirements, ...ofTarget],
    ...(baseline && !flags.updateBaseline ? [baseline] : []),
  ];
  return { paths: all.map((path) => resolve(path)), steps: steps.map((path) => resolve(path)) };
}

/** Returns at Ctrl-C, with the last run's exit status set. */
export async function watch(paths: string[], flags: RunFlags, signal: AbortSignal): Promise<void> {
  if (!(await runUntilStepsChange(paths, flags, signal))) return;
  // Node cannot load a module twice, so changed steps need a new process.
  if (process.env[SUPERVISED]) process.exit(RELOAD);
  do process.exitCode = await runAgain(signal);
  while (process.exitCode === RELOAD);
}

async function runAgain(signal: AbortSignal): Promise<number> {
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [SUPERVISED]: '1' },
  });
  const hangUp = (): void => void (child.connected && child.disconnect());
  signal.addEventListener('abort', hangUp);
  const [status] = await once(child, 'exit');
  signal.removeEventListener('abort', hangUp);
  return status ?? 2;
}

/** True if the steps changed; false at Ctrl-C. */
async function runUntilStepsChange(paths: string[], flags: RunFlags, interrupted: AbortSignal): Promise<boolean> {
  const stop = new AbortController();
  interrupted.addEventListener('abort', () => stop.abort(interrupted.reason));
  if (process.env[SUPERVISED]) process.once('disconnect', () => stop.abort('Interrupted.')).channel?.unref();
  const inputs = inputsOf(paths, flags);
  const changed = new Set<string>();
  let wake = (): void => {};
  // A report may be written inside a watched folder, so only these files count there.
  const matters = (path: string): boolean =>
    inputs.paths.includes(path) || /\.(feature|ya?ml)$/i.test(path) || CODE.test(path);
  const watcher = watchFiles(inputs.paths, { ignoreInitial: true, ignored: /[\\/](node_modules|\.git)$/ });
  watcher.on('all', (_, path) => {
    if (!matters(path) || (flags.updateBaseline && !inputs.paths.includes(path) && /\.ya?ml$/.test(path))) return;
    changed.add(path);
    wake();
  });
  stop.signal.addEventListener('abort', () => wake());
  try {
    await once(watcher, 'ready');
    while (!stop.signal.aborted) {
      process.exitCode = await runOnce(paths, flags, stop.signal).catch(report);
      if (!stop.signal.aborted) console.log('Watching for changes. Ctrl-C ends it.');
      while (changed.size === 0 && !stop.signal.aborted) await new Promise<void>((resolve) => (wake = resolve));
      await new Promise((resolve) => setTimeout(resolve, SETTLE_MS));
      const now = inputsOf(paths, flags);
      const inSteps = (path: string): boolean =>
        CODE.test(path) && now.steps.some((each) => pathWithin(each, path) !== undefined);
      if (!stop.signal.aborted && (now.steps.join() !== inputs.steps.join() || [...changed].some(inSteps))) return true;
      watcher.add(now.paths.filter((path) => !inputs.paths.includes(path)));
      inputs.paths = now.paths;
      changed.clear();
    }
    return false;
  } finally {
    await watcher.close();
  }
}

/** A mistake in a file does not end the watch. */
function report(error: unknown): number {
  if (!(error instanceof InputError || error instanceof StartError)) throw error;
  console.error(error.message);
  return 2;
}
