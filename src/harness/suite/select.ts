import { parse as parseTags } from '@cucumber/tag-expressions';
import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError, messageOf } from '../../base/input-error.js';
import { BUNDLED_FEATURES, displayPath } from '../../base/package.js';
import { filesUnder } from '../../base/read.js';
import type { RunRecord } from '../results/results.js';
import { readFeature, type FeatureFile, type Scenario } from './scenario.js';

export type Selection = RunRecord['selection'];

export interface Plan {
  /** Every scenario of the files that were read. */
  all: Scenario[];
  selected: Scenario[];
  files: FeatureFile[];
}

/**
 * A path is a folder, a file, or FILE:LINE for the scenario that holds the line. `bundled`, or no path at all, is the bundled suite,
 * and `bundled:PATH` a part of it.
 */
export function select({ paths, tags, name, shard }: Selection): Plan {
  const places = placesOf(paths);
  const taken = new Set<string>();
  const byFile = new Map<string, FeatureFile>();
  for (const { file } of places) if (!byFile.has(file)) byFile.set(file, readFeature(file, taken));
  const named = new Set(places.flatMap((place) => scenariosAt(place, byFile.get(place.file)?.scenarios ?? [])));
  const selected = [...named]
    .filter(tagFilter(tags))
    .filter(nameFilter(name))
    .filter((_, index) => !shard || index % shard.count === shard.index - 1);
  if (selected.length === 0) {
    const narrowed = [
      tags && `the tags "${tags}"`,
      name && `the regular expression "${name}"`,
      shard && `shard ${shard.index}/${shard.count}`,
    ].filter(Boolean);
    const where = paths.length > 0 ? paths.join(', ') : 'the bundled suite';
    throw new InputError(`No scenario in ${where}${named.size > 0 ? ` matches ${narrowed.join(' and ')}` : ''}.`);
  }
  const files = [...byFile.values()];
  return { all: files.flatMap(({ scenarios }) => scenarios), selected, files };
}

interface Place {
  file: string;
  line?: number;
}

export function featureFiles(paths: string[]): string[] {
  return [...new Set(placesOf(paths).map(({ file }) => file))];
}

function placesOf(paths: string[]): Place[] {
  return (paths.length > 0 ? paths : [BUNDLED_FEATURES]).flatMap(expand);
}

function expand(given: string): Place[] {
  const bundled = !existsSync(given) && /^bundled(?::(.*))?$/.exec(given);
  const path = bundled ? join(BUNDLED_FEATURES, bundled[1] ?? '') : given;
  const [, name, line] = (!existsSync(path) && /^(.+):(\d+)$/.exec(path)) || [path, path];
  if (!existsSync(name)) throw new InputError(`There is no feature file or folder ${name}.`);
  if (statSync(name).isDirectory()) return filesUnder(resolve(name), '.feature').map((file) => ({ file }));
  return [{ file: resolve(name), line: line === undefined ? undefined : Number(line) }];
}

function scenariosAt({ file, line }: Place, scenarios: Scenario[]): Scenario[] {
  if (line === undefined) return scenarios;
  const holding = scenarios.filter(({ span: [first, last] }) => line >= first && line <= last);
  if (holding.length === 0) throw new InputError(`No scenario holds line ${line} of ${displayPath(file)}.`);
  const row = holding.filter(({ location }) => line === location.line);
  return row.length > 0 ? row : holding;
}

function nameFilter(pattern = ''): (scenario: Scenario) => boolean {
  try {
    const expression = new RegExp(pattern);
    return ({ name }) => expression.test(name);
  } catch (error) {
    throw new InputError(`--name takes a regular expression. ${messageOf(error)}.`);
  }
}

export function tagFilter(expression = ''): (scenario: Scenario) => boolean {
  try {
    const parsed = parseTags(expression);
    return ({ tags }) => parsed.evaluate(tags.map(({ name }) => name));
  } catch (error) {
    throw new InputError(messageOf(error));
  }
}
