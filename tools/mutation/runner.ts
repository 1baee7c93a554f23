// A StrykerJS test runner whose only tests are the bundled scenarios, run by Greenbar's own runner.
import type { InstrumenterContext, MutantCoverage } from '@stryker-mutator/api/core';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import {
  DryRunStatus,
  MutantRunStatus,
  TestStatus,
  type DryRunResult,
  type MutantRunOptions,
  type MutantRunResult,
  type TestRunner,
  type TestRunnerCapabilities,
} from '@stryker-mutator/api/test-runner';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { deserialize, serialize } from 'node:v8';
import { filesUnder } from '../../src/base/read.js';
import { readScenarios, type Scenario } from '../../src/harness/suite/scenario.js';
import type { Target } from '../../src/targets/target.js';
import type * as AlteredEmulator from './altered-emulator.js';

/** What the first run found. Too large to pass through Stryker, which is told of one test. */
interface Reach {
  /** By mutant, how often each scenario reaches it. */
  hits: Map<string, Uint32Array>;
  /** The mutants in code whose result is kept. Like those reached at load, they act only in modules loaded anew. */
  memoized: Set<string>;
}

const TEST = 'features';
const REACH_FILE = 'reach.bin';
/** A scenario that reaches a mutant this many times more often than usual is in a loop that never ends. */
const LOOP_FACTOR = 100;
const NEIGHBOURS = 40;
/** Cucumber matches all the steps of a run before it starts, so scenarios are given to it in batches that grow by this. */
const BATCH_GROWTH = 3;

const stryker: InstrumenterContext = ((globalThis as { __stryker__?: object }).__stryker__ ??= {});

class GherkinRunner implements TestRunner {
  private newEmulator!: () => Target;
  private emulator!: Target;
  private firstFailure!: typeof AlteredEmulator.firstFailure;
  private scenarios!: Scenario[];
  private reach?: Reach;
  /** Indexes of scenarios, the latest to kill a mutant first. */
  private order!: number[];
  /** The modules must be loaded anew before the next mutant. */
  private stale = true;

  capabilities(): TestRunnerCapabilities {
    return { reloadEnvironment: true };
  }

  async init(): Promise<void> {
    // Stryker has loaded this file from the project. The instrumented source is in the working folder, its sandbox.
    const altered: typeof AlteredEmulator = await import(pathToFileURL('tools/mutation/altered-emulator.ts').href);
    this.newEmulator = await altered.compileEmulator();
    this.firstFailure = altered.firstFailure;
    // The steps load only once, so that must not happen under a mutant.
    await this.firstFailure(this.newEmulator(), []);
    this.scenarios = filesUnder('features', '.feature').flatMap((file) => readScenarios(file));
    this.order = [...this.scenarios.keys()];
  }

  async dryRun(): Promise<DryRunResult> {
    const started = Date.now();
    const hits: Reach['hits'] = new Map();
    const total: Record<string, number> = {};
    this.emulator = this.newEmulator();
    const coverage = stryker.mutantCoverage as MutantCoverage;
    stryker.currentTestId = TEST;
    coverage.perTest[TEST] = {};
    let index = 0;
    const failed = await this.firstFailure(this.emulator, this.scenarios, () => {
      for (const [mutant, count] of Object.entries(coverage.perTest[TEST])) {
        if (!hits.has(mutant)) hits.set(mutant, new Uint32Array(this.scenarios.length));
        (hits.get(mutant) as Uint32Array)[index] = count;
        total[mutant] = (total[mutant] ?? 0) + count;
      }
      coverage.perTest[TEST] = {};
      index++;
    });
    if (failed) return { status: DryRunStatus.Error, errorMessage: `${failed.scenario.id} does not pass.` };
    const milliseconds = Date.now() - started;
    // A second pass does not reach code whose result was kept.
    const again: Record<string, number> = (coverage.perTest[TEST] = {});
    await this.firstFailure(this.emulator, this.scenarios);
    const memoized = new Set(Object.keys(total).filter((mutant) => (again[mutant] ?? 0) < total[mutant]));
    writeFileSync(REACH_FILE, serialize({ hits, memoized } satisfies Reach));
    return {
      status: DryRunStatus.Complete,
      tests: [{ id: TEST, name: TEST, status: TestStatus.Success, timeSpentMs: milliseconds }],
      mutantCoverage: { static: coverage.static, perTest: { [TEST]: total } },
    };
  }

  async mutantRun(options: MutantRunOptions): Promise<MutantRunResult> {
    const { id } = options.activeMutant;
    this.reach ??= deserialize(readFileSync(REACH_FILE)) as Reach;
    const hits = this.reach.hits.get(id);
    const atLoad = options.mutantActivation === 'static' || this.reach.memoized.has(id);
    const killedBy = (failureMessage: string, nrOfTests: number): MutantRunResult => {
      return { status: MutantRunStatus.Killed, killedBy: [TEST], failureMessage, nrOfTests };
    };
    Object.assign(stryker, { activeMutant: atLoad ? id : undefined, hitCount: 0, hitLimit: 1e6 });
    const reload = atLoad || this.stale;
    this.stale = atLoad;
    try {
      if (reload) this.emulator = this.newEmulator();
    } catch (error) {
      return killedBy(`Nothing can run: ${(error as Error).message}`, 0);
    }

    const chosen = atLoad ? this.allByNearness(Number(id)) : this.order.filter((index) => hits?.[index]);
    for (let from = 0, size = 2; from < chosen.length; from += size, size *= BATCH_GROWTH) {
      const batch = chosen.slice(from, from + size);
      const hitLimit = 1e4 + Math.max(...batch.map((index) => hits?.[index] ?? 0)) * LOOP_FACTOR;
      Object.assign(stryker, { activeMutant: id, hitCount: 0, hitLimit });
      const scenarios = batch.map((index) => this.scenarios[index]);
      const failed = await this.firstFailure(this.emulator, scenarios, () => (stryker.hitCount = 0));
      if (!failed) continue;
      // An earlier mutant may have damaged state that modules keep. Then the kill is not this one's: start afresh.
      stryker.activeMutant = undefined;
      if (!reload && (await this.firstFailure(this.emulator, [failed.scenario]))) {
        this.stale = true;
        return this.mutantRun(options);
      }
      const killer = this.scenarios.indexOf(failed.scenario);
      this.order = [killer, ...this.order.filter((other) => other !== killer)];
      return killedBy(failed.scenario.id, from + batch.length);
    }
    return { status: MutantRunStatus.Survived, nrOfTests: chosen.length };
  }

  /** Any scenario may notice a change made at load. Mutants are numbered in source order, so its neighbours' go first. */
  private allByNearness(id: number): number[] {
    const near = Array.from({ length: NEIGHBOURS }, (_, index) => [id + index, id - index])
      .flat()
      .map((other) => this.reach?.hits.get(String(other)))
      .flatMap((hits) => (hits ? this.order.filter((index) => hits[index]) : []));
    return [...new Set([...near, ...this.order])];
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'gherkin', GherkinRunner)];
