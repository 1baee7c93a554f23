import type { Plugin } from 'esbuild';
import { bundleEmulator, loadEmulator } from '../../src/harness/causes/emulator-bundle.js';
import { grade } from '../../src/harness/runner/grader.js';
import type { Outcome } from '../../src/harness/runner/outcome.js';
import type { Scenario } from '../../src/harness/suite/scenario.js';
import type { Target } from '../../src/targets/target.js';

/**
 * Bundles the reference emulator from its source, which `plugins` may change on the way. Each call of the result evaluates
 * every module anew, in milliseconds, and gives a target.
 */
export async function compileEmulator(plugins: Plugin[] = []): Promise<() => Target> {
  return loadEmulator(await bundleEmulator(plugins));
}

export interface FirstFailure {
  scenario: Scenario;
  outcome: Outcome;
}

/** Grades `emulator` as `greenbar run` does, up to the first scenario that does not pass. `after` follows each one. */
export async function firstFailure(
  emulator: Target,
  scenarios: Scenario[],
  after?: (scenario: Scenario) => void,
): Promise<FirstFailure | undefined> {
  const stop = new AbortController();
  let first: FirstFailure | undefined;
  await grade(scenarios, {
    target: emulator,
    capabilities: (await emulator.start()).capabilities,
    stepFiles: [],
    timeoutMs: 2000,
    signal: stop.signal,
    onOutcome: (scenario, outcome) => {
      after?.(scenario);
      if (outcome.verdict === 'pass') return;
      first = { scenario, outcome };
      stop.abort();
    },
  });
  return first;
}
