import pc from 'picocolors';
import { counted, visible } from '../../base/text.js';
import type { Results, ScenarioResult } from '../results/results.js';
import {
  coverageOf,
  describeCount,
  describeScore,
  failsRun,
  headlineOf,
  percentOf,
  scoreOf,
  type Score,
} from '../results/score.js';
import { caveatsOf, describeStaleCount, STALE_ADVICE, STALE_WORDS, type Notice } from './caveats.js';
import type { LabelledRun } from './comparison.js';
import { failureText } from './failure-text.js';

/** Several lines, with no line feed after the last. */
export function describeFailure(results: Results, scenario: ScenarioResult): string {
  return failureText(results, scenario, pc);
}

function staleLines({ stale }: Results): string[] {
  if (stale.length === 0) return [];
  return [
    pc.red(`${describeStaleCount(stale)}:`),
    ...stale.map(({ id, why }) => `  ${visible(id)} ${STALE_WORDS[why]}`),
    STALE_ADVICE,
  ];
}

function describeCompliance(score: Score, unit: string): string {
  return `${pc.bold(percentOf(score))} at ${coverageOf(score)} coverage (${describeScore(score, unit)})`;
}

function scoreLines({ requirements }: Results): string[] {
  const score = scoreOf(requirements);
  return score.graded > 0 ? [`Compliance ${describeCompliance(score, 'requirement')}`] : [];
}

function noticeLines(notices: Notice[]): string[] {
  return notices.map(({ title, text }) => pc.yellow(`${title}: ${visible(text)}`));
}

export function describeRuns({ runs, notices }: { runs: LabelledRun[]; notices: Notice[] }): string {
  const lines = runs.map(({ label, results }) => {
    const { score, unit } = headlineOf(results);
    return `${visible(label)}: ${score.graded > 0 ? describeCompliance(score, unit) : describeScore(score, unit)}`;
  });
  return [...noticeLines(notices), ...lines].join('\n');
}

/** Explains why a run with failures may still exit 0. */
function toleratedLines({ scenarios, run }: Results): string[] {
  const tolerated = scenarios.filter((each) => each.verdict === 'fail' && !failsRun(each, run.strict));
  const should = tolerated.filter(({ level }) => level === 'should').length;
  const info = tolerated.length - should;
  return [
    ...(should > 0 ? [`${counted(should, 'failure')} at level should: only --strict fails the run for that`] : []),
    ...(info > 0 ? [`${counted(info, 'failure')} at level info: reported, never graded`] : []),
  ];
}

/** The last line is always "N passed, N failed, N skipped", with no colour or separators, for scripts to read. */
export function describeTotals(results: Results): string {
  const { totals } = results;
  const others = (['known', 'error'] as const)
    .filter((verdict) => totals[verdict] > 0)
    .map((verdict) => describeCount(totals[verdict], verdict));
  return [
    ...staleLines(results),
    ...noticeLines(caveatsOf(results)),
    ...scoreLines(results),
    ...toleratedLines(results),
    ...(others.length > 0 ? [others.join(', ')] : []),
    `${totals.pass} passed, ${totals.fail} failed, ${totals.skip} skipped`,
  ].join('\n');
}
