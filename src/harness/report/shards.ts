import { groupBy, uniqueBy } from '../../base/group-by.js';
import { InputError } from '../../base/input-error.js';
import { judgeRequirements, totalsOf } from '../results/judge.js';
import { repeated, type Sourced } from '../results/read.js';
import type { Results } from '../results/results.js';
import { CATALOGUE } from '../suite/catalogue.js';
import { TRAITS } from './traits.js';

interface Shard extends Sourced {
  index: number;
  count: number;
}

/** What the shards of one run have in common. */
const SHARED: Record<string, (results: Results) => string> = {
  ...TRAITS,
  'shard counts': ({ run }) => String(run.selection.shard?.count),
};

const MOST_NAMED = 10;

function shardsAmong(inputs: Sourced[]): Shard[] {
  return inputs.flatMap((input) => {
    const { shard } = input.results.run.selection;
    return shard ? [{ ...input, ...shard }] : [];
  });
}

/** Which shards of one run are missing or doubled. */
function gapsIn(set: Shard[]): string[] {
  const [{ count, results }] = set;
  const byIndex = groupBy(set, ({ index }) => [String(index)]);
  const name = (index: number | string): string => `Shard ${index}/${count} of ${results.target.name}`;
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MOST_NAMED; index++) {
    if (!byIndex.has(String(index))) missing.push(`${name(index)} is missing.`);
  }
  const unnamed = count - byIndex.size - missing.length;
  const doubled = [...byIndex]
    .filter(([, copies]) => copies.length > 1)
    .map(([index, copies]) => `${name(index)} is doubled: ${copies.flatMap(({ files }) => files).join(' and ')}.`);
  return [...missing, ...(unnamed > 0 ? [`So are ${unnamed} more.`] : []), ...doubled];
}

/** Why shards that name one target are not of one run. */
function mismatchesOf(shards: Shard[]): string[] {
  return Object.entries(SHARED).flatMap(([trait, read]) => {
    const kinds = uniqueBy(shards, ({ results }) => read(results));
    const each = kinds.map(({ files, results }) => `${files[0]} has ${read(results)}`);
    return kinds.length > 1
      ? [`The shards of ${shards[0].results.target.name} have different ${trait}: ${each.join('; ')}.`]
      : [];
  });
}

/** As a run lists them: in the catalogue's order, and then any others. */
function inOrderOf<Item extends { id: string }>(catalogue: { id: string }[], items: Item[]): Item[] {
  const ranks = new Map(catalogue.map(({ id }, rank) => [id, rank]));
  const rankOf = ({ id }: Item): number => ranks.get(id) ?? ranks.size;
  return uniqueBy(items, ({ id }) => id).sort((a, b) => rankOf(a) - rankOf(b));
}

function merge(set: Shard[]): Sourced {
  const shards = set.toSorted((a, b) => a.index - b.index);
  const files = shards.flatMap((shard) => shard.files);
  const parts = shards.map(({ results }) => results);
  // Scenarios are dealt to the shards in turn, so this is the order of an unsharded run.
  const scenarios = parts
    .flatMap((part) => part.scenarios.map((scenario, turn) => ({ scenario, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ scenario }) => scenario);
  const [twice] = repeated(scenarios.map(({ id }) => id));
  if (twice !== undefined) {
    const holders = files.filter((_, index) => parts[index].scenarios.some(({ id }) => id === twice));
    throw new InputError(`Scenario ${twice} is doubled: it is in ${holders.join(' and ')}.`);
  }
  const cited = inOrderOf(
    CATALOGUE.requirements,
    parts.flatMap(({ requirements }) => requirements),
  );
  const [first] = parts;
  const { shard, ...selection } = first.run.selection;
  const endings = parts.flatMap(({ run }, index) =>
    run.partial === undefined ? [] : [`Shard ${index + 1}/${parts.length}: ${run.partial}`],
  );
  const results: Results = {
    ...first,
    run: {
      startedAt: parts.map(({ run }) => run.startedAt).sort((a, b) => Date.parse(a) - Date.parse(b))[0],
      milliseconds: parts.reduce((sum, { run }) => sum + run.milliseconds, 0),
      strict: first.run.strict,
      minCoverage: first.run.minCoverage,
      selection,
      shards: parts.length,
      partial: endings.length > 0 ? endings.join(' ') : undefined,
    },
    totals: totalsOf(scenarios),
    // A shard has seen only some of the evidence.
    causes: undefined,
    scenarios,
    requirements: judgeRequirements(cited, scenarios),
    manuals: inOrderOf(
      CATALOGUE.manuals,
      parts.flatMap(({ manuals }) => manuals),
    ),
    // Every shard reports an entry that matches nothing; only its own shard reports one that passes.
    stale: uniqueBy(
      parts.flatMap(({ stale }) => stale),
      ({ id }) => id,
    ),
  };
  return { files, results };
}

function runKeyOf({ results }: Sourced): string {
  return JSON.stringify([results.target.name, ...Object.values(SHARED).map((read) => read(results))]);
}

function setsOf(shards: Shard[]): Map<string, Shard[]> {
  return groupBy(shards, (shard) => [runKeyOf(shard)]);
}

/** The runs that the inputs make up, in the order given. Throws an InputError unless every set of shards is whole. */
export function mergeShards(inputs: Sourced[]): Sourced[] {
  const shards = shardsAmong(inputs);
  const problems = [...groupBy(shards, ({ results }) => [results.target.name]).values()].flatMap((namesakes) => {
    const sets = [...setsOf(namesakes).values()];
    const gaps = sets.flatMap(gapsIn);
    return gaps.length > 0 ? [...mismatchesOf(namesakes), ...new Set(gaps)] : [];
  });
  if (problems.length > 0) throw new InputError(problems.join('\n'));
  const sets = setsOf(shards);
  return inputs.flatMap((input) => {
    if (!input.results.run.selection.shard) return [input];
    const set = sets.get(runKeyOf(input));
    sets.delete(runKeyOf(input));
    return set ? [merge(set)] : [];
  });
}
