import pc from 'picocolors';
import { counted, visible } from '../../base/text.js';
import { coverageShortfall } from '../results/exit-status.js';
import type { Results, ScenarioResult } from '../results/results.js';
import { coverageOf, describeCount, describeScore, failsRun, headlineOf, percentOf } from '../results/score.js';
import { caveatsOf, describeStaleCount, STALE_ADVICE, STALE_WORDS, type Notice } from './caveats.js';
import type { LabelledRun } from './comparison.js';
import { describeCoverage, hasFailed, RUN_FAILED } from './facts.js';
import { failureText } from './failure-text.js';
import { findingsText } from './findings-text.js';

/** A run prints no more than this, unless it is asked to. */
const MOST_LINES = 150;
/** For what the command adds, such as where the report is. */
const SPARE_LINES = 8;
const MOST_STALE = 40;

/** Several lines, with no line feed after the last. */
export function describeFailure(results: Results, scenario: ScenarioResult): string {
  return failureText(results, scenario, pc);
}

function staleLines({ stale }: Results, most: number): string[] {
  if (stale.length === 0) return [];
  return [
    pc.red(`${describeStaleCount(stale)}:`),
    ...stale.slice(0, most).map(({ id, why }) => `  ${visible(id)} ${STALE_WORDS[why]}`),
    ...(stale.length > most ? [`  and ${stale.length - most} more, which the report lists`] : []),
    STALE_ADVICE,
  ];
}

function describeCompliance(results: Results): string {
  const { score, unit } = headlineOf(results);
  if (score.graded === 0) return describeScore(score, unit);
  const figures = `${pc.bold(percentOf(score))} at ${coverageOf(score)} coverage (${describeScore(score, unit)})`;
  return hasFailed(results) ? `${figures}: ${RUN_FAILED}` : figures;
}

function scoreLines(results: Results): string[] {
  const { score, unit } = headlineOf(results);
  if (unit === 'scenario') return [];
  return [
    ...describeCoverage(results).map(visible),
    ...(score.blocked > 0
      ? [`${counted(score.blocked, 'requirement')} blocked by another's failure, and not graded`]
      : []),
    ...(score.graded > 0 ? [`Compliance ${describeCompliance(results)}`] : []),
  ];
}

function noticeLines(notices: Notice[]): string[] {
  return notices.map(({ title, text }) => pc.yellow(`${title}: ${visible(text)}`));
}

export function describeRuns({ runs, notices }: { runs: LabelledRun[]; notices: Notice[] }): string {
  const lines = runs.map(({ label, results }) => `${visible(label)}: ${describeCompliance(results)}`);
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
export function describeTotals(results: Results, verbose = false): string {
  const { totals } = results;
  const shortfall = coverageShortfall(results);
  const others = (['known', 'error'] as const)
    .filter((verdict) => totals[verdict] > 0)
    .map((verdict) => describeCount(totals[verdict], verdict));
  return [
    ...staleLines(results, verbose ? Infinity : MOST_STALE),
    ...noticeLines(caveatsOf(results)),
    ...scoreLines(results),
    ...(shortfall ? [pc.red(shortfall)] : []),
    ...toleratedLines(results),
    ...(others.length > 0 ? [others.join(', ')] : []),
    `${totals.pass} passed, ${totals.fail} failed, ${totals.skip} skipped`,
  ].join('\n');
}

/** All that a run prints: what to fix first, and then the totals. `verbose` lifts the bound on its length. */
export function describeRun(results: Results, verbose = false): string {
  const totals = describeTotals(results, verbose).split('\n');
  const room = verbose ? Infinity : MOST_LINES - SPARE_LINES - totals.length;
  return [...findingsText(results, room, pc), ...totals].join('\n');
}
