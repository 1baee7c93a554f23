import { visible } from '../../base/text.js';
import type { Results } from './results.js';
import { failsRun, figuresOf, headlineOf } from './score.js';

export type ExitStatus = 0 | 1 | 2;

/** Why the run cannot be trusted; undefined if it can. */
export function whyUntrustworthy({ run, totals, scenarios }: Results): string | undefined {
  if (run.partial && !run.failedFast) return run.partial;
  // An application's scenario that is skipped would be a test that never ran, in a run that passed.
  const unserved = scenarios.flatMap(({ file, line, name, unserved }) =>
    unserved ? [visible(`${file}:${line}: "${name}" was skipped, since a live host cannot serve: ${unserved}`)] : [],
  );
  if (unserved.length > 0) return unserved.join('\n');
  if (totals.error > 0) return `${totals.error} of the scenarios could not be judged.`;
  if (totals.pass + totals.fail + totals.known === 0) return 'No scenario ran: the target lacks what each one needs.';
  return undefined;
}

/** Says so if the coverage is under the least that was asked for. */
export function coverageShortfall(results: Results): string | undefined {
  const least = results.run.minCoverage;
  if (least === undefined) return undefined;
  const { coverage } = figuresOf(headlineOf(results).score);
  return coverage < least ? `Coverage ${coverage}% is under the ${least}% that is asked for.` : undefined;
}

export function exitStatusOf(results: Results): ExitStatus {
  if (whyUntrustworthy(results)) return 2;
  const failed = results.scenarios.some((scenario) => failsRun(scenario, results.run.strict));
  return failed || results.stale.length > 0 || coverageShortfall(results) ? 1 : 0;
}
