import type { FeatureChild, GherkinDocument, RuleChild, Step, TableRow } from '@cucumber/messages';
import { InputError } from '../../base/input-error.js';
import { displayPath } from '../../base/package.js';

const MOST_STEPS = 1_000_000;
const MOST_CHARACTERS = 1 << 27;

/** Refuses a small file that would multiply into too much, before its Backgrounds and outlines are written out. */
export function checkExpansion({ feature }: GherkinDocument, file: string): void {
  let [steps, characters] = [0, 0];
  const walk = (children: readonly (FeatureChild & RuleChild)[], inherited: readonly Step[]): void => {
    for (const { background, rule, scenario } of children) {
      if (background) inherited = [...inherited, ...background.steps];
      if (rule) walk(rule.children, inherited);
      if (!scenario) continue;
      const all = [...inherited, ...scenario.steps];
      const text = scenario.name + all.map(textOf).join('');
      const blanks = placeholdersIn(text);
      const rows = scenario.examples.flatMap(({ tableBody }) => tableBody);
      steps += all.length * Math.max(rows.length, 1);
      characters += rows.reduce((sum, row) => sum + text.length + blanks * longestValue(row), 0) || text.length;
      const over = steps > MOST_STEPS ? `${MOST_STEPS} steps` : `${MOST_CHARACTERS} characters`;
      if (steps <= MOST_STEPS && characters <= MOST_CHARACTERS) continue;
      const message = `With its Backgrounds and Examples written out, the file passes ${over} here. Split it up.`;
      throw InputError.of([{ file: displayPath(file), ...scenario.location, message }]);
    }
  };
  walk(feature?.children ?? [], []);
}

function textOf({ text, docString, dataTable }: Step): string {
  const cells = dataTable?.rows.flatMap((row) => row.cells.map(({ value }) => value));
  return `${text}${docString?.content ?? ''}${cells?.join('|') ?? ''}`;
}

const placeholdersIn = (text: string): number => text.match(/<[^<>]*>/g)?.length ?? 0;

/** At most. Columns are filled in one after another, so a placeholder within a cell is filled in too. */
function longestValue({ cells }: TableRow): number {
  return cells.reduceRight(
    (longest, { value }) => Math.max(longest, value.length + placeholdersIn(value) * longest),
    0,
  );
}
