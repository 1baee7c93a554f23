import { basename, join } from 'node:path';
import type { Settings } from '../../harness/suite/settings.js';

const RERUN_FOLDER = 'rerun';

/**
 * The flags with which one scenario of this run is run again, from the same folder. What the settings give needs none.
 * Its report goes into a folder below `out`, so that this run's stays.
 */
export function rerunFlagsOf(flags: Settings & { config?: string }, settings: Settings, out: string): string[] {
  const valued = {
    config: flags.config,
    target: flags.target,
    launch: flags.launch,
    timeout: flags.timeout,
    // The scenario may not fall in the settings' shard when it is the only one.
    shard: settings.shard && !flags.shard ? '1/1' : undefined,
    out: basename(out) === RERUN_FOLDER ? out : join(out, RERUN_FOLDER),
  };
  return [
    ...Object.entries(valued).flatMap(([name, value]) => (value === undefined ? [] : [`--${name}`, String(value)])),
    ...(flags.strict ? ['--strict'] : []),
  ];
}
