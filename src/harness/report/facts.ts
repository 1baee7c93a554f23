import { groupBy } from '../../base/group-by.js';
import { counted, grouped } from '../../base/text.js';
import { claimedPartOf, familiesOf } from '../results/claimed.js';
import { exitStatusOf } from '../results/exit-status.js';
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

export interface Lack {
  name: string;
  /** How many scenarios were skipped for want of it. */
  count: number;
  /** How many graded requirements those would bring into the score. */
  requirements: number;
}

/** The capabilities that the target lacks in the families that it claims. The first would raise the coverage most. */
export function lacksOf(results: Results): Lack[] {
  const { scenarios, requirements } = claimedPartOf(results);
  const ungraded = new Set(
    requirements.flatMap(({ id, level, verdict }) => (verdict === 'skip' && level !== 'info' ? id : [])),
  );
  return [...groupBy(scenarios, ({ missing = [] }) => missing)]
    .map(([name, skipped]) => {
      const gained = new Set(skipped.flatMap((each) => each.requirements).filter((id) => ungraded.has(id)));
      return { name, count: skipped.length, requirements: gained.size };
    })
    .sort((a, b) => b.requirements - a.requirements || b.count - a.count);
}

const MOST_GAINS = 5;

/** Sentences that say what the coverage is of, and what would raise it. None if nothing was skipped. */
export function describeCoverage(results: Results): string[] {
  const { unclaimed } = claimedPartOf(results);
  const claimed = familiesOf(results.target.capabilities).join(', ') || 'none';
  const gains = lacksOf(results)
    .filter(({ requirements }) => requirements > 0)
    .slice(0, MOST_GAINS);
  const listed = gains.map(({ name, requirements }) => `${name} (${counted(requirements, 'requirement')})`);
  return [
    ...(unclaimed.length > 0 ? [`Families counted: ${claimed}. Not claimed: ${unclaimed.join(', ')}.`] : []),
    ...(gains.length > 0 ? [`To raise the coverage, add: ${listed.join(', ')}.`] : []),
  ];
}

export const RUN_FAILED = 'the run failed';

/** A score leaves out some failures, so it may be 100% all the same. Each headline says so in the same line. */
export function hasFailed(results: Results): boolean {
  return exitStatusOf(results) !== 0;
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
