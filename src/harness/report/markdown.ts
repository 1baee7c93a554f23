import { counted, grouped } from '../../base/text.js';
import { claimedPartOf } from '../results/claimed.js';
import { VERDICTS, type Results } from '../results/results.js';
import { coverageOf, describeCount, describeScore, headlineOf, percentOf, scoreOf } from '../results/score.js';
import { caveatsOf, describeStaleCount, STALE_WORDS } from './caveats.js';
import { describeCoverage, describeTarget, hasFailed, lacksOf } from './facts.js';
import { failuresOf } from './failures.js';
import { findingsMarkdown } from './findings-markdown.js';
import { code, describeScenario, documentOf, factList, list, plain, quotes, table } from './markdown-parts.js';
import { describeTime, isApplication, responseTimesOf } from './response-times.js';

const MOST_ITEMS = 10;
const MOST_SENTENCE = 400;

function manualTable(results: Results): string[] {
  const { manuals, requirements } = claimedPartOf(results);
  if (manuals.length === 0) return [];
  const rows = manuals.map(({ id, title }) => {
    const score = scoreOf(requirements.filter(({ manual }) => manual === id));
    const counts = [score.totals.pass, score.graded, score.totals.skip].map(grouped);
    return [plain(`${id} ${title}`), percentOf(score), coverageOf(score), ...counts];
  });
  return [table(['Manual', 'Score', 'Coverage', 'Passed', 'Graded', 'Skipped'], rows)];
}

function timesTable(results: Results): string[] {
  const times = responseTimesOf(results).slice(0, MOST_ITEMS);
  const rows = times.map(({ name, count, median, slowest }) => [
    plain(name),
    grouped(count),
    describeTime(median),
    describeTime(slowest),
  ]);
  return rows.length > 0
    ? ['### The slowest transactions', table(['Transaction', 'Calls', 'Median', 'Slowest'], rows)]
    : [];
}

export function markdownOf(results: Results): string {
  const { totals, stale } = results;
  const { score, unit } = headlineOf(results);
  const counts = VERDICTS.filter((verdict) => totals[verdict] > 0).map((each) => describeCount(totals[each], each));
  const errors = failuresOf(results).filter(({ verdict }) => verdict === 'error');
  const blocked = score.blocked > 0 ? `${grouped(score.blocked)} blocked, ` : '';
  return documentOf([
    `## Greenbar: ${plain((isApplication(results) && results.target.options[0]) || describeTarget(results))}`,
    ...quotes(caveatsOf(results)),
    `${score.graded > 0 ? `**${percentOf(score)}** at **${coverageOf(score)} coverage**: ` : ''}${describeScore(score, unit)}. ` +
      `Not graded: ${describeCount(score.totals.skip, 'skip')}, ${blocked}${grouped(score.info)} info.` +
      (hasFailed(results) ? ' **The run failed.**' : ''),
    `Scenarios: ${counts.join(', ') || 'none'}.`,
    ...findingsMarkdown(results),
    ...list('Harness errors', errors, MOST_ITEMS, (scenario) => `**error** ${describeScenario(scenario)}`),
    ...timesTable(results),
    ...manualTable(results),
    ...describeCoverage(results).map((sentence) => plain(sentence, MOST_SENTENCE)),
    ...list(describeStaleCount(stale), stale, MOST_ITEMS, ({ id, why }) => `${code(id)} ${STALE_WORDS[why]}`),
    ...list(
      'Skipped for want of a capability',
      lacksOf(results),
      MOST_ITEMS,
      ({ name, count }) => `${code(name)}: ${counted(count, 'scenario')}`,
    ),
    '### This run',
    factList(results),
  ]);
}
