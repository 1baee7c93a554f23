import { InputError, type Problem } from '../../base/input-error.js';
import { readText } from '../../base/read.js';
import { NotationError } from '../../devices/shared/notation/notation.js';
import { CAPABILITY_NAMES } from '../../generated/capabilities.js';
import type { Device, Target } from '../../targets/target.js';
import { problemAt, type Scenario } from '../suite/scenario.js';
import { MissingArgument, type Call, type ScenarioHandler } from './scenario-handler.js';

/**
 * Goes through scenarios for `greenbar check`. Each of our steps reads its arguments, as it does in a run, and is stopped
 * when it reaches for the device. No emulator starts, and the user's own steps and hooks are not called.
 */
export class Lint implements ScenarioHandler {
  /** Keyed by place and message, since a Background's or an outline's step belongs to many scenarios. */
  readonly problems = new Map<string, Problem>();
  /** The scenarios that have a step which is a check whatever its keyword. */
  readonly checking = new Set<Scenario>();
  readonly capabilities = new Set(CAPABILITY_NAMES);
  readonly target = absentTarget(() => (this.incomplete = true));
  private scenario?: Scenario;
  /** A step has been stopped or left out, so a later one may miss what that would have done. */
  private incomplete = false;

  begin(scenario: Scenario): boolean {
    this.scenario = scenario;
    this.incomplete = false;
    return true;
  }

  async call({ step, checks, code }: Call): Promise<void> {
    if (checks) this.checking.add(this.scenario as Scenario);
    if (!step || step.definition.custom) return void (this.incomplete = true);
    try {
      await code();
    } catch (error) {
      const certain = error instanceof NotationError || error instanceof MissingArgument;
      if (certain || (error instanceof InputError && !this.incomplete)) this.report(step.index, error);
      this.incomplete = true;
    }
  }

  async finish(): Promise<void> {}

  private report(index: number, error: Error): void {
    const scenario = this.scenario as Scenario;
    const { location } = scenario.steps[index];
    const exact = error instanceof NotationError ? locate(error, scenario.file, location.line) : undefined;
    const problem = problemAt(scenario, error.message, exact ?? location);
    this.problems.set(JSON.stringify(problem), problem);
  }
}

/** A target whose devices have every part, and refuse every call. */
function absentTarget(onCall: () => void): Target {
  const refuse = (): Promise<never> => {
    onCall();
    return Promise.reject(new Error('There is no device.'));
  };
  const part = new Proxy({}, { get: () => refuse });
  const others: Record<PropertyKey, unknown> = { then: undefined, close: async () => {} };
  const device = new Proxy({}, { get: (_, name) => (name in others ? others[name] : part) }) as Device;
  return { start: refuse, open: async () => device, stop: async () => {} };
}

/** Finds the bad token in the file, at or after its step. An outline's is in its Examples, or is not found. */
function locate(
  { notation, offset }: NotationError,
  file: string,
  from: number,
): Required<Pick<Problem, 'line' | 'column'>> | undefined {
  const start = notation.lastIndexOf('\n', offset) + 1;
  const [text] = notation.slice(start).split('\n');
  const lines = readText(file).split('\n');
  const index = text ? lines.findIndex((line, at) => at >= from - 1 && line.includes(text)) : -1;
  return index < 0 ? undefined : { line: index + 1, column: lines[index].lastIndexOf(text) + offset - start + 1 };
}
