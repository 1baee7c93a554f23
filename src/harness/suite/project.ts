import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { filesUnder } from '../../base/read.js';
import { Schemas } from '../../base/schemas.js';
import { CATALOGUE } from './catalogue.js';
import { extendCatalogue, type LoadedCatalogue } from './load-catalogue.js';
import type { Settings } from './settings.js';

/** What the user adds to Greenbar: steps, and requirements beside the bundled ones. */
export interface Project extends Omit<LoadedCatalogue, 'problems'> {
  stepFiles: string[];
}

export function loadProject({ steps = [], requirements = [] }: Settings): Project {
  const stepFiles = expand(steps, 'steps', ['.ts', '.mts', '.js', '.mjs', '.cjs']).filter(
    (file) => !/\.(d|test|spec)\.\w+$/.test(file),
  );
  if (requirements.length === 0) return { stepFiles, catalogue: CATALOGUE, places: new Map() };
  const files = expand(requirements, 'requirements', ['.yaml', '.yml']);
  const { problems, ...loaded } = extendCatalogue(CATALOGUE, files, new Schemas());
  if (problems.length > 0) throw InputError.of(problems);
  return { stepFiles, ...loaded };
}

function expand(paths: string[], what: string, extensions: string[]): string[] {
  return paths.flatMap((path) => {
    if (!existsSync(path)) throw new InputError(`There is no ${what} file or folder ${path}.`);
    if (!statSync(path).isDirectory()) return [resolve(path)];
    return extensions.flatMap((extension) => filesUnder(resolve(path), extension));
  });
}
