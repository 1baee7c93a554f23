import type { Envelope, TestCase, TestStepResult } from '@cucumber/messages';
import type { Problem } from '../files/input-error.js';
import { problemAt, type Scenario } from '../suite/scenario.js';
import { Vocabulary, type Definition } from './vocabulary.js';
import type { World } from './world.js';

export interface RunningStep {
  /** Among its scenario's steps. */
  index: number;
  definition: Definition;
}

/** A scenario as Cucumber will run it. */
export interface MatchedScenario {
  scenario: Scenario;
  /** In order: each step, or undefined for a hook or a step that has no one definition. */
  steps: (RunningStep | undefined)[];
}

/** One pass of Cucumber over some scenarios, followed through its message stream and one hook. */
export abstract class Pass {
  readonly vocabulary = new Vocabulary();
  /** Undefined and ambiguous steps. Cucumber matches every step before it starts the first scenario. */
  readonly unmatched = new Map<object, Problem>();
  /** How many steps and hooks of the running scenario have started. */
  protected started = 0;
  private running?: MatchedScenario;
  private readonly byPickle: Map<string, Scenario>;
  private readonly byTestCase = new Map<string, MatchedScenario>();

  constructor(readonly scenarios: Scenario[]) {
    this.byPickle = new Map(scenarios.map((scenario) => [scenario.pickle.id, scenario]));
  }

  abstract createWorld(): World;
  /** Runs one step or hook. */
  abstract around(code: () => unknown): Promise<unknown>;
  /** `result` is the worst of the scenario's steps. */
  abstract after(world: World, result: TestStepResult): Promise<void>;
  protected abstract begin(matched: MatchedScenario): void;

  onMessage(message: Envelope): void {
    if (message.testStepStarted) this.started++;
    else if (message.stepDefinition) this.vocabulary.add(message.stepDefinition);
    else if (message.testCase) this.byTestCase.set(message.testCase.id, this.matched(message.testCase));
    else if (message.testCaseStarted) {
      this.running = this.byTestCase.get(message.testCaseStarted.testCaseId) as MatchedScenario;
      this.started = 0;
      this.begin(this.running);
    }
  }

  /** The one that is running. */
  protected get scenario(): Scenario {
    return this.running?.scenario as Scenario;
  }

  /** Undefined while a hook runs. */
  protected get step(): RunningStep | undefined {
    return this.running?.steps[this.started - 1];
  }

  /** A step or hook of the user's own is running. Ours is the only other hook, and comes last. */
  protected get inUserCode(): boolean {
    return this.step?.definition.custom ?? this.started < (this.running?.steps.length ?? 0);
  }

  private matched({ pickleId, testSteps }: TestCase): MatchedScenario {
    const scenario = this.byPickle.get(pickleId) as Scenario;
    if (scenario.steps.length === 0) this.unmatched.set(scenario, problemAt(scenario, 'The scenario has no steps.'));
    const hooksBefore = testSteps.findIndex(({ pickleStepId }) => pickleStepId);
    const steps = testSteps.map(({ pickleStepId, stepDefinitionIds: matches = [] }, at) => {
      if (!pickleStepId) return undefined;
      const index = at - hooksBefore;
      if (matches.length === 1) return { index, definition: this.vocabulary.get(matches[0]) };
      const { text, location } = scenario.steps[index];
      if (!this.unmatched.has(location)) {
        this.unmatched.set(location, problemAt(scenario, this.vocabulary.explain(text, matches), location));
      }
      return undefined;
    });
    return { scenario, steps };
  }
}
