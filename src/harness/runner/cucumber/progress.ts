import type { Envelope, Pickle, TestCase } from '@cucumber/messages';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Problem } from '../../../base/input-error.js';
import { problemAt, type Scenario } from '../../suite/scenario.js';
import type { RunningStep, ScenarioHandler } from '../scenario-handler.js';
import { Vocabulary } from '../vocabulary.js';

/** Gives the hooks the run that called them. Cucumber loads them once, and can pass them only JSON. */
export const runScope = new AsyncLocalStorage<Progress>();

interface MatchedScenario {
  scenario: Scenario;
  /** In order: each step, or undefined for a hook or a step that has no one definition. */
  steps: (RunningStep | undefined)[];
}

/** How far one run of Cucumber has got, followed through its messages. */
export class Progress {
  readonly vocabulary = new Vocabulary();
  /** Undefined and ambiguous steps. Cucumber matches every step before it starts the first scenario. */
  readonly unmatched: Problem[] = [];
  /** The handler has declined the scenario that is running, so none of its steps or hooks is called. */
  skipping = false;
  /** Undefined while a hook runs. */
  step?: RunningStep;
  private readonly pickles = new Map<string, Pickle>();
  private readonly byTestCase = new Map<string, MatchedScenario>();
  /** The steps and hooks of the running scenario that have not started. */
  private coming: MatchedScenario['steps'] = [];
  /** A Background's or an outline's step belongs to many scenarios, and is reported once. */
  private readonly reported = new Set<object>();

  constructor(
    readonly handler: ScenarioHandler,
    private readonly scenarioOf: (pickle: Pickle) => Scenario,
  ) {}

  follow(message: Envelope): void {
    if (message.testStepStarted) this.step = this.coming.shift();
    else if (message.testCaseStarted)
      this.begin(this.byTestCase.get(message.testCaseStarted.testCaseId) as MatchedScenario);
    else if (message.testCaseFinished) this.skipping = false;
    else if (message.pickle) this.pickles.set(message.pickle.id, message.pickle);
    else if (message.stepDefinition) this.vocabulary.add(message.stepDefinition);
    else if (message.testCase) this.addTestCase(message.testCase);
  }

  private begin({ scenario, steps }: MatchedScenario): void {
    this.coming = [...steps];
    this.skipping = !this.handler.begin(scenario, this.unmatched);
  }

  private addTestCase({ id, pickleId, testSteps }: TestCase): void {
    const scenario = this.scenarioOf(this.pickles.get(pickleId) as Pickle);
    if (scenario.steps.length === 0) this.unmatched.push(problemAt(scenario, 'The scenario has no steps.'));
    const hooksBefore = testSteps.findIndex(({ pickleStepId }) => pickleStepId);
    const steps = testSteps.map(({ pickleStepId, stepDefinitionIds: matches = [] }, at) => {
      if (!pickleStepId) return undefined;
      const index = at - hooksBefore;
      if (matches.length === 1) return { index, definition: this.vocabulary.get(matches[0]) };
      const { text, location } = scenario.steps[index];
      if (!this.reported.has(location)) {
        this.unmatched.push(
          problemAt(
            scenario,
            this.vocabulary.explain(text, matches, this.handler.capabilities.has('live-host')),
            location,
          ),
        );
      }
      this.reported.add(location);
      return undefined;
    });
    this.byTestCase.set(id, { scenario, steps });
  }
}
