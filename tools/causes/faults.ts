import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { EXAMPLE_FAULTS } from './example-faults.js';
import { KNOWN_FAULTS } from './known-faults.js';
import type { Planted } from './planted.js';

const mutants: Omit<Planted, 'name'>[] = parse(readFileSync(new URL('mutants.yaml', import.meta.url), 'utf8'));

export const FAULT_SETS: Record<string, Planted[]> = {
  example: EXAMPLE_FAULTS,
  known: KNOWN_FAULTS,
  mutants: mutants.map((mutant) => ({ name: `${mutant.file}: ${mutant.good}`, ...mutant })),
};

/** Every third fault of each set is kept aside. Do not look at its causes while you tune the method. */
export function isKeptAside(fault: Planted): boolean {
  return Object.values(FAULT_SETS).some((set) => set.indexOf(fault) % 3 === 2);
}
