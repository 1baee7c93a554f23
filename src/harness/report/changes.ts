import { groupBy } from '../../base/group-by.js';
import { grouped } from '../../base/text.js';
import type { Sourced } from '../results/read.js';
import type { ScenarioResult, Verdict } from '../results/results.js';
import { isFailure } from '../results/score.js';
import type { Notice } from './caveats.js';
import { noticesOf, type LabelledRun } from './comparison.js';
import { describeTarget } from './facts.js';

/** In the order shown. */
const KINDS = {
  broke: { title: 'Broke', meaning: 'passed before, and fails now' },
  fixed: { title: 'Fixed', meaning: 'failed before, and passes now' },
  skipped: { title: 'Newly skipped', meaning: 'ran before, and is skipped now' },
  unskipped: { title: 'No longer skipped', meaning: 'was skipped before, and runs now' },
  new: { title: 'New', meaning: 'is only in the run after' },
  gone: { title: 'Gone', meaning: 'is only in the run before' },
  other: { title: 'Otherwise changed', meaning: 'joined or left the baseline, or met a harness error' },
};

export type Kind = keyof typeof KINDS;

export interface Change {
  /** As it is now, or as it was if it is gone. */
  scenario: ScenarioResult;
  before?: Verdict;
  after?: Verdict;
}

export interface ChangeGroup {
  kind: Kind;
  title: string;
  meaning: string;
  changes: Change[];
}

/** What became of each scenario between two runs. */
export interface Changes {
  title: string;
  runs: [before: LabelledRun, after: LabelledRun];
  notices: Notice[];
  /** One to a kind, empty or not. */
  groups: ChangeGroup[];
  /** Those whose verdict is the same in both. */
  unchanged: ScenarioResult[];
}

function kindOf({ before, after }: Change): Kind | 'same' {
  if (before === after) return 'same';
  if (!before) return 'new';
  if (!after) return 'gone';
  if (before === 'error' || after === 'error') return 'other';
  if (after === 'skip') return 'skipped';
  if (before === 'skip') return 'unskipped';
  if (before === 'pass') return 'broke';
  return after === 'pass' ? 'fixed' : 'other';
}

export function changesOf(before: Sourced, after: Sourced): Changes {
  const [old, now] = [before.results, after.results];
  const verdicts = new Map(old.scenarios.map(({ id, verdict }) => [id, verdict]));
  const kept = new Set(now.scenarios.map(({ id }) => id));
  const all: Change[] = [
    ...now.scenarios.map((scenario) => ({ scenario, before: verdicts.get(scenario.id), after: scenario.verdict })),
    ...old.scenarios.filter(({ id }) => !kept.has(id)).map((scenario) => ({ scenario, before: scenario.verdict })),
  ];
  const byKind = groupBy(all, (change) => [kindOf(change)]);
  const runs: Changes['runs'] = [
    { ...before, label: 'Before' },
    { ...after, label: 'After' },
  ];
  const notices = noticesOf(runs, ['suites', 'selections', 'target options']);
  if (Date.parse(old.run.startedAt) > Date.parse(now.run.startedAt)) {
    notices.push({ title: 'Newest first', text: 'the run given first is taken as before, though it started later' });
  }
  return {
    title: [...new Set([old, now].map(describeTarget))].join(' → '),
    runs,
    notices,
    groups: (Object.keys(KINDS) as Kind[]).map((kind) => ({ kind, ...KINDS[kind], changes: byKind.get(kind) ?? [] })),
    unchanged: (byKind.get('same') ?? []).map(({ scenario }) => scenario),
  };
}

/** Such as "2 broke, 5 fixed, 1 new; 640 unchanged, 3 of them failing". Broke and fixed are given even at 0. */
export function describeChanges({ groups, unchanged }: Changes): string {
  const counts = groups
    .filter(({ kind, changes }) => changes.length > 0 || kind === 'broke' || kind === 'fixed')
    .map(({ title, changes }) => `${grouped(changes.length)} ${title.toLowerCase()}`);
  const failing = unchanged.filter(({ verdict }) => isFailure(verdict)).length;
  return `${counts.join(', ')}; ${grouped(unchanged.length)} unchanged${failing > 0 ? `, ${grouped(failing)} of them failing` : ''}`;
}
