import { grouped } from '../../base/text.js';
import { describeChanges, type Change, type Changes } from './changes.js';
import { describeScenario, documentOf, list, plain, quotes, runDetails, runTable } from './markdown-parts.js';

const MOST_ITEMS = 50;

function describeChange({ scenario, before, after }: Change): string {
  return `**${[before, after].filter(Boolean).join(' → ')}** ${describeScenario(scenario)}`;
}

export function changesMarkdownOf(changes: Changes): string {
  return documentOf([
    `## Greenbar: changes in ${plain(changes.title)}`,
    ...quotes(changes.notices),
    `Scenarios: ${describeChanges(changes)}.`,
    runTable(changes.runs),
    ...changes.groups.flatMap((group) =>
      list(`${group.title} (${grouped(group.changes.length)})`, group.changes, MOST_ITEMS, describeChange),
    ),
    ...runDetails(changes.runs),
  ]);
}
