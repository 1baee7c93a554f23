// `npm run mutation [-- GLOB…]`: mutates src/devices, or the files given, and lists what the scenarios fail to catch.
import type { MutantResult } from '@stryker-mutator/api/core';
import { Stryker } from '@stryker-mutator/core';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { relative } from 'node:path';
import { parseArgs } from 'node:util';
import { groupBy } from '../../src/base/group-by.js';

const SURVIVORS = 'reports/mutation/survivors.txt';

const { values, positionals } = parseArgs({ options: { workers: { type: 'string' } }, allowPositionals: true });
const mutants = await new Stryker({
  mutate: [...(positionals.length > 0 ? positionals : ['src/devices/**/*.ts']), '!**/*.test.ts'],
  testRunner: 'gherkin',
  plugins: [new URL('runner.ts', import.meta.url).href],
  testRunnerNodeArgs: ['--import', 'tsx'],
  coverageAnalysis: 'perTest',
  concurrency: Number(values.workers ?? availableParallelism()),
  ignorePatterns: ['/dist', '/docs', '/reports'],
  disableTypeChecks: false,
  cleanTempDir: 'always',
  reporters: [process.stdout.isTTY ? 'progress' : 'progress-append-only', 'html'],
  htmlReporter: { fileName: 'reports/mutation/index.html' },
  tempDirName: 'reports/mutation/sandbox',
  // A time-out counts as a kill, so a busy machine must not cause one.
  timeoutFactor: 3,
  dryRunTimeoutMinutes: 20,
  warnings: { slow: false },
} as ConstructorParameters<typeof Stryker>[0]).runMutationTest();

const isKilled = ({ status }: MutantResult): boolean => status === 'Killed' || status === 'Timeout';
const fileOf = ({ fileName }: MutantResult): string => relative('.', fileName);

function describe(mutant: MutantResult): string {
  const { start, end } = mutant.location;
  const line = readFileSync(mutant.fileName, 'utf8').split('\n')[start.line - 1];
  const original = line.slice(start.column - 1, end.line === start.line ? end.column - 1 : undefined);
  const change = `${original.slice(0, 80)}  ->  ${mutant.replacement?.replace(/\s+/g, ' ').slice(0, 80)}`;
  return `${fileOf(mutant)}:${start.line} ${mutant.status}: ${change}\n`;
}

const survivors = mutants.filter((mutant) => !isKilled(mutant)).map(describe);
mkdirSync('reports/mutation', { recursive: true });
writeFileSync(SURVIVORS, survivors.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).join(''));
console.table(
  [...groupBy(mutants, (mutant) => [fileOf(mutant).split('/').slice(0, -1).slice(0, 4).join('/')])].map(
    ([folder, all]) => {
      const killed = all.filter(isKilled).length;
      const timeouts = all.filter(({ status }) => status === 'Timeout').length;
      return { folder, mutants: all.length, killed, timeouts, percent: Math.floor((killed / all.length) * 1000) / 10 };
    },
  ),
);
console.log(`Survivors: ${SURVIVORS}`);
