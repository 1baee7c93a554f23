import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { makeFolder } from '../../base/folder.js';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import type { Results } from '../results/results.js';
import { badgeOf } from './badge.js';
import { pageOf } from './html/page.js';
import { junitOf, type JunitForm } from './junit.js';
import { markdownOf } from './markdown.js';

/** Each file's content, by its name. */
export type Files = Record<string, string | Buffer>;

/** A reader finds each file as it was or as it is now, never half written. */
export async function writeFiles(files: Files, directory: string): Promise<void> {
  try {
    makeFolder(directory);
    await Promise.all(Object.entries(files).map(([name, content]) => writeFileAtomic(join(directory, name), content)));
  } catch (error) {
    throw new InputError(`Cannot write the report to ${directory}: ${causeOf(error)}.`);
  }
}

export function resultsFileOf(results: Results): Files {
  return { 'results.json': `${JSON.stringify(results, undefined, 2)}\n` };
}

export function reportsOf(
  results: Results,
  junit?: JunitForm,
): Record<'index.html' | 'summary.md' | 'junit.xml' | 'badge.svg', string> {
  return {
    'index.html': pageOf(results),
    'summary.md': markdownOf(results),
    'junit.xml': junitOf(results, junit),
    'badge.svg': badgeOf(results),
  };
}

/** results.json comes first: with it on disk, the others can always be made again. */
export async function writeReports(results: Results, directory: string, junit?: JunitForm): Promise<void> {
  await writeFiles(resultsFileOf(results), directory);
  await writeFiles(reportsOf(results, junit), directory);
}
