import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';

const REPORT_FILES = ['index.html', 'summary.md', 'junit.xml', 'badge.svg', 'report.pdf', 'results.json'];

/**
 * Called before a run. It removes the last run's report, which must not stay to say that this one passed, and throws an
 * InputError if a report could not be written there. It makes no folder.
 */
export function clearReportFolder(folder: string): void {
  try {
    // Without results.json, files of these names are someone else's.
    if (existsSync(join(folder, 'results.json')))
      for (const name of REPORT_FILES) rmSync(join(folder, name), { force: true });
    let nearest = resolve(folder);
    while (!existsSync(nearest) && dirname(nearest) !== nearest) nearest = dirname(nearest);
    rmSync(mkdtempSync(join(nearest, '.greenbar-')), { recursive: true });
  } catch (error) {
    throw new InputError(`Cannot write the report to ${folder}: ${causeOf(error)}.`);
  }
}
