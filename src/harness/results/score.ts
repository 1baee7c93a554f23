import { counted, grouped } from '../../base/text.js';
import type { RequirementResult, Results, ScenarioResult, Totals, Verdict } from './results.js';

export interface Score {
  /** The verdicts of everything that is `must` or `should`. */
  totals: Totals;
  /** The denominator: `totals`, less the skips. */
  graded: number;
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

export function scoreOf(items: Pick<RequirementResult, 'level' | 'verdict'>[]): Score {
  const totals: Totals = { pass: 0, fail: 0, known: 0, skip: 0, error: 0 };
  let info = 0;
  for (const { level, verdict } of items) {
    if (level === 'info') info++;
    else totals[verdict]++;
  }
  return { totals, graded: items.length - info - totals.skip, info };
}

/** Requirements are what is graded. A run that cites none, such as an application's, is scored by scenario. */
export function headlineOf(results: Results): { score: Score; unit: 'requirement' | 'scenario' } {
  return results.requirements.length > 0
    ? { score: scoreOf(results.requirements), unit: 'requirement' }
    : { score: scoreOf(results.scenarios), unit: 'scenario' };
}

/** Rounded down, so that 100% always means all. */
function percent(part: number, whole: number): string {
  return whole === 0 ? '–' : `${Math.floor((part * 1000) / whole) / 10}%`;
}

export function percentOf({ totals, graded }: Score): string {
  return percent(totals.pass, graded);
}

/** How much was graded and not skipped. A score means little without it. */
export function coverageOf({ totals, graded }: Score): string {
  return percent(graded, graded + totals.skip);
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
