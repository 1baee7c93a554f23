import type { Results, ScenarioResult } from '../results/results.js';
import { CATALOGUE, type Requirement } from '../suite/catalogue.js';

export interface Citation extends Requirement {
  /** The manual, section and page. */
  source: string;
}

/** Indexed once to a run, since a report may cite for thousands of failures. */
const indexes = new WeakMap<Results['requirements'], Map<string, Citation>>();

function sourceOf({ manuals }: Pick<Results, 'manuals'>, { manual, section }: Requirement): string {
  const sections = manuals.find(({ id }) => id === manual)?.chapters.flatMap((chapter) => chapter.sections);
  const page = sections?.find(({ title }) => title === section)?.page;
  return `${manual}, ${section}${page ? `, p. ${page}` : ''}`;
}

/** A cause may be a bundled requirement that no scenario of the run cites. */
export function citationOf(results: Results, id: string): Citation | undefined {
  const index =
    indexes.get(results.requirements) ??
    new Map(results.requirements.map((each) => [each.id, { ...each, source: sourceOf(results, each) }]));
  indexes.set(results.requirements, index);
  if (index.has(id)) return index.get(id);
  const bundled = CATALOGUE.requirements.find((each) => each.id === id);
  return bundled && { ...bundled, source: sourceOf(CATALOGUE, bundled) };
}

/** The rules that a failure speaks of: its own, unless another blocks it. */
export function citationsOf(results: Results, { requirements, blockedBy }: ScenarioResult): Citation[] {
  return (blockedBy ? [blockedBy] : requirements).flatMap((id) => citationOf(results, id) ?? []);
}
