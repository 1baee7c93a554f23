import { counted, grouped } from '../../base/text.js';
import type { Results, RunRecord, StaleEntry } from '../results/results.js';
import { isFailure } from '../results/score.js';

/** Something that a reader must know before trusting a score. */
export interface Notice {
  title: string;
  text: string;
}

export interface Caveat extends Notice {
  /** A word or two, for the badge and the foot of a printed page. */
  mark: string;
}

const MOST_PATHS = 5;
const PARTIAL = 'partial run';

/** Empty for the whole bundled suite. */
export function describeSelection({ paths, tags, name, shard }: RunRecord['selection'], mostPaths = Infinity): string {
  const parts = paths.slice(0, mostPaths);
  if (paths.length > mostPaths) parts.push(counted(paths.length - mostPaths, 'more path'));
  if (tags) parts.push(`tags ${tags}`);
  if (name) parts.push(`titles that match ${name}`);
  if (shard) parts.push(`shard ${shard.index} of ${shard.count}`);
  return parts.join(', ');
}

/** The bundled suite by name, or one of its families. */
const WHOLE = /^bundled(:([\w-]+\/?)?)?$/;

function isWhole({ paths, whole, ...filters }: RunRecord['selection']): boolean {
  return describeSelection({ ...filters, paths: whole ? [] : paths.filter((path) => !WHOLE.test(path)) }) === '';
}

export function caveatsOf({ suite, run, totals, scenarios, requirements }: Results): Caveat[] {
  const caveats: Caveat[] = [];
  const selection = describeSelection(run.selection, MOST_PATHS);
  if (run.partial !== undefined) caveats.push({ title: 'Partial run, ended early', text: run.partial, mark: PARTIAL });
  if (!isWhole(run.selection))
    caveats.push({ title: 'A selection, not the whole suite', text: selection, mark: PARTIAL });
  if (caveats.length === 0 && scenarios.length !== suite.scenarios) {
    const text = `the results hold ${counted(scenarios.length, 'scenario')}, but the suite has ${grouped(suite.scenarios)}`;
    caveats.push({ title: 'Not the whole suite', text, mark: PARTIAL });
  }
  const flaky = scenarios.filter((each) => each.flaky).map(({ name }) => name);
  if (flaky.length > 0) {
    const text = `${counted(flaky.length, 'scenario')} passed only on a retry: ${flaky.slice(0, MOST_PATHS).join('; ')}`;
    caveats.push({ title: 'Flaky', text, mark: 'flaky' });
  }
  if (totals.error > 0) {
    const text = `the harness itself failed in ${counted(totals.error, 'scenario')}`;
    caveats.push({ title: 'Not to be trusted', text, mark: 'harness errors' });
  }
  const unscored = scenarios.filter((each) => each.requirements.length === 0 && isFailure(each.verdict)).length;
  if (unscored > 0 && requirements.length > 0) {
    const text = `${counted(unscored, 'scenario')} with no requirement failed`;
    caveats.push({ title: 'Outside the score', text, mark: 'unscored failures' });
  }
  return caveats;
}

export function describeStaleCount(stale: StaleEntry[]): string {
  return counted(stale.length, 'stale baseline entry', 'stale baseline entries');
}

export const STALE_WORDS: Record<StaleEntry['why'], string> = {
  passes: 'now passes',
  'matches-nothing': 'matches no scenario',
  'now-skipped': 'ran when the baseline was made, and is now skipped',
};

export const STALE_ADVICE = 'Remove stale entries from the baseline, or run with --update-baseline.';
