import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf } from '../../base/input-error.js';
import { BUNDLED_FEATURES } from '../../base/package.js';
import { failedScenarios, storedCauses, withCauses } from '../results/causes.js';
import type { Results } from '../results/results.js';
import type { Scenario } from '../suite/scenario.js';
import { causesOf } from './causes.js';
import type { Tracing } from './footprints.js';

export interface DiagnosisOptions {
  /** The user's own, which Cucumber has loaded. They are not called. */
  stepFiles?: string[];
  /** The reference emulator is not consulted: the scenarios are an application's, or the user has pressed Ctrl-C. */
  untraced?: boolean;
}

/** The results with their causes, what those block, and the summary. A run with no failure loads and runs nothing. */
export async function diagnose(
  results: Results,
  scenarios: Scenario[],
  options: DiagnosisOptions = {},
): Promise<Results> {
  const trace = async (chosen: Scenario[]): Promise<Tracing | undefined> => {
    if (options.untraced) return undefined;
    try {
      return await (await import('./footprints.js')).traceScenarios(chosen, options.stepFiles ?? []);
    } catch (error) {
      // The verdicts stand without it, and must not be lost.
      console.error(`The failures could not be traced to their causes, so each is its own rule's: ${messageOf(error)}`);
      return undefined;
    }
  };
  const known = new Map(
    scenarios.flatMap((scenario) => [scenario.id, ...scenario.formerly].map((id) => [id, scenario])),
  );
  // Stored results may be of a scenario that has been rewritten since.
  for (const { id, failure } of results.scenarios) {
    if (failure && failure.steps.length !== known.get(id)?.steps.length) known.delete(id);
  }
  return withCauses(results, await causesOf(results, known, trace));
}

/** For results that were read from files. Those of merged shards or of an earlier release have no causes yet. */
export async function diagnoseStored(results: Results): Promise<Results> {
  const causes = storedCauses(results);
  if (causes) return withCauses(results, causes);
  const folders = new Set(failedScenarios(results).flatMap(({ id }) => /^[\w-]+(?=\/)/.exec(id) ?? []));
  const paths = [...folders].map((folder) => join(BUNDLED_FEATURES, folder)).filter(existsSync);
  return diagnose(results, paths.length > 0 ? (await import('../suite/select.js')).select({ paths }).all : []);
}
