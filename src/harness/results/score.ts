import { counted, grouped } from '../../base/text.js';
import { claimedPartOf } from './claimed.js';
import type { RequirementResult, Results, ScenarioResult, Summary, Totals, Verdict } from './results.js';

export interface Score {
  /** The verdicts of everything that is `must` or `should`, and not blocked. */
  totals: Totals;
  /** The denominator: `totals`, less the skips. */
  graded: number;
  /** How many failed only because another rule is broken. Like skips, they lower the coverage and not the score. */
  blocked: number;
  /** How many are `info`, whatever their verdicts. */
  info: number;
}

export const VERDICT_WORDS: Record<Verdict, string> = {
  pass: 'passed',
  fail: 'failed',
  known: 'known failure',
  skip: 'skipped',
  error: 'harness error',
};

export function scoreOf(items: Pick<RequirementResult, 'level' | 'verdict' | 'blockedBy'>[]): Score {
  const totals: Totals = { pass: 0, fail: 0, known: 0, skip: 0, error: 0 };
  let info = 0;
  let blocked = 0;
  for (const { level, verdict, blockedBy } of items) {
    if (level === 'info') info++;
    else if (blockedBy) blocked++;
    else totals[verdict]++;
  }
  return { totals, graded: items.length - info - blocked - totals.skip, blocked, info };
}

/** What is graded is the requirements of the claimed families. A run that cites none, such as an application's, is scored by scenario. */
export function headlineOf(results: Results): { score: Score; unit: 'requirement' | 'scenario' } {
  const { requirements, scenarios } = claimedPartOf(results);
  return requirements.length > 0
    ? { score: scoreOf(requirements), unit: 'requirement' }
    : { score: scoreOf(scenarios), unit: 'scenario' };
}

/** Rounded down, so that 100% always means all. */
function share(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.floor((part * 1000) / whole) / 10;
}

function percent(part: number, whole: number): string {
  return whole === 0 ? '–' : `${share(part, whole)}%`;
}

export function figuresOf({ totals, graded, blocked }: Score): Pick<Summary, 'score' | 'coverage'> {
  return {
    score: graded === 0 ? null : share(totals.pass, graded),
    coverage: share(graded, graded + totals.skip + blocked),
  };
}

export function percentOf({ totals, graded }: Score): string {
  return percent(totals.pass, graded);
}

/** How much was graded, and not skipped or blocked. A score means little without it. */
export function coverageOf({ totals, graded, blocked }: Score): string {
  return percent(graded, graded + totals.skip + blocked);
}

export function describeShare({ totals, graded }: Score): string {
  return `${grouped(totals.pass)}/${grouped(graded)}`;
}

export function describeScore(score: Score, unit: string): string {
  if (score.graded === 0) return `No ${unit} was graded`;
  return `${grouped(score.totals.pass)} of ${counted(score.graded, `graded ${unit}`)} passed`;
}

export function describeCount(count: number, verdict: Verdict): string {
  const word = VERDICT_WORDS[verdict];
  return verdict === 'known' || verdict === 'error' ? counted(count, word) : `${grouped(count)} ${word}`;
}

export function isFailure(verdict: Verdict): boolean {
  return verdict === 'fail' || verdict === 'known';
}

/** Whether this scenario is one of the reasons that the run did not succeed. */
export function failsRun({ verdict, level }: ScenarioResult, strict: boolean): boolean {
  return verdict === 'error' || (verdict === 'fail' && (level === 'must' || (level === 'should' && strict)));
}
