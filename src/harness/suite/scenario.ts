import { AstBuilder, compile, GherkinClassicTokenMatcher, Parser } from '@cucumber/gherkin';
import type { Scenario as Definition, Feature, GherkinDocument, Location, Pickle, TableRow } from '@cucumber/messages';
import { InputError, messageOf, type Problem } from '../../base/input-error.js';
import { displayPath } from '../../base/package.js';
import { readText } from '../../base/read.js';
import { checkExpansion } from './expansion.js';
import { claimId, fileIdOf, scenarioId } from './ids.js';
import { straighten } from './typography.js';

/** One scenario, or one row of an outline. */
export interface Scenario {
  id: string;
  name: string;
  /** Absolute. */
  file: string;
  /** Of the title, or of the outline's row. */
  location: Location;
  /** The line of the title, which an outline's rows share. */
  titleLine: number;
  /** The lines that are its own: from its first tag to the line before whatever comes next. */
  span: [first: number, last: number];
  /** The ids of its `@formerly:` tags. */
  formerly: string[];
  requirements: string[];
  needs: string[];
  tags: { name: string; location: Location }[];
  /** With the Background's. */
  steps: { keyword: string; text: string; location: Location }[];
  pickle: Pickle;
  /** Its file's text as it was parsed, and how many scenarios that holds. */
  source: { text: string; scenarios: number };
}

export interface FeatureFile {
  file: string;
  text: string;
  document: GherkinDocument;
  scenarios: Scenario[];
}

interface AstNode {
  id: string;
  location: Location;
  keyword?: string;
}

const MOST_MEGABYTES = 16;

let lastNodeId = 0;
const newId = (): string => String(++lastNodeId);

/** Parses a feature file. `taken` holds the ids that other files of the same run have claimed. */
export function readScenarios(file: string, taken = new Set<string>()): Scenario[] {
  return readFeature(file, taken).scenarios;
}

export function readFeature(file: string, taken?: Set<string>): FeatureFile {
  return parseFeature(straighten(readText(file, MOST_MEGABYTES)), file, taken);
}

export function parseFeature(text: string, file: string, taken = new Set<string>()): FeatureFile {
  const document = parse(text, file);
  checkExpansion(document, file);
  const nodes = new Map((document.feature ? nodesIn(document.feature) : []).map((each) => [each.id, each]));
  const node = (id: string): AstNode => nodes.get(id) as AstNode;
  const fileId = fileIdOf(file);
  const pickles = compile(document, file, newId);
  const source = { text, scenarios: pickles.length };
  const starts = [...startsIn(document.feature?.children ?? []), text.split('\n').length + 1];
  const spans = new Map(starts.map((line, index) => [line, starts[index + 1] - 1]));
  const scenarios = pickles.map((pickle): Scenario => {
    const [definition, row] = pickle.astNodeIds.map(node) as [Definition, TableRow?];
    const example = pickle.name === definition.name ? row?.cells.map(({ value }) => value) : undefined;
    const steps = pickle.steps.map(({ text, astNodeIds }) => {
      const { keyword = '', location } = node(astNodeIds[0]);
      return { keyword, text, location };
    });
    const tagged = (prefix: string): string[] => [
      ...new Set(pickle.tags.flatMap(({ name }) => (name.startsWith(prefix) ? [name.slice(prefix.length)] : []))),
    ];
    return {
      id: claimId(scenarioId(fileId, pickle.name, example), [pickle.name, ...steps.map(({ text }) => text)], taken),
      name: example ? `${pickle.name} (${example.join(', ')})` : pickle.name,
      file,
      location: (row ?? definition).location,
      titleLine: definition.location.line,
      span: [startOf(definition), spans.get(startOf(definition)) as number],
      formerly: tagged('@formerly:'),
      requirements: tagged('@req:'),
      needs: tagged('@needs:'),
      tags: pickle.tags.map(({ name, astNodeId }) => ({ name, location: node(astNodeId).location })),
      steps,
      pickle,
      source,
    };
  });
  return { file, text, document, scenarios };
}

export function problemAt(scenario: Scenario, message: string, { line, column } = scenario.location): Problem {
  return { file: displayPath(scenario.file), line, column, message };
}

const startOf = ({ tags = [], location }: { tags?: Definition['tags']; location: Location }): number =>
  (tags[0]?.location ?? location).line;

/** The first line of each Rule, Background and scenario, in order. */
function startsIn(children: Feature['children']): number[] {
  return children.flatMap(({ rule, background, scenario }) =>
    rule ? [startOf(rule), ...startsIn(rule.children)] : [startOf((scenario ?? background) as Definition)],
  );
}

function parse(text: string, file: string): GherkinDocument {
  try {
    return { ...new Parser(new AstBuilder(newId), new GherkinClassicTokenMatcher()).parse(text), uri: file };
  } catch (error) {
    const [first = error] = (error as { errors?: unknown[] }).errors ?? [];
    const message = `This is not Gherkin: ${messageOf(first).replace(/^\(\d+:\d+\): /, '')}`;
    throw InputError.of([{ file: displayPath(file), ...(first as Partial<AstNode>).location, message }]);
  }
}

/** The nodes that a pickle can refer to: scenarios, steps, tags and the rows of Examples. */
function nodesIn({ tags, children }: Pick<Feature, 'tags' | 'children'>): AstNode[] {
  const inner = children.flatMap(({ rule, background, scenario }): readonly AstNode[] => {
    if (!scenario) return rule ? nodesIn(rule) : (background?.steps ?? []);
    const examples = scenario.examples.flatMap((each) => [...each.tags, ...each.tableBody]);
    return [scenario, ...scenario.tags, ...scenario.steps, ...examples];
  });
  return [...tags, ...inner];
}
