import { groupBy } from '../../base/group-by.js';
import type { RequirementResult, Results, ScenarioResult } from '../results/results.js';
import type { Manual, Requirement, Section } from '../suite/catalogue.js';

/** A manual's table of contents. At every depth, `items` holds all the requirements below that heading. */
export interface ManualContents<Item> {
  id: string;
  title: string;
  items: Item[];
  chapters: ChapterContents<Item>[];
}

export interface ChapterContents<Item> {
  title: string;
  items: Item[];
  sections: SectionContents<Item>[];
}

export interface SectionContents<Item> extends Section {
  items: Item[];
}

export interface RequirementOutline extends RequirementResult {
  scenarios: ScenarioResult[];
}

/** The results, arranged as the manuals' tables of contents. */
export interface Outline {
  manuals: ManualContents<RequirementOutline>[];
  /** The scenarios that cite no requirement. */
  uncited: ScenarioResult[];
}

function arrange<Item extends Requirement>({ id, title, chapters }: Manual, items: Item[]): ManualContents<Item> {
  const unplaced = groupBy(items, ({ section }) => [section]);
  const place = (section: Section): SectionContents<Item> => {
    const own = unplaced.get(section.title) ?? [];
    unplaced.delete(section.title);
    return { ...section, items: own };
  };
  const chapter = (title: string, contents: Section[]): ChapterContents<Item> => {
    const sections = contents.map(place);
    return { title, sections, items: sections.flatMap((section) => section.items) };
  };
  const listed = chapters.map((each) => chapter(each.title, each.sections));
  // Whatever the score counts must be on the page, even if the contents do not list it.
  const unlisted = [...unplaced.keys()].map((title) => ({ title }));
  if (unlisted.length > 0) listed.push(chapter('Other sections', unlisted));
  return { id, title, chapters: listed, items };
}

export function contentsOf<Item extends Requirement>(listed: Manual[], items: Item[]): ManualContents<Item>[] {
  const byManual = groupBy(items, ({ manual }) => [manual]);
  const manuals = new Map(listed.map((manual) => [manual.id, manual]));
  for (const id of byManual.keys()) if (!manuals.has(id)) manuals.set(id, { id, title: '', chapters: [] });
  return [...manuals.values()].map((manual) => arrange(manual, byManual.get(manual.id) ?? []));
}

export function outlineOf(results: Results): Outline {
  const citing = groupBy(results.scenarios, ({ requirements }) => requirements);
  const requirements = results.requirements.map((each) => ({ ...each, scenarios: citing.get(each.id) ?? [] }));
  const ids = new Set(requirements.map(({ id }) => id));
  return {
    manuals: contentsOf(results.manuals, requirements),
    uncited: results.scenarios.filter((scenario) => !scenario.requirements.some((id) => ids.has(id))),
  };
}
