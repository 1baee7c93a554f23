import spawn from 'cross-spawn';
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { PeerError } from '../base/peer-error.js';
import { endTree, HAS_GROUPS } from '../base/process-tree.js';
import { causeOf } from '../base/read.js';
import { Watch } from '../net/watch.js';

export { splitCommand } from './command.js';

/** Output that nobody has asked for yet, in characters. A program that passes this is flooding. */
const MOST_UNREAD = 1 << 24;
const STDERR_KEPT = 2000;

const running = new Set<Program>();
process.on('exit', () => running.forEach((program) => program.kill()));

/** A target's process, spoken to in lines. Its children end with it. */
export class Program {
  /** Fails when the program ends or floods, and when a wait for it runs out. */
  readonly watch: Watch;
  /** Complete lines of standard output that nobody has taken. */
  private readonly lines: string[] = [];
  private partLine = '';
  private unread = 0;
  /** The end of what it has written to standard error. */
  stderr = '';
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly exited: Promise<void>;

  constructor(
    readonly name: string,
    [file, ...args]: string[],
    timeoutMs: number,
    env: NodeJS.ProcessEnv = {},
    /** Where it runs. The working folder unless given. */
    folder?: string,
  ) {
    this.watch = new Watch(timeoutMs);
    // Node's own spawn cannot start a .cmd or .bat file, which is what npm installs on Windows.
    const options = { cwd: folder, detached: HAS_GROUPS, windowsHide: true, env: { ...process.env, ...env } };
    this.child = spawn(file, args, options) as ChildProcessWithoutNullStreams;
    running.add(this);
    this.child.stdout.setEncoding('utf8').on('data', (text: string) => this.take(text));
    this.child.stderr.setEncoding('utf8').on('data', (text: string) => {
      this.stderr = (this.stderr + text).slice(-STDERR_KEPT);
    });
    // A write to a program that has ended fails; its 'close' tells why.
    this.child.stdin.on('error', () => {});
    this.exited = new Promise((resolve) => this.child.on('exit', () => resolve()).on('error', () => resolve()));
    this.child
      .on('error', (error: NodeJS.ErrnoException) => {
        // On Windows, cross-spawn makes this error itself, and gives it no number.
        const cause = error.code === 'ENOENT' ? 'no such file or directory' : causeOf(error);
        this.watch.fail(new PeerError(`Cannot run ${file}: ${cause}.`));
      })
      .on('exit', () => this.kill())
      .on('close', (code, signal) => {
        const how = signal ? `was ended by ${signal}` : `exited with status ${code}`;
        const said = this.stderr.trim() && ` It said: ${this.stderr.trim()}`;
        this.watch.fail(new PeerError(`${name} ${how}.${said}`));
      });
  }

  /** Null until it has exited by itself. */
  get status(): number | null {
    return this.child.exitCode;
  }

  write(text: string): void {
    this.child.stdin.write(text);
  }

  /** The lines up to and including the first that `isLast` accepts. `asked` names the request, for a time-out. */
  async readThrough(isLast: (line: string) => boolean, asked: string): Promise<string[]> {
    let count = 0;
    await this.watch.until(() => {
      while (count < this.lines.length && !isLast(this.lines[count])) count++;
      return count < this.lines.length;
    }, `${this.name} did not answer ${asked}`);
    const lines = this.lines.splice(0, count + 1);
    this.unread -= lines.reduce((sum, line) => sum + line.length + 1, 0);
    return lines;
  }

  /** Forgets the lines so far, for a program whose output is only a log. */
  discardLines(): void {
    this.lines.length = 0;
    this.unread = this.partLine.length;
  }

  /** Returns once the process is gone. */
  async stop(): Promise<void> {
    this.watch.fail(new PeerError(`${this.name} was stopped.`));
    this.kill();
    await this.exited;
    // A descendant that left the group may still hold the pipes.
    for (const stream of this.child.stdio) stream?.destroy();
  }

  kill(): void {
    if (running.delete(this)) endTree(this.child);
  }

  private take(text: string): void {
    if (this.watch.failed) return;
    this.unread += text.length;
    if (this.unread > MOST_UNREAD) {
      this.watch.fail(new PeerError(`${this.name} wrote over ${MOST_UNREAD} characters without finishing an answer.`));
      return this.kill();
    }
    const pieces = text.split('\n');
    pieces[0] = this.partLine + pieces[0];
    this.partLine = pieces.pop() as string;
    for (const line of pieces) {
      if (line.endsWith('\r')) this.unread--;
      this.lines.push(line.replace(/\r$/, ''));
    }
    this.watch.changed();
  }
}
