import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { hostileResults, resultsOf } from './fixture.js';
import { writeReports } from './write.js';

test('it makes the directory, replaces old reports, and leaves only the five files', async () => {
  const root = await mkdtemp(join(tmpdir(), 'greenbar-'));
  onTestFinished(() => rm(root, { recursive: true }));
  const directory = join(root, 'a', 'b');
  await writeReports(resultsOf([]), directory);
  await writeReports(hostileResults(), directory);
  expect((await readdir(directory)).sort()).toEqual([
    'badge.svg',
    'index.html',
    'junit.xml',
    'results.json',
    'summary.md',
  ]);
  expect(JSON.parse(await readFile(join(directory, 'results.json'), 'utf8'))).toEqual(hostileResults());
});
