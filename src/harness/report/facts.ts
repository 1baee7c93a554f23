import { groupBy } from '../../base/group-by.js';
import { counted, grouped } from '../../base/text.js';
import type { Results } from '../results/results.js';
import { describeSelection } from './caveats.js';

const SHORT_HASH = 12;

export function describeTarget({ target }: Results): string {
  return `${target.name} ${target.version}`.trim();
}

export function describeSuite({ suite }: Results): string {
  return `${suite.version} (${suite.hash.slice(0, SHORT_HASH)})`;
}

export function describeExtent({ suite, run, scenarios }: Results): string {
  const whole = scenarios.length === suite.scenarios;
  const source = run.selection.paths.length > 0 ? 'the files named' : 'the bundled suite';
  return `${whole ? 'all' : `${grouped(scenarios.length)} of`} ${counted(suite.scenarios, 'scenario')} of ${source}`;
}

/** The capabilities for want of which scenarios were skipped, the costliest first. */
export function lacksOf({ scenarios }: Results): { name: string; count: number }[] {
  return [...groupBy(scenarios, ({ missing = [] }) => missing)]
    .map(([name, skipped]) => ({ name, count: skipped.length }))
    .sort((a, b) => b.count - a.count);
}

/** What was graded against what, so that a reader can repeat the run. Every report records these. */
export function factsOf(results: Results): [name: string, value: string][] {
  const { suite, target, run } = results;
  const selection = describeSelection(run.selection);
  return Object.entries({
    Target: describeTarget(results),
    Options: target.options.join(' ') || 'none',
    Capabilities: target.capabilities.join(', ') || 'none',
    Suite: `Greenbar ${suite.version}${run.strict ? ', strict' : ''}`,
    'SHA-256': suite.hash,
    Selection: `${selection && `${selection}: `}${describeExtent(results)}`,
    Started: run.startedAt,
    Took: `${(run.milliseconds / 1000).toFixed(1)} s${run.shards ? ` in ${counted(run.shards, 'shard')}` : ''}`,
  });
}
