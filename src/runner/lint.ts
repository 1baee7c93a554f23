import { NotationError } from '../core/notation/notation.js';
import { InputError, type Problem } from '../files/input-error.js';
import { readText } from '../files/read.js';
import { CATALOGUE } from '../generated/catalogue.js';
import { problemAt } from '../suite/scenario.js';
import type { Device, Target } from '../targets/target.js';
import { MissingArgument } from './cucumber.js';
import { Pass } from './pass.js';
import { World } from './world.js';

/**
 * The pass behind `greenbar check`. Each of our steps reads its arguments, as it does in a run, and is stopped when
 * it reaches for the device. No emulator starts, and the user's own steps are not called.
 */
export class Lint extends Pass {
  /** Keyed by place and message, since a Background's or an outline's step belongs to many scenarios. */
  readonly problems = new Map<string, Problem>();
  /** A step has been stopped or left out, so a later one may miss what that would have done. */
  private incomplete = false;

  createWorld(): World {
    const stop = (): Promise<never> => {
      this.incomplete = true;
      return Promise.reject(new Error('There is no device.'));
    };
    const part = new Proxy({}, { get: () => stop });
    const others: Record<PropertyKey, unknown> = { then: undefined, close: async () => {} };
    const device = new Proxy({}, { get: (_, name) => (name in others ? others[name] : part) }) as Device;
    const target: Target = { start: stop, open: async () => device, stop: async () => {} };
    return new World(target, new Set(CATALOGUE.capabilities.map(({ name }) => name)));
  }

  protected begin(): void {
    this.incomplete = false;
  }

  async around(code: () => unknown): Promise<unknown> {
    const { step } = this;
    if (!step) return code();
    try {
      if (step.definition.custom) this.incomplete = true;
      else await code();
    } catch (error) {
      const certain = error instanceof NotationError || error instanceof MissingArgument;
      if (certain || (error instanceof InputError && !this.incomplete)) this.report(step.index, error);
      this.incomplete = true;
    }
    return undefined;
  }

  async after(): Promise<void> {}

  private report(index: number, error: Error): void {
    const { scenario } = this;
    const { location } = scenario.steps[index];
    const exact = error instanceof NotationError ? locate(error, scenario.file, location.line) : undefined;
    const problem = problemAt(scenario, error.message, exact ?? location);
    this.problems.set(JSON.stringify(problem), problem);
  }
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
