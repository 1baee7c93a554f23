import type { Results } from './results.js';
import { failsRun } from './score.js';

export type ExitStatus = 0 | 1 | 2;

/** Why the run cannot be trusted; undefined if it can. */
export function whyUntrustworthy({ run, totals }: Results): string | undefined {
  if (run.partial && !run.failedFast) return run.partial;
  if (totals.error > 0) return `${totals.error} of the scenarios could not be judged.`;
  if (totals.pass + totals.fail + totals.known === 0) return 'No scenario ran: the target lacks what each one needs.';
  return undefined;
}

export function exitStatusOf(results: Results): ExitStatus {
  if (whyUntrustworthy(results)) return 2;
  const failed = results.scenarios.some((scenario) => failsRun(scenario, results.run.strict));
  return failed || results.stale.length > 0 ? 1 : 0;
}
