import { TestStepResultStatus, type TestStepResult } from '@cucumber/messages';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError, type Problem } from '../../base/input-error.js';
import type { Typed } from '../../secrets/typing.js';
import type { Footage } from '../../targets/footage.js';
import { HARNESS_AS_HOST, StartError, Unsupported, type Evidence, type Target } from '../../targets/target.js';
import { isBundled } from '../suite/bundled.js';
import { problemAt, type Scenario } from '../suite/scenario.js';
import { runScenarios } from './cucumber/run-scenarios.js';
import { outcomeOf, type Outcome } from './outcome.js';
import type { Call, RunningStep, ScenarioHandler } from './scenario-handler.js';
import { shadowed } from './secrets/shadow.js';
import { declaredNeeds, type StepNeeds } from './step-needs.js';
import type { World } from './world.js';
import { CHECKS_NOTHING, hasNoThen } from '../suite/slips.js';

export interface GradingOptions {
  /** It has been started. */
  target: Target;
  capabilities: string[];
  /** The user's own. */
  stepFiles: string[];
  /** The longest wait for one answer from the target. */
  timeoutMs: number;
  /** How often a scenario that fails is tried again. */
  retries?: number;
  /** Ends the run at once. */
  signal?: AbortSignal;
  /** Ends the run before the next scenario. */
  enough?: AbortSignal;
  onOutcome(scenario: Scenario, outcome: Outcome): void;
  /** Is told what a user's scenario types on an emulator. A live host keeps its own account. */
  onTyped?(typed: Typed): void;
}

/** A user's step may wait for the target several times, so it gets this many time-outs. */
const CUSTOM_STEP_TIMEOUTS = 6;
const MOST_MS_BETWEEN_TURNS = 20;

/**
 * Runs the scenarios on a target, and gives each its outcome. Returns why it ended early, if it did. Throws an InputError,
 * having run nothing, if any step is undefined or ambiguous.
 */
export async function grade(scenarios: Scenario[], options: GradingOptions): Promise<string | undefined> {
  const { target, stepFiles } = options;
  // Keys meant for an emulator must never reach an application, so there the needs are found before any step runs.
  const own = target.live ? scenarios.filter((scenario) => !isBundled(scenario)) : target.realTime ? scenarios : [];
  const grader = new Grader(options, own.length > 0 ? await declaredNeeds(own, target, stepFiles) : new Map());
  const { unmatched } = await runScenarios(scenarios, grader, stepFiles);
  if (unmatched.length > 0) throw InputError.of(unmatched);
  return grader.partial;
}

class Grader implements ScenarioHandler {
  readonly target: Target;
  readonly capabilities: Set<string>;
  readonly retries: number;
  /** The one that is running. */
  private scenario?: Scenario;
  /** The first thing that it threw. Cucumber's result keeps only the text. */
  private thrown?: { error: unknown; step?: RunningStep };
  /** The run is ending, and Cucumber is going through the scenarios that are left. */
  private passingOver = false;
  private cannotRestart?: string;
  private lastTurn = 0;
  private startedAt = 0;
  private attempts = 0;
  /** It has had its verdict, so any retry is declined. */
  private judged = false;
  /** One of its steps has declared itself a check. */
  private checked = false;

  constructor(
    private readonly options: GradingOptions,
    private readonly stepNeeds: Map<Scenario, StepNeeds[]>,
  ) {
    const { target, capabilities, onTyped } = options;
    this.retries = options.retries ?? 0;
    this.capabilities = new Set(target.live ? capabilities : [...capabilities, HARNESS_AS_HOST]);
    const open: Target['open'] = async (setup) => {
      const device = await target.open(setup);
      const watched = onTyped && !target.live && !isBundled(this.scenario as Scenario);
      return watched ? shadowed(device, setup, onTyped) : device;
    };
    this.target = { start: () => target.start(), stop: () => target.stop(), open };
  }

  /** Why the run is ending early, if it is. */
  get partial(): string | undefined {
    return this.options.signal?.aborted ? String(this.options.signal.reason) : this.cannotRestart;
  }

  begin(scenario: Scenario, unmatched: readonly Problem[]): boolean {
    const again = scenario === this.scenario;
    this.passingOver =
      unmatched.length > 0 || this.partial !== undefined || (again ? this.judged : !!this.options.enough?.aborted);
    if (this.passingOver) return false;
    if (!again) [this.scenario, this.startedAt, this.attempts] = [scenario, performance.now(), 0];
    this.attempts++;
    this.judged = this.checked = false;
    this.options.target.live?.forget();
    const missing = this.missingFor(scenario);
    const step = this.stepNeeds.get(scenario)?.find(({ needs }) => this.lacking(needs).length > 0)?.step;
    this.thrown = missing.length > 0 ? { error: new Unsupported(missing), step } : undefined;
    return missing.length === 0;
  }

  async call({ step, needs, checks, code }: Call): Promise<unknown> {
    this.checked ||= !!checks;
    if (step) this.options.target.live?.beginStep(this.stepTexts(), step.index);
    try {
      if (needs.some((name) => !this.capabilities.has(name))) throw new Unsupported(this.lacking(needs));
      // Our own steps wait only in a driver, which bounds the wait itself.
      if (step && !step.definition.custom) return await code();
      return await this.bounded(Promise.resolve(code()), step ? 'step' : 'hook');
    } catch (error) {
      this.thrown ??= { error, step };
      if (error instanceof StartError) this.cannotRestart ??= error.message;
      throw error;
    }
  }

  async finish(world: World, { status, message }: TestStepResult): Promise<void> {
    if (this.passingOver) return;
    const evidence = (): Evidence | Promise<Evidence> => this.options.target.live?.evidence() ?? world.evidence();
    let outcome: Outcome = { verdict: 'pass' };
    if (status !== TestStepResultStatus.PASSED) {
      const error = this.thrown?.error ?? new InputError(message ?? `A step ended as ${status.toLowerCase()}.`);
      outcome = await outcomeOf(error, this.thrown?.step, evidence);
    }
    try {
      await world.close();
    } catch (lateError) {
      if (outcome.verdict === 'pass') outcome = await outcomeOf(lateError, undefined, evidence);
    }
    const scenario = this.scenario as Scenario;
    if (outcome.verdict === 'pass' && hasNoThen(scenario) && !this.checked) {
      const problem = problemAt(scenario, CHECKS_NOTHING, { line: scenario.titleLine });
      outcome = await outcomeOf(InputError.of([problem]), undefined, () => ({ exchange: [] }));
    }
    if (outcome.verdict === 'fail' && this.attempts <= this.retries) throw new Error('Cucumber is to try it again.');
    this.judged = true;
    // A scenario that was cut short has no verdict.
    if (!this.partial) this.options.onOutcome(scenario, this.timed({ ...outcome, ...this.footage(world, outcome) }));
    // A target in this process never waits, so Node would not see Ctrl-C unless the event loop is given a turn.
    if (performance.now() - this.lastTurn > MOST_MS_BETWEEN_TURNS) this.lastTurn = await nextTurn(performance.now());
  }

  private stepTexts(): string[] {
    return (this.scenario as Scenario).steps.map(({ keyword, text }) => keyword + text);
  }

  /** What the scenario leaves besides its verdict. */
  private footage({ attachments }: World, outcome: Outcome): Footage & Pick<Outcome, 'unserved'> {
    const { live } = this.options.target;
    const attached = attachments.length > 0 ? { attachments } : {};
    if (!live || isBundled(this.scenario as Scenario)) return attached;
    if (outcome.verdict !== 'skip') return { ...attached, ...live.footage(outcome.verdict !== 'pass') };
    const step = this.thrown?.step;
    return {
      ...attached,
      unserved: step ? this.stepTexts()[step.index] : `@needs:${outcome.missing.join(' @needs:')}`,
    };
  }

  private timed(outcome: Outcome): Outcome {
    const { attempts } = this;
    const milliseconds = Math.round(performance.now() - this.startedAt);
    return { ...outcome, milliseconds, ...(attempts > 1 && { attempts, flaky: outcome.verdict === 'pass' }) };
  }

  private lacking(needs: readonly string[]): string[] {
    return [...new Set(needs)].filter((name) => !this.capabilities.has(name));
  }

  private missingFor(scenario: Scenario): string[] {
    const declared = (this.stepNeeds.get(scenario) ?? []).flatMap(({ needs }) => needs);
    const ofSteps = this.lacking(isBundled(scenario) ? [HARNESS_AS_HOST, ...declared] : declared);
    return ofSteps.length > 0 ? ofSteps : this.lacking(scenario.needs);
  }

  private bounded(work: Promise<unknown>, what: 'step' | 'hook'): Promise<unknown> {
    const { signal, timeoutMs } = this.options;
    const limit = timeoutMs * CUSTOM_STEP_TIMEOUTS;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(new InputError(`The ${what} did not finish within ${limit / 1000} s.`));
        stopWaiting();
      };
      const timer = setTimeout(giveUp, limit);
      const stopWaiting = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', giveUp);
      };
      signal?.addEventListener('abort', giveUp);
      void work.then(resolve, reject).finally(stopWaiting);
    });
  }
}
