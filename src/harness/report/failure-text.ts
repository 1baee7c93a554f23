import type pc from 'picocolors';
import { clip, counted, visible, visibleLines } from '../../base/text.js';
import type { ExchangeEntry } from '../../client/exchange.js';
import type { Comparison, Failure, Results, ScenarioResult } from '../results/results.js';
import { failsRun } from '../results/score.js';
import { citationsOf } from './citation.js';
import { differenceOf, type Excerpt } from './difference.js';
import { describeBlock, endOf } from './failures.js';

export type Colours = ReturnType<typeof pc.createColors>;

const MOST_ENTRIES = 12;
const MOST_LINE = 300;
/** Of a step's doc string or table. */
const MOST_ARGUMENT_LINES = 26;
const MOST_MESSAGE = 2000;

function indent(lines: string[], margin = '  '): string[] {
  return lines.map((line) => margin + line);
}

function linesOf(text: string, most: number): string[] {
  return visibleLines(clip(text, most)).split('\n');
}

function stepLines({ steps, failedStep }: Failure, c: Colours): string[] {
  return steps.flatMap((step, index) => {
    const [first, ...rest] = step.split('\n').map((line) => visible(clip(line, MOST_LINE)));
    const cut = rest.splice(MOST_ARGUMENT_LINES);
    if (cut.length > 0) rest.push(`(${counted(cut.length, 'more line')} in results.json)`);
    const lines = [`${index === failedStep ? '✗' : ' '} ${first}`, ...indent(rest, '    ')];
    if (index === failedStep) return lines.map(c.red);
    return index > (failedStep ?? Infinity) ? lines.map(c.dim) : lines;
  });
}

function comparisonLines(comparison: Comparison, c: Colours): string[] {
  const { expected, actual, where } = differenceOf(comparison);
  const widthOf = ({ before }: Excerpt): number => [...before].length;
  // A wildcard puts the difference at two offsets; padding brings both over one caret.
  const column = Math.max(widthOf(expected), widthOf(actual));
  const line = (label: string, excerpt: Excerpt, paint: Colours['red']): string =>
    `${label}${' '.repeat(column - widthOf(excerpt))}"${excerpt.before}${c.inverse(paint(excerpt.marked))}${excerpt.after}"`;
  return [
    line('expected ', expected, c.green),
    line('actual   ', actual, c.red),
    `${' '.repeat('expected "'.length + column)}^ first difference${where ? `, ${where}` : ''}`,
  ];
}

function exchangeLines(exchange: ExchangeEntry[], c: Colours): string[] {
  if (exchange.length === 0) return [];
  const { omitted, entries } = endOf(exchange, MOST_ENTRIES);
  return [
    'Exchange:',
    ...(omitted > 0 ? [c.dim(`  (${counted(omitted, 'earlier entry', 'earlier entries')} in results.json)`)] : []),
    ...entries.map(({ from, text }) => `  ${c.dim(from.padEnd(8))} ${visible(clip(text, MOST_LINE))}`),
  ];
}

/** A failure in full, for a terminal or, with colours off, a log. */
export function failureText(results: Results, scenario: ScenarioResult, c: Colours): string {
  const { name, file, line, level, verdict, failure, baseline } = scenario;
  const paint = failsRun(scenario, results.run.strict) ? c.red : c.yellow;
  const heading = `${paint(verdict.toUpperCase())} (${level}) ${c.bold(visible(name))}`;
  const about = [
    c.dim(`${visible(file)}:${line}`),
    ...(scenario.blockedBy ? [visible(describeBlock(scenario))] : []),
    ...citationsOf(results, scenario).flatMap((citation) => [
      visible(`${citation.id} (${citation.level}): ${citation.text}`),
      `  ${visible(citation.source)}`,
      ...(citation.note ? [`  Note: ${visible(citation.note)}`] : []),
    ]),
    ...(baseline ? [`Baseline: ${visible(baseline.reason)}`] : []),
  ];
  const paragraphs = failure
    ? [
        about,
        stepLines(failure, c),
        [
          ...linesOf(failure.message, MOST_MESSAGE),
          ...(failure.comparison ? comparisonLines(failure.comparison, c) : []),
        ],
        exchangeLines(failure.exchange, c),
        [`Rerun: ${c.cyan(visible(failure.rerun))}`],
      ]
    : [about];
  const body = paragraphs.filter((lines) => lines.length > 0).map((lines) => indent(lines).join('\n'));
  return `${heading}\n${body.join('\n\n')}`;
}
