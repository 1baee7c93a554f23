import type { VNode } from 'preact';
import { VERDICTS } from '../../results/results.js';
import { LEVELS } from '../../suite/catalogue.js';

function Choice({ name, values }: { name: string; values: readonly string[] }): VNode {
  return (
    <select name={name} aria-label={name}>
      <option value="">Any {name}</option>
      {values.map((value) => (
        <option>{value}</option>
      ))}
    </select>
  );
}

interface Props {
  /** What the page lists. */
  unit?: 'scenarios' | 'requirements';
  verdicts?: readonly string[];
}

/** Hidden until the script that works it has run. */
export function Filters({ unit = 'scenarios', verdicts = VERDICTS }: Props): VNode {
  return (
    <form id="filters" role="search" autocomplete="off" data-unit={unit} hidden>
      <input type="search" name="text" aria-label="text" placeholder={`Search the ${unit} and their headings…`} />
      <Choice name="verdict" values={verdicts} />
      <Choice name="level" values={LEVELS} />
      <output name="count" />
    </form>
  );
}
