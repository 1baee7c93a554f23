import { messageOf } from '../../base/input-error.js';
import { memoized } from '../../base/memoized.js';
import { HARNESS_AS_HOST, type Target } from '../../targets/target.js';
import type { Failure } from '../results/results.js';
import { runScenarios } from '../runner/cucumber/run-scenarios.js';
import { Mismatch } from '../runner/mismatch.js';
import type { ScenarioHandler } from '../runner/scenario-handler.js';
import type { World } from '../runner/world.js';
import type { Scenario } from '../suite/scenario.js';
import { indexesIn, markBranches, TAKEN, type Branch } from './branches.js';
import { bundleEmulator, loadEmulator } from './emulator-bundle.js';
import { Script } from './rewrite.js';

/** What a scenario has an emulator do. */
export interface Footprint {
  /** Where its title is. The rows of an outline share that. */
  title: string;
  /** As far as the reference emulator got. */
  steps: TracedStep[];
  /**
   * Runs the steps again on another copy of the reference emulator, and tells how step `last` fails, or else any. Absent
   * where the device is on a connection, since a slip there may throw in a callback or wait for a time-out.
   */
  replay?(target: Target, last?: number): Promise<Symptom | undefined>;
}

export type Symptom = Pick<Failure, 'message' | 'comparison'>;

export interface TracedStep {
  /** Of the step's definition, so steps that look at the same thing share it. */
  pattern: string;
  text: string;
  /** It is a Then. */
  isCheck: boolean;
  /** The branches that the reference emulator takes in it, as indexes of `Tracing.branches`. */
  branches: number[];
}

export interface Tracing {
  /** The reference emulator's. */
  script: Script;
  branches: Branch[];
  /** By a scenario's id. */
  footprints: Map<string, Footprint>;
}

const markedEmulator = memoized(async () => {
  const script = new Script(await bundleEmulator());
  return { script, ...markBranches(script) };
});

/** The branches in src/net/. The bundler heads each module with a comment that gives its path. */
function networkBranches({ source }: Script, branches: Branch[]): boolean[] {
  const modules = [...source.matchAll(/^\/\/ .*src\/(\w+)\/.*\.[jt]s$/gm)];
  return branches.map(({ start }) => modules.findLast(({ index }) => index < start)?.[1] === 'net');
}

/** With `lastOnly`, an earlier check that fails is passed over. */
async function symptomOf(world: World, calls: (() => unknown)[], lastOnly: boolean): Promise<Symptom | undefined> {
  let symptom: Symptom | undefined;
  for (const call of calls) {
    try {
      await call();
      symptom = undefined;
    } catch (error) {
      symptom = { message: messageOf(error), comparison: error instanceof Mismatch ? error.comparison : undefined };
      if (!lastOnly || !(error instanceof Mismatch)) break;
    }
  }
  await world.close().catch(() => {});
  return symptom;
}

/**
 * Runs the scenarios on a copy of the reference emulator that notes its branches. The user's own steps and hooks in
 * `stepFiles` are never called, since they may act on the world outside.
 */
export async function traceScenarios(scenarios: Scenario[], stepFiles: string[]): Promise<Tracing> {
  const { script, marked, branches } = await markedEmulator(undefined);
  const inNetwork = networkBranches(script, branches);
  const taken = new Uint8Array(branches.length);
  let emulator = loadEmulator(marked, { [TAKEN]: taken })();
  const footprints = new Map<string, Footprint>();
  let running: { scenario: Scenario; steps: TracedStep[]; calls: (() => unknown)[] };
  const handler: ScenarioHandler = {
    target: { start: () => emulator.start(), stop: () => emulator.stop(), open: (setup) => emulator.open(setup) },
    capabilities: new Set([...(await emulator.start()).capabilities, HARNESS_AS_HOST]),
    begin: (scenario) => {
      running = { scenario, steps: [], calls: [] };
      return true;
    },
    call: async ({ step, code }) => {
      if (!step) return undefined;
      if (step.definition.custom) return 'skipped';
      taken.fill(0);
      await code();
      const { text, type } = running.scenario.pickle.steps[step.index];
      running.steps.push({
        pattern: step.definition.pattern,
        text,
        isCheck: type === 'Outcome',
        branches: indexesIn(taken),
      });
      return void running.calls.push(code);
    },
    finish: async (world) => {
      const { scenario, steps, calls } = running;
      const replay: Footprint['replay'] = (target, last) => {
        emulator = target;
        return last === undefined ? symptomOf(world, calls, false) : symptomOf(world, calls.slice(0, last + 1), true);
      };
      const connected = steps.some((step) => step.branches.some((branch) => inNetwork[branch]));
      footprints.set(scenario.id, {
        title: `${scenario.file}:${scenario.titleLine}`,
        steps,
        replay: connected ? undefined : replay,
      });
      await world.close();
    },
  };
  await runScenarios(scenarios, handler, stepFiles);
  return { script, branches, footprints };
}
