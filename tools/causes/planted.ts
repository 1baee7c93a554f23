import type { Plugin } from 'esbuild';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/base/package.js';
import { strictestLevel } from '../../src/harness/results/judge.js';
import type { ScenarioResult } from '../../src/harness/results/results.js';
import { grade } from '../../src/harness/runner/grader.js';
import { CATALOGUE } from '../../src/harness/suite/catalogue.js';
import type { Scenario } from '../../src/harness/suite/scenario.js';
import { createTarget } from '../../src/targets/create.js';
import type { Target } from '../../src/targets/target.js';
import { compileEmulator } from '../mutation/altered-emulator.js';

export const EXAMPLE = 'examples/adapter/tiny3270.py';

/** An edit that is made only in a copy of the example adapter, or in a bundle of the reference emulator. */
export interface Planted {
  name: string;
  /** From the project's root. */
  file: string;
  good: string;
  bad: string;
  /** The folders of features/ that are run. */
  folders: string[];
  /** The requirements whose text the edit breaks directly. */
  breaks: string[];
}

const TIMEOUT_MS = 2000;
const LEVEL_OF = new Map(CATALOGUE.requirements.map(({ id, level }) => [id, level]));

const sourceOf = (file: string): string => readFileSync(join(PACKAGE_ROOT, file), 'utf8');

/** Whether the code that the faults edit is there, and no edit removes what a later one needs. */
export function canPlant(faults: Planted[]): boolean {
  return faults.every(({ file, good }, at) => edited(file, faults.slice(0, at)).includes(good));
}

function edited(path: string, faults: Planted[]): string {
  return faults
    .filter(({ file }) => file === path)
    .reduce((source, { good, bad }) => source.replaceAll(good, () => bad), sourceOf(path));
}

function planting(faults: Planted[]): Plugin {
  return {
    name: 'faults',
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const fault = faults.find(({ file }) => join(PACKAGE_ROOT, file) === path);
        return fault && { contents: edited(fault.file, faults), loader: 'ts' };
      }),
  };
}

async function graded(target: Target, scenarios: Scenario[]): Promise<ScenarioResult[]> {
  const results: ScenarioResult[] = [];
  await grade(scenarios, {
    target,
    capabilities: (await target.start()).capabilities,
    stepFiles: [],
    timeoutMs: TIMEOUT_MS,
    onOutcome: ({ id, name, file, location, requirements, steps }, outcome) => {
      const level = strictestLevel(requirements.flatMap((each) => LEVEL_OF.get(each) ?? []));
      const result = { id, name, file, line: location.line, requirements, level };
      if (!('failure' in outcome)) return void results.push({ ...result, ...outcome });
      const { message, failedStep, comparison, rule } = outcome.failure as typeof outcome.failure & { rule?: string };
      const texts = steps.map(({ keyword, text }) => keyword + text);
      const failure = { message, failedStep, comparison, rule, steps: texts, exchange: [], rerun: '' };
      // In a process of its own, an emulator that throws has crashed, and that is a failure.
      results.push({ ...result, verdict: 'fail', failure });
    },
  }).finally(() => target.stop());
  return results;
}

/** Grades an emulator that has all these faults at once. They are all in the example, or all in the reference. */
export async function gradePlanted(faults: Planted[], scenarios: Scenario[]): Promise<ScenarioResult[]> {
  if (faults[0].file !== EXAMPLE) return graded((await compileEmulator([planting(faults)]))(), scenarios);
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-'));
  try {
    const copy = join(folder, 'faulty.py');
    writeFileSync(copy, edited(EXAMPLE, faults));
    return await graded(await createTarget(`exec:python3 "${copy}"`, { timeoutMs: TIMEOUT_MS }), scenarios);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
