import type { PickleStep } from '@cucumber/messages';
import type { Scenario } from '../suite/scenario.js';

function argumentLines({ argument }: PickleStep): string[] {
  if (argument?.docString) return ['"""', argument.docString.content, '"""'];
  const rows = argument?.dataTable?.rows.map(({ cells }) => cells.map(({ value }) => value)) ?? [];
  const widthOf = (column: number): number => rows.reduce((most, row) => Math.max(most, row[column].length), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column));
  return rows.map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`);
}

/**
 * A scenario's steps, with the doc string or table of the one that failed. On a `live` host only a check's is shown: what
 * another step would have typed may be a password that the run never saw in a hidden field.
 */
export function stepsOf({ steps, pickle }: Scenario, failedStep: number | undefined, live: boolean): string[] {
  return steps.map(({ keyword, text }, index) => {
    const shown = index === failedStep && (!live || pickle.steps[index].type === 'Outcome');
    return [keyword + text, ...(shown ? argumentLines(pickle.steps[index]) : [])].join('\n');
  });
}
