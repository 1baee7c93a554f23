import type { TestStepResult } from '@cucumber/messages';
import { InputError, type Problem } from '../../base/input-error.js';
import type { Target } from '../../targets/target.js';
import type { Scenario } from '../suite/scenario.js';
import type { Definition } from './vocabulary.js';
import type { World } from './world.js';

export interface RunningStep {
  /** Among its scenario's steps. */
  index: number;
  definition: Definition;
}

/** A step, or one of the user's hooks, that Cucumber wants run. */
export interface Call {
  /** Absent for a hook. */
  step?: RunningStep;
  /** The capabilities that the step's definition declares. */
  needs: readonly string[];
  /** The definition declares that the step is a check even after When, as a wait for some text is. */
  checks?: boolean;
  code(): unknown;
}

/** A step was written without its doc string or table. */
export class MissingArgument extends InputError {}

/** What is done with the scenarios as Cucumber goes through them: they are graded, linted or only looked at. */
export interface ScenarioHandler {
  /** How often Cucumber may run a scenario again. It does so when a step or `finish` throws. */
  readonly retries?: number;
  /** What the steps work on. */
  readonly target: Target;
  readonly capabilities: ReadonlySet<string>;
  /** False skips the scenario. `unmatched` holds the undefined and ambiguous steps of all the scenarios. */
  begin(scenario: Scenario, unmatched: readonly Problem[]): boolean;
  call(call: Call): Promise<unknown>;
  /** `result` is the worst of the scenario's steps and hooks. */
  finish(world: World, result: TestStepResult): Promise<void>;
}
