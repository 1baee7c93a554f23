import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, messageOf } from '../../base/input-error.js';
import { readText } from '../../base/read.js';
import type { Schemas } from '../../base/schemas.js';
import { judgeRequirements, strictestLevel, totalsOf } from './judge.js';
import { VERDICTS, type Results } from './results.js';

/** Results, and the files that they came from: one, or one to a shard. */
export interface Sourced {
  files: string[];
  results: Results;
}

const FORMAT = 1;
const MOST_PROBLEMS = 10;

function parse(file: string): unknown {
  const text = readText(file);
  if (text.trim() === '') throw InputError.of([{ file, message: 'The file is empty.' }]);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = messageOf(error).replace(/\s+/g, ' ');
    throw InputError.of([{ file, message: `This is not JSON, or it was cut short: ${cause}` }]);
  }
}

function formatProblems(data: unknown): string[] {
  const format = (data as { format?: unknown } | null)?.format;
  if (format === undefined) return ['This is not a results.json from greenbar run: it has no "format".'];
  if (typeof format !== 'number' || format <= FORMAT) return [];
  return [`It has format ${format}, which is newer than this Greenbar reads (${FORMAT}). Upgrade Greenbar.`];
}

function schemaProblems(data: unknown, schemas: Schemas): string[] {
  return schemas
    .check('results', data)
    .map(({ path, message }) => (path.length > 0 ? `at /${path.join('/')}: ${message}` : message));
}

export function repeated(ids: string[]): string[] {
  const seen = new Set<string>();
  return [...new Set(ids.filter((id) => seen.size === seen.add(id).size))];
}

/** Totals, levels and requirements' verdicts all follow from the scenarios, so none is taken on trust. */
function* contradictions({ run, totals, scenarios, requirements }: Results): Generator<string> {
  const { shard } = run.selection;
  if (shard && shard.index > shard.count) yield `There is no shard ${shard.index} of ${shard.count}.`;
  for (const id of repeated(scenarios.map(({ id }) => id))) yield `Scenario ${id} is listed twice.`;
  for (const id of repeated(requirements.map(({ id }) => id))) yield `Requirement ${id} is listed twice.`;
  const counted = totalsOf(scenarios);
  for (const verdict of VERDICTS.filter((each) => totals[each] !== counted[each])) {
    yield `The totals give ${totals[verdict]} for "${verdict}", but the scenarios give ${counted[verdict]}.`;
  }
  const judged = new Map(judgeRequirements(requirements, scenarios).map((each) => [each.id, each]));
  const partlyRun = new Set(scenarios.flatMap((each) => (each.verdict === 'skip' ? each.requirements : [])));
  for (const { id, verdict } of requirements) {
    const due = judged.get(id)?.verdict;
    // Release 0982946 called a requirement skipped if any of its scenarios was, though the others passed.
    if (verdict === 'skip' && due === 'pass' && partlyRun.has(id)) continue;
    if (!due) yield `Requirement ${id} has a verdict, but no scenario cites it.`;
    else if (due !== verdict) yield `Requirement ${id} is "${verdict}", but its scenarios make it "${due}".`;
  }
  for (const { id, level, requirements: cited } of scenarios) {
    const unlisted = cited.find((each) => !judged.has(each));
    const due = strictestLevel(cited.flatMap((each) => judged.get(each)?.level ?? []));
    if (unlisted !== undefined) yield `Scenario ${id} cites ${unlisted}, which is not among the requirements.`;
    else if (due !== level) yield `Scenario ${id} is at level "${level}", but its requirements make it "${due}".`;
  }
}

function refuse(file: string, messages: string[]): void {
  if (messages.length === 0) return;
  const shown = messages.slice(0, MOST_PROBLEMS);
  if (messages.length > shown.length) shown.push(`And ${messages.length - shown.length} more.`);
  throw InputError.of(shown.map((message) => ({ file, message })));
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** `path` is a results file, or a folder that holds results.json. Throws an InputError if it cannot be trusted. */
export function readResults(path: string, schemas: Schemas): Sourced {
  const file = isFolder(path) ? join(path, 'results.json') : path;
  const data = parse(file);
  refuse(file, formatProblems(data));
  refuse(file, schemaProblems(data, schemas));
  const results = data as Results;
  refuse(file, [...contradictions(results)]);
  return { files: [file], results };
}
