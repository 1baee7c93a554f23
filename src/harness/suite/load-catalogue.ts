import { basename, join } from 'node:path';
import type { Problem } from '../../base/input-error.js';
import { filesUnder } from '../../base/read.js';
import type { DataPath, Schemas } from '../../base/schemas.js';
import { suggest } from '../../base/suggest.js';
import { YamlFile } from '../../base/yaml-file.js';
import type { Capability, Catalogue, Manual, Requirement, Section } from './catalogue.js';

type RequirementsFile = YamlFile<{
  manual: string;
  requirements?: Omit<Requirement, 'manual'>[];
  exempt?: { section: string; reason: string }[];
}>;

export interface LoadedCatalogue {
  catalogue: Catalogue;
  problems: Problem[];
  /** Makes a problem at the line where a requirement stands, by its id. */
  places: Map<string, (message: string) => Problem>;
}

/** Reads manuals/, requirements/ and capabilities/, and checks that every section is accounted for once. */
export function loadCatalogue(specData: string, schemas: Schemas): LoadedCatalogue {
  const load = <T>(folder: string, schema: string): YamlFile<T>[] =>
    filesUnder(join(specData, folder), '.yaml').map((file) => new YamlFile<T>(file, schemas, schema));
  const manuals = load<Manual>('manuals', 'manual');
  const files: RequirementsFile[] = load('requirements', 'requirements');
  const loaded: LoadedCatalogue = {
    catalogue: {
      manuals: manuals.map(({ data: { id, title, chapters } }) => ({ id, title, chapters })),
      requirements: [],
      capabilities: [],
    },
    problems: [],
    places: new Map(),
  };
  for (const file of files) addRequirements(loaded, file);
  for (const file of files) addExemptions(loaded, file);
  for (const manual of manuals) checkSections(loaded, manual);
  for (const file of load<{ capabilities: Capability[] }>('capabilities', 'capabilities'))
    addCapabilities(loaded, file);
  return loaded;
}

/** Adds a user's requirements. A manual that is not bundled is made up of the sections that they name. */
export function extendCatalogue(bundled: Catalogue, paths: string[], schemas: Schemas): LoadedCatalogue {
  const loaded: LoadedCatalogue = { catalogue: structuredClone(bundled), problems: [], places: new Map() };
  const files: RequirementsFile[] = paths.map((path) => new YamlFile(path, schemas, 'requirements'));
  for (const id of new Set(files.map(({ data }) => data.manual))) {
    if (bundled.manuals.some((manual) => manual.id === id)) continue;
    const rows = files.flatMap(({ data }) =>
      data.manual === id ? [...(data.requirements ?? []), ...(data.exempt ?? [])] : [],
    );
    const sections = [...new Set(rows.map(({ section }) => section))].map((title) => ({ title }));
    loaded.catalogue.manuals.push({ id, title: id, chapters: [{ title: 'Requirements', sections }] });
  }
  for (const file of files) addRequirements(loaded, file);
  for (const file of files) addExemptions(loaded, file);
  return loaded;
}

function addRequirements(loaded: LoadedCatalogue, file: RequirementsFile): void {
  file.data.requirements?.forEach((requirement, index) => {
    const place = (message: string): Problem => file.problem(['requirements', index], message);
    if (loaded.catalogue.requirements.some(({ id }) => id === requirement.id))
      loaded.problems.push(place(`Duplicate requirement "${requirement.id}".`));
    findSection(loaded, file, ['requirements', index, 'section'], requirement.section);
    loaded.places.set(requirement.id, place);
    loaded.catalogue.requirements.push({ ...requirement, manual: file.data.manual });
  });
}

function addExemptions(loaded: LoadedCatalogue, file: RequirementsFile): void {
  file.data.exempt?.forEach(({ section: title, reason }, index) => {
    const section = findSection(loaded, file, ['exempt', index, 'section'], title);
    if (!section) return;
    if (section.exempt || hasRequirements(loaded, file.data.manual, title)) {
      loaded.problems.push(file.problem(['exempt', index], `"${title}" already has requirements or an exemption.`));
    }
    section.exempt = reason;
  });
}

function findSection(
  { catalogue, problems }: LoadedCatalogue,
  file: RequirementsFile,
  path: DataPath,
  title: string,
): Section | undefined {
  const manual = catalogue.manuals.find(({ id }) => id === file.data.manual);
  const sections = manual?.chapters.flatMap((chapter) => chapter.sections) ?? [];
  const titles = sections.map((section) => section.title);
  if (!titles.includes(title)) {
    problems.push(file.problem(path, `${file.data.manual} has no section "${title}".${suggest(title, titles)}`));
  }
  return sections[titles.indexOf(title)];
}

function hasRequirements({ catalogue }: LoadedCatalogue, manual: string, section: string): boolean {
  return catalogue.requirements.some((each) => each.manual === manual && each.section === section);
}

function checkSections(loaded: LoadedCatalogue, manual: YamlFile<Manual>): void {
  const seen = new Set<string>();
  manual.data.chapters.forEach(({ sections }, chapter) =>
    sections.forEach(({ title, exempt }, index) => {
      const report = (message: string): unknown =>
        loaded.problems.push(manual.problem(['chapters', chapter, 'sections', index], message));
      if (seen.has(title)) report(`Duplicate section "${title}".`);
      seen.add(title);
      if (!exempt && !hasRequirements(loaded, manual.data.id, title)) {
        report(`"${title}" has no requirement, and no reason for having none.`);
      }
    }),
  );
}

function addCapabilities(
  { catalogue, problems }: LoadedCatalogue,
  file: YamlFile<{ capabilities: Capability[] }>,
): void {
  file.data.capabilities.forEach((capability, index) => {
    if (catalogue.capabilities.some(({ name }) => name === capability.name)) {
      problems.push(file.problem(['capabilities', index], `Duplicate capability "${capability.name}".`));
    }
    catalogue.capabilities.push({ ...capability, family: basename(file.file, '.yaml') });
  });
}
