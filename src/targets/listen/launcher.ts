import { basename } from 'node:path';
import { messageOf } from '../../base/input-error.js';
import { Program, splitCommand } from '../program.js';
import { StartError } from '../target.js';

/** Starts the user's emulator for `--launch`, and has one copy of it running at most. */
export class Launcher {
  private readonly words: string[];
  private program?: Program;
  private stopped = false;

  constructor(
    command: string,
    private readonly folder?: string,
  ) {
    this.words = splitCommand(command);
  }

  /** The signal is aborted, with the cause in words, when the program ends. */
  launch(host: string, port: number, patienceMs: number): AbortSignal {
    if (this.stopped) throw new StartError('The target has been stopped.');
    const words = this.words.map((word) => word.replaceAll('{host}', host).replaceAll('{port}', String(port)));
    const name = basename(words[0]);
    const program = (this.program = new Program(name, words, patienceMs, {}, this.folder));
    const ended = new AbortController();
    // Its output is only a log. Once this wait has run out, the program runs on and its output is thrown away.
    const never = (): boolean => (program.discardLines(), false);
    program.watch.until(never, `${name} did not connect`).catch((error: unknown) => ended.abort(messageOf(error)));
    return ended.signal;
  }

  /** Ends the copy that is running, if any. */
  async end(): Promise<void> {
    await this.program?.stop();
  }

  stop(): Promise<void> {
    this.stopped = true;
    return this.end();
  }
}
