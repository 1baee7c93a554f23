import type { Results, ScenarioResult } from '../results/results.js';
import type { Requirement } from '../suite/catalogue.js';

export interface Citation extends Requirement {
  /** The manual, section and page. */
  source: string;
}

/** Indexed once to a run, since a report may cite for thousands of failures. */
const indexes = new WeakMap<Results['requirements'], Map<string, Citation>>();

function sourceOf({ manuals }: Results, { manual, section }: Requirement): string {
  const sections = manuals.find(({ id }) => id === manual)?.chapters.flatMap((chapter) => chapter.sections);
  const page = sections?.find(({ title }) => title === section)?.page;
  return `${manual}, ${section}${page ? `, p. ${page}` : ''}`;
}

export function citationsOf(results: Results, scenario: ScenarioResult): Citation[] {
  const index =
    indexes.get(results.requirements) ??
    new Map(results.requirements.map((each) => [each.id, { ...each, source: sourceOf(results, each) }]));
  indexes.set(results.requirements, index);
  return scenario.requirements.flatMap((id) => index.get(id) ?? []);
}
