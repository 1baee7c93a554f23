import { grouped } from '../../base/text.js';
import type { Failure, Results } from '../results/results.js';
import { differenceOf, type Excerpt } from './difference.js';
import { describeFindings, describeReach, FINDINGS_TITLE, findingsOf, type Finding } from './findings.js';
import { code, describeScenario, plain } from './markdown-parts.js';

const MOST_FINDINGS = 10;
/** The others take a line each, so that the summary fits a comment on a pull request. */
const MOST_IN_FULL = 3;
const MOST_ENTRIES = 4;
const MOST_TEXT = 400;

function evidenceLines({ exchange, comparison, steps, failedStep }: Failure): string[] {
  const shown = ({ before, marked, after }: Excerpt): string => code(`"${before}${marked}${after}"`);
  const difference = comparison && differenceOf(comparison);
  const step = steps[failedStep ?? -1];
  return [
    ...exchange.slice(-MOST_ENTRIES).map(({ from, text }) => `${from}: ${code(text)}`),
    ...(step ? [`Fails at: ${code(step.split('\n').join(' '), MOST_TEXT)}`] : []),
    ...(difference ? [`Expected ${shown(difference.expected)}, and got ${shown(difference.actual)}`] : []),
  ];
}

function itemOf(finding: Finding, index: number): string {
  const { rule, title, example } = finding;
  const subject = rule ? `${code(rule.id)} (${rule.level}; ${plain(rule.source)})` : 'It';
  const details = [
    `**${example.verdict}** ${describeScenario(example)}`,
    ...evidenceLines(example.failure),
    `Rerun: ${code(example.failure.rerun, MOST_TEXT)}`,
  ];
  const heading = `${index + 1}. **${plain(title.trim(), MOST_TEXT)}** ${subject} ${describeReach(finding)}.`;
  if (index >= MOST_IN_FULL) return `${heading} See ${code(`${example.file}:${example.line}`)}.`;
  return [heading, ...details.map((line) => `    - ${line}`)].join('\n');
}

/** The causes of the failures that the baseline does not know. */
export function findingsMarkdown(results: Results): string[] {
  const findings = findingsOf(results).filter(({ known }) => !known);
  if (findings.length === 0) return [];
  const more = findings.length - MOST_FINDINGS;
  return [
    `### ${FINDINGS_TITLE}`,
    `${describeFindings(findings)}.`,
    findings.slice(0, MOST_FINDINGS).map(itemOf).join('\n'),
    ...(more > 0 ? [`And ${grouped(more)} more in \`index.html\`.`] : []),
  ];
}
