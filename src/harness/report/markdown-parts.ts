import { clip, grouped, visible } from '../../base/text.js';
import type { Results, ScenarioResult } from '../results/results.js';
import { coverageOf, headlineOf, percentOf } from '../results/score.js';
import type { Notice } from './caveats.js';
import type { LabelledRun } from './comparison.js';
import { describeSuite, factsOf, hasFailed, RUN_FAILED } from './facts.js';

const MOST_TEXT = 200;
const MOST_FACT = 4000;

/** Safe in a table's cell too. Never at the start of a line, where `-`, `+` and digits would be markup. */
export function plain(text: string, most = MOST_TEXT): string {
  return visible(clip(text, most)).replace(/[\\`*_[\]<>&|~#$@:]|(?<=www)\./gi, '\\$&');
}

/** A code span, fenced by more backticks than it holds in a row. Not for a table, where `|` would end the cell. */
export function code(text: string, most = MOST_TEXT): string {
  const shown = visible(clip(text, most)) || ' ';
  const longest = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = '`'.repeat(longest + 1);
  return longest > 0 ? `${fence} ${shown} ${fence}` : fence + shown + fence;
}

export function list<Item>(title: string, items: Item[], most: number, describe: (item: Item) => string): string[] {
  if (items.length === 0) return [];
  const lines = items.slice(0, most).map((item) => `- ${describe(item)}`);
  if (items.length > most) lines.push(`- and ${grouped(items.length - most)} more in \`index.html\``);
  return [`### ${title}`, lines.join('\n')];
}

/** The first `words` columns are set left, and the others right. */
export function table(head: string[], rows: string[][], words = 1): string {
  const rule = head.map((_, column) => (column < words ? '---' : '--:'));
  return [head, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function quotes(notices: Notice[]): string[] {
  return notices.map(({ title, text }) => `> **${title}:** ${plain(text)}`);
}

export function describeScenario({ level, name, file, line, failure }: ScenarioResult): string {
  return `(${level}) ${plain(name)}, ${code(`${file}:${line}`)}${failure ? `: ${code(failure.message)}` : ''}`;
}

export function factList(results: Results): string {
  return factsOf(results)
    .map(([name, value]) => `- ${name}: ${code(value, MOST_FACT)}`)
    .join('\n');
}

export function runTable(runs: LabelledRun[]): string {
  const rows = runs.map(({ label, results }) => {
    const { score, unit } = headlineOf(results);
    const { pass, skip } = score.totals;
    const names = [label, results.target.version, describeSuite(results)].map((text) => plain(text));
    const counts = [pass, score.graded - pass, skip].map(grouped);
    const share = `**${percentOf(score)}**${unit === 'scenario' ? ' of scenarios' : ''}${hasFailed(results) ? ` (${RUN_FAILED})` : ''}`;
    return [...names, share, coverageOf(score), ...counts];
  });
  return table(['Run', 'Version', 'Suite', 'Score', 'Coverage', 'Passed', 'Not passed', 'Skipped'], rows, 3);
}

export function runDetails(runs: LabelledRun[]): string[] {
  const each = runs.flatMap(({ label, results }) => [`#### ${plain(label)}`, factList(results)]);
  return ['<details><summary>What was run</summary>', ...each, '</details>'];
}

export function documentOf(blocks: string[]): string {
  return `${blocks.join('\n\n')}\n`;
}
