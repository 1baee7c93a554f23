import { CATALOGUE as GENERATED } from '../../generated/catalogue.js';

/** Strictest first. */
export const LEVELS = ['must', 'should', 'info'] as const;
export type Level = (typeof LEVELS)[number];

export interface Requirement {
  id: string;
  /** The manual's order number. */
  manual: string;
  /** The title of a section of that manual. */
  section: string;
  /** The lines of the manual's plain text that state the rule, counted from 1: "812-815" or "403, 464-466". */
  lines?: string;
  /** The page that states it: "4-17". A place in another manual names it: "GA23-0059 p. 3-4". */
  page?: string;
  level: Level;
  text: string;
  note?: string;
}

export interface Manual {
  id: string;
  title: string;
  chapters: { title: string; sections: Section[] }[];
}

export interface Section {
  title: string;
  page?: string;
  /** Why the section has no requirements. */
  exempt?: string;
}

export interface Capability {
  name: string;
  text: string;
  /** The file of spec-data/capabilities/ that holds it, less its extension. */
  family: string;
}

export interface Catalogue {
  manuals: Manual[];
  requirements: Requirement[];
  capabilities: Capability[];
}

/** The bundled one, which the build has checked against its schemas. */
export const CATALOGUE = GENERATED as Catalogue;
