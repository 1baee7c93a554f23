import { TestStepResultStatus, type TestStepResult } from '@cucumber/messages';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { InputError } from '../files/input-error.js';
import type { Evidence } from '../results/results.js';
import { isBundled } from '../suite/bundled.js';
import type { Scenario } from '../suite/scenario.js';
import type { Typed } from '../targets/host/typing.js';
import { HARNESS_AS_HOST, StartError, Unsupported, type Target } from '../targets/target.js';
import { Halt } from './cucumber.js';
import { outcomeOf, type Outcome } from './outcome.js';
import { Pass, type MatchedScenario, type RunningStep } from './pass.js';
import { shadowed } from './secrets/shadow.js';
import { World } from './world.js';

export interface SessionOptions {
  scenarios: Scenario[];
  target: Target;
  capabilities: string[];
  /** The longest wait for one answer from the target. */
  timeoutMs: number;
  signal?: AbortSignal;
  onOutcome(scenario: Scenario, outcome: Outcome): void;
  /** Is told what a user's scenario types on an emulator. A live host keeps its own account. */
  onTyped?(typed: Typed): void;
}

/** A user's step may wait for the target several times, so it gets this many time-outs. */
const CUSTOM_STEP_TIMEOUTS = 6;
const MOST_MS_BETWEEN_TURNS = 20;

function playsHost(step?: RunningStep): boolean {
  return !!step && !step.definition.custom && step.definition.pattern.startsWith('the host ');
}

/** The pass that grades a target: it turns each scenario into an outcome. */
export class Session extends Pass {
  private readonly capabilities: Set<string>;
  private halted?: string;
  private lastTurn = 0;
  /** The first thing that the running scenario threw. The message stream keeps only its text. */
  private thrown?: { error: unknown; step?: RunningStep };

  constructor(private readonly options: SessionOptions) {
    super(options.scenarios);
    this.capabilities = new Set(options.capabilities);
  }

  /** Why the run is ending early, if it is. */
  get partial(): string | undefined {
    return this.options.signal?.aborted ? String(this.options.signal.reason) : this.halted;
  }

  createWorld(): World {
    const { target, onTyped } = this.options;
    const open: Target['open'] = async (setup) => {
      const device = await target.open(setup);
      return onTyped && !target.live && !isBundled(this.scenario) ? shadowed(device, setup, onTyped) : device;
    };
    return new World({ start: () => target.start(), stop: () => target.stop(), open }, this.capabilities);
  }

  protected begin(matched: MatchedScenario): void {
    if (this.unmatched.size > 0) throw InputError.of([...this.unmatched.values()]);
    if (this.partial) throw new Halt();
    this.options.target.live?.forget();
    const missing = this.missingFor(matched);
    this.thrown = missing.length > 0 ? { error: new Unsupported(missing) } : undefined;
  }

  async around(code: () => unknown): Promise<unknown> {
    // The target lacks what the scenario needs. This answer has Cucumber pass over the rest.
    if (this.started === 1 && this.thrown) return 'skipped';
    const { step } = this;
    try {
      return await (this.inUserCode ? this.bounded(Promise.resolve(code())) : code());
    } catch (error) {
      this.thrown ??= { error, step };
      if (error instanceof StartError) this.halted ??= error.message;
      throw error;
    }
  }

  async after(world: World, { status, message }: TestStepResult): Promise<void> {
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
    // A scenario that was cut short has no verdict.
    if (!this.partial) this.options.onOutcome(this.scenario, outcome);
    // A target in this process never waits, and a signal is seen only between turns of the event loop.
    if (performance.now() - this.lastTurn > MOST_MS_BETWEEN_TURNS) this.lastTurn = await nextTurn(performance.now());
  }

  /** Known before the first step, so that keys meant for an emulator never reach an application. */
  private missingFor({ scenario, steps }: MatchedScenario): string[] {
    if (this.options.target.live && (isBundled(scenario) || steps.some(playsHost))) return [HARNESS_AS_HOST];
    return scenario.needs.filter((name) => !this.capabilities.has(name));
  }

  /** Our own steps wait only in a driver, which bounds the wait itself. */
  private bounded(work: Promise<unknown>): Promise<unknown> {
    const { signal, timeoutMs } = this.options;
    const limit = timeoutMs * CUSTOM_STEP_TIMEOUTS;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(new InputError(`The ${this.step ? 'step' : 'hook'} did not finish within ${limit / 1000} s.`));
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
