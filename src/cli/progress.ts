import type * as CliProgress from 'cli-progress';
import { createRequire } from 'node:module';

export interface Progress {
  update(done: number, total: number): void;
  stop(): void;
}

/** A bar on standard error. It draws nothing unless that is a terminal. */
export function progressBar(unit: string): Progress {
  if (!process.stderr.isTTY) return { update: () => {}, stop: () => {} };
  // Loaded on demand, since most runs are in CI.
  const { SingleBar }: typeof CliProgress = createRequire(import.meta.url)('cli-progress');
  const bar = new SingleBar({
    format: `{bar} {value}/{total} ${unit}`,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    clearOnComplete: true,
    linewrap: true,
    gracefulExit: false,
  });
  let started = false;
  return {
    update: (done, total) => {
      if (started) bar.update(done);
      else bar.start(total, done);
      started = true;
    },
    stop: () => bar.stop(),
  };
}
