import type { Envelope, Pickle, TestCase } from '@cucumber/messages';
import { AsyncLocalStorage } from 'node:async_hooks';
import type { Problem } from '../../../base/input-error.js';
import { problemAt, type Scenario } from '../../suite/scenario.js';
import type { RunningStep, ScenarioHandler } from '../scenario-handler.js';
import { Vocabulary } from '../vocabulary.js';

/** Gives the hooks the run that called them. Cucumber loads them once, and can pass them only JSON. */
export const runScope = new AsyncLocalStorage<Progress>();

/** How far one run of Cucumber has got, followed through its messages. */
export class Progress {
  readonly vocabulary = new Vocabulary();
  /** Undefined and ambiguous steps. Cucumber matches every step before it starts the first scenario. */
  readonly unmatched: Problem[] = [];
  scenario?: Scenario;
  /** Undefined while a hook runs. */
  step?: RunningStep;
  private readonly pickles = new Map<string, Pickle>();
  private readonly byTestCase = new Map<string, Scenario>();
  private readonly byTestStep = new Map<string, RunningStep>();
  /** A Background's or an outline's step belongs to many scenarios, and is reported once. */
  private readonly reported = new Set<object>();

  constructor(
    readonly handler: ScenarioHandler,
    private readonly scenarioOf: (pickle: Pickle) => Scenario,
  ) {}

  follow(message: Envelope): void {
    if (message.testStepStarted) this.step = this.byTestStep.get(message.testStepStarted.testStepId);
    else if (message.testCaseStarted) this.scenario = this.byTestCase.get(message.testCaseStarted.testCaseId);
    else if (message.testCaseFinished) this.scenario = this.step = undefined;
    else if (message.pickle) this.pickles.set(message.pickle.id, message.pickle);
    else if (message.stepDefinition) this.vocabulary.add(message.stepDefinition);
    else if (message.testCase) this.addTestCase(message.testCase);
  }

  private addTestCase({ id, pickleId, testSteps }: TestCase): void {
    const scenario = this.scenarioOf(this.pickles.get(pickleId) as Pickle);
    this.byTestCase.set(id, scenario);
    if (scenario.steps.length === 0) this.unmatched.push(problemAt(scenario, 'The scenario has no steps.'));
    const steps = testSteps.filter(({ pickleStepId }) => pickleStepId);
    for (const [index, { id, stepDefinitionIds: matches = [] }] of steps.entries()) {
      const { text, location } = scenario.steps[index];
      if (matches.length === 1) this.byTestStep.set(id, { index, definition: this.vocabulary.get(matches[0]) });
      else if (!this.reported.has(location)) {
        this.reported.add(location);
        this.unmatched.push(problemAt(scenario, this.vocabulary.explain(text, matches), location));
      }
    }
  }
}
