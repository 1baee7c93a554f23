import { runCucumber } from '@cucumber/cucumber/api';
import { InputError, messageOf } from '../../../base/input-error.js';
import { sibling } from '../../../base/package.js';
import type { Scenario } from '../../suite/scenario.js';
import type { ScenarioHandler } from '../scenario-handler.js';
import { loadSteps } from './load-steps.js';
import { Progress, runScope } from './progress.js';
import { Sources, sourcesAt } from './sources.js';

const RUNTIME = {
  dryRun: false,
  failFast: false,
  filterStacktraces: false,
  parallel: 0,
  retryTagFilter: '',
  strict: true,
  worldParameters: {},
};

/** Has Cucumber go through the scenarios, in order, with Greenbar's steps and those in the user's `stepFiles`. */
export async function runScenarios(
  scenarios: Scenario[],
  handler: ScenarioHandler,
  stepFiles: string[],
): Promise<Pick<Progress, 'unmatched' | 'vocabulary'>> {
  const support = await loadSteps(stepFiles);
  const sources = new Sources(scenarios);
  const progress = new Progress(handler, (pickle) => sources.scenarioOf(pickle));
  const options = {
    sources: sourcesAt(sources.paths),
    support,
    runtime: { ...RUNTIME, retry: handler.retries ?? 0 },
    formats: { stdout: sibling(import.meta.url, 'silent-formatter'), files: {}, publish: false as const, options: {} },
    plugins: { specifiers: [sibling(import.meta.url, 'order-plugin')], options: { places: sources.places } },
  };
  try {
    await runScope.run(progress, () => runCucumber(options, {}, (message) => progress.follow(message)));
  } catch (error) {
    // Cucumber throws only for a BeforeAll or an AfterAll that has failed, and gives what that threw as the cause.
    if (!(error instanceof Error && error.cause && /hook errored/.test(error.message))) throw error;
    throw new InputError(`A BeforeAll or AfterAll hook failed: ${messageOf(error.cause)}`);
  } finally {
    sources.removeCopies();
  }
  return progress;
}
