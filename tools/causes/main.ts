// `npm run causes [-- SET…]`: plants faults, and measures how well the causes name them. The sets are those of faults.ts.
import fc from 'fast-check';
import { parseArgs } from 'node:util';
import { groupBy } from '../../src/base/group-by.js';
import { FAULT_SETS, isKeptAside } from './faults.js';
import { Bench, isFound, type Measurement } from './measure.js';
import { canPlant, EXAMPLE, type Planted } from './planted.js';

const { values, positionals } = parseArgs({
  options: { triples: { type: 'string', default: '20' }, seed: { type: 'string', default: '1' } },
  allowPositionals: true,
});
const sets = Object.entries(FAULT_SETS).filter(([name]) => positionals.length === 0 || positionals.includes(name));
const bench = new Bench();

const median = (counts: number[]): number => counts.toSorted((a, b) => a - b)[counts.length >> 1];
const shareOf = (hits: boolean[]): string => `${hits.filter(Boolean).length} of ${hits.length}`;
const namesOf = ({ causes }: Measurement): string =>
  causes
    .slice(0, 5)
    .map(({ requirement }) => requirement)
    .join(' ');

const singles = new Map<Planted, Measurement>();
for (const fault of sets.flatMap(([, faults]) => faults)) {
  const measured = canPlant([fault]) ? await bench.measure([fault]) : undefined;
  if (!measured?.causes.length)
    console.log(`Left out, as ${measured ? 'nothing fails' : 'its line is gone'}: ${fault.name}`);
  else singles.set(fault, measured);
  if (measured?.causes.length && fault.breaks.length > 0 && !isKeptAside(fault) && !isFound(fault, measured.causes, 1))
    console.log(`Missed: ${fault.name}: ${namesOf(measured)}`);
}

function rowOf(faults: Planted[]): Record<string, string | number> {
  const measured = faults.flatMap((fault) => singles.get(fault) ?? []);
  const labelled = measured.filter(({ faults: [fault] }) => fault.breaks.length > 0);
  return {
    faults: measured.length,
    'first cause is the rule': shareOf(labelled.map(({ faults: [fault], causes }) => isFound(fault, causes, 1))),
    'median failing': median(measured.map(({ failing }) => failing.length)),
    'median charged': median(measured.map(({ charged }) => charged.length)),
  };
}

const rows = sets.flatMap(([name, faults]) => [
  [`${name}, tuned on`, rowOf(faults.filter((fault) => !isKeptAside(fault)))],
  [`${name}, kept aside`, rowOf(faults.filter(isKeptAside))],
]);
console.table(Object.fromEntries(rows));

/** Three faults of one emulator and family that break different rules, and whose edits can all be made. */
function drawTriples(count: number): Planted[][] {
  const labelled = [...singles.keys()].filter(({ breaks }) => breaks.length > 0);
  const pools = groupBy(labelled, ({ file, folders }) => [`${file === EXAMPLE} ${folders.join()}`]);
  const poolOf = (fault: Planted): Planted[] => [...pools.values()].find((pool) => pool.includes(fault)) as Planted[];
  const triple = fc
    .constantFrom(...labelled.filter((fault) => poolOf(fault).length > 3))
    .chain((fault) => fc.shuffledSubarray(poolOf(fault), { minLength: 3, maxLength: 3 }))
    .filter((faults) => {
      const rules = faults.flatMap(({ breaks }) => breaks);
      return new Set(rules).size === rules.length && canPlant(faults);
    });
  return fc.sample(fc.noBias(triple), { seed: Number(values.seed), numRuns: count });
}

const allFound: boolean[] = [];
const hidden: boolean[] = [];
for (const faults of drawTriples(Number(values.triples))) {
  const measured = await bench.measure(faults);
  const lost = faults.filter((fault) => !isFound(fault, measured.causes, 5));
  allFound.push(lost.length === 0);
  for (const fault of faults) {
    // A fault shows if it fails a scenario that neither of the others fails. It hides if all those go to the others' causes.
    const others = faults.flatMap((other) => (other === fault ? [] : (singles.get(other) as Measurement).causes));
    const own = (singles.get(fault) as Measurement).causes
      .flatMap(({ scenarios }) => scenarios)
      .filter((id) => !others.some(({ scenarios }) => scenarios.includes(id)));
    const holders = measured.causes.filter(({ scenarios }) => scenarios.some((id) => own.includes(id)));
    if (holders.length === 0) continue;
    const isOthers = (rule: string | null): boolean => others.some(({ requirement }) => requirement === rule);
    hidden.push(!isFound(fault, measured.causes) && holders.every(({ requirement }) => isOthers(requirement)));
    if (hidden.at(-1)) console.log(`Hidden: ${fault.name}`);
  }
  if (lost.length > 0)
    console.log(`Missed in a triple: ${faults.map(({ name }) => name).join(' + ')}: ${namesOf(measured)}`);
}
console.log(`Triples whose first five causes hold all three rules: ${shareOf(allFound)}`);
console.log(`Faults of those that fail a scenario of their own, and yet hide as blocked: ${shareOf(hidden)}`);
