import { loadSupport, type ISupportCodeLibrary } from '@cucumber/cucumber/api';
import { escape } from 'glob';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { InputError, messageOf } from '../../../base/input-error.js';
import { memoized } from '../../../base/memoized.js';
import { displayPath, PACKAGE_ROOT, sibling } from '../../../base/package.js';
import { sourcesAt } from './sources.js';

const ours = (path: string): string => fileURLToPath(sibling(import.meta.url, path));

/** Greenbar's steps, and those of the user's files. A module runs only once, so a process can load only one such set. */
export function loadSteps(userFiles: string[]): Promise<ISupportCodeLibrary> {
  return loaded(JSON.stringify(userFiles));
}

const loaded = memoized((key: string) => load(JSON.parse(key)));

async function load(userFiles: string[]): Promise<ISupportCodeLibrary> {
  const files = [ours('hooks'), ours('../../../../steps/index')];
  if (userFiles.length > 0) files.push(ours('register-loaders'), ...userFiles);
  // Cucumber takes each path for a glob.
  const importPaths = files.map((file) => escape(relative(PACKAGE_ROOT, file), { windowsPathsNoEscape: true }));
  try {
    return await loadSupport({ sources: sourcesAt([]), support: { importPaths } }, { cwd: PACKAGE_ROOT });
  } catch (error) {
    // Cucumber does not say which file threw. Importing that file again throws again.
    for (const file of userFiles) {
      await import(pathToFileURL(file).href).catch(() => {
        throw new InputError(`Cannot load the steps in ${displayPath(file)}: ${messageOf(error)}`);
      });
    }
    throw error;
  }
}
