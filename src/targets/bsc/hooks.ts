import { basename } from 'node:path';
import { messageOf } from '../../base/input-error.js';
import { Program, splitCommand } from '../program.js';
import { StartError, type TargetOptions } from '../target.js';
import type { Hook } from './settings.js';

const LONGEST_RUN_MS = 2 ** 31 - 1;

/** What the words in braces stand for. */
export type Values = Record<string, string | number>;

/** In one pass, so that braces in a value stay as they are. */
const fill = (text: string, values: Values): string =>
  text.replace(/\{(\w+)\}/g, (whole, name: string) => (Object.hasOwn(values, name) ? String(values[name]) : whole));

/** Runs the user's commands: the station itself, and the hooks that work it. A value is never split or given to a shell. */
export class Hooks {
  private station?: Program;
  private readonly running = new Set<Program>();

  constructor(private readonly options: TargetOptions) {}

  /** The signal is aborted, with the cause in words, when the station ends. */
  launch(command: string, values: Values): AbortSignal {
    const ended = new AbortController();
    this.station = this.spawn(command, values, LONGEST_RUN_MS);
    void this.endOf(this.station).then((cause) => ended.abort(cause));
    return ended.signal;
  }

  /** A hook that fails is no fault of the station's, so it ends the run. */
  async run(name: string, hook: Hook, values: Values): Promise<void> {
    if (typeof hook !== 'string') return this.station?.write(`${fill(hook.input, values)}\n`);
    const program = this.spawn(hook, values, this.options.timeoutMs);
    const cause = await this.endOf(program);
    await program.stop();
    if (program.status !== 0) throw new StartError(`The ${name} hook failed. ${cause}`);
  }

  async stop(): Promise<void> {
    const programs = [...this.running];
    this.running.clear();
    await Promise.all(programs.map((program) => program.stop()));
  }

  private spawn(command: string, values: Values, limitMs: number): Program {
    const words = splitCommand(command).map((word) => fill(word, values));
    const program = new Program(basename(words[0]), words, limitMs, {}, this.options.folder);
    this.running.add(program);
    return program;
  }

  /** Its output is only a log. */
  private endOf(program: Program): Promise<string> {
    const never = (): boolean => (program.discardLines(), false);
    return program.watch.until(never, `${program.name} did not finish`).then(String, messageOf);
  }
}
