import { CATALOGUE } from '../suite/catalogue.js';
import type { Results, ScenarioResult } from './results.js';

/** A device family is a file of spec-data/capabilities/. Most have a capability and a folder of features/ of their name. */
const FAMILY_OF = new Map(CATALOGUE.capabilities.map(({ name, family }) => [name, family]));
const FAMILIES = [...new Set(FAMILY_OF.values())].sort();

/** A family is claimed by the capability of its name or, where it has none, by any of its capabilities. */
export function familiesOf(capabilities: string[]): string[] {
  return FAMILIES.filter((family) =>
    FAMILY_OF.has(family) ? capabilities.includes(family) : capabilities.some((name) => FAMILY_OF.get(name) === family),
  );
}

/**
 * The families that a skipped scenario belongs to. It names only the first things that the target lacks, and those may
 * be another family's: a scenario for printers may need the extended data stream. So its folder says more.
 */
function familiesNeeded({ id, missing = [] }: ScenarioResult): string[] {
  const [folder] = id.split('/');
  if (FAMILIES.includes(folder)) return [folder, ...missing.filter((name) => FAMILIES.includes(name))];
  return missing.flatMap((name) => FAMILY_OF.get(name) ?? []);
}

export interface Claimed extends Pick<Results, 'scenarios' | 'requirements' | 'manuals'> {
  /** The families whose scenarios were left out. */
  unclaimed: string[];
}

/** The part of a run that lies in the device families that the target claims. Only that is counted and shown. */
export function claimedPartOf(results: Results): Claimed {
  const families = familiesOf(results.target.capabilities);
  const unclaimed = new Set<string>();
  const scenarios = results.scenarios.filter((scenario) => {
    const lacked = scenario.verdict === 'skip' && familiesNeeded(scenario).find((each) => !families.includes(each));
    if (lacked) unclaimed.add(lacked);
    return !lacked;
  });
  if (unclaimed.size === 0) return { ...results, unclaimed: [] };
  const cited = new Set(scenarios.flatMap((scenario) => scenario.requirements));
  const requirements = results.requirements.filter(({ id }) => cited.has(id));
  const manuals = results.manuals.filter(({ id }) => requirements.some(({ manual }) => manual === id));
  return { scenarios, requirements, manuals, unclaimed: [...unclaimed].sort() };
}
