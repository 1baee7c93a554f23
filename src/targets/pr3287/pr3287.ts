import { basename } from 'node:path';
import { messageOf } from '../../base/input-error.js';
import { Program, splitCommand } from '../program.js';
import type { TargetRecord } from '../target.js';
import { StartError, Unsupported, type Device, type Setup, type Target, type TargetOptions } from '../target.js';
import { OPTIONS, PrinterSession, type Protocol } from './session.js';

const VERSION_LINE = /^(\S+) v(\d\S*)/m;

/** Any program that takes pr3287's arguments. Each scenario has a process of its own. */
export class Pr3287Target implements Target {
  private readonly command: string[];
  private readonly sessions = new Set<PrinterSession>();
  private versionQuery?: Program;
  private stopped = false;

  constructor(
    command: string,
    private readonly protocol: Protocol,
    private readonly options: TargetOptions,
  ) {
    this.command = splitCommand(command);
  }

  async start(): Promise<TargetRecord> {
    try {
      const session = await this.connect();
      await this.end(session);
      const [, name = basename(this.command[0]), version = 'unknown'] = VERSION_LINE.exec(await this.banner()) ?? [];
      return {
        name,
        version,
        options: [...this.command.slice(1), ...OPTIONS, `over ${session.protocol}`],
        capabilities: ['printer', 'extended-data-stream', 'apl'],
      };
    } catch (error) {
      const missing = this.command[0] === 'pr3287' && messageOf(error).startsWith('Cannot run');
      const hint = missing ? ' On Debian or Ubuntu: sudo apt-get install pr3287' : '';
      throw new StartError(`The target would not start. ${messageOf(error)}${hint}`);
    }
  }

  async open(setup: Setup): Promise<Device> {
    if (setup.kind !== 'printer') throw new Unsupported([setup.kind]);
    const session = await this.connect();
    return { line: session, paper: { read: () => session.readPaper() }, close: () => this.end(session) };
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([this.versionQuery?.stop(), ...[...this.sessions].map((session) => this.end(session))]);
  }

  private async connect(): Promise<PrinterSession> {
    if (this.stopped) throw new StartError('The target has been stopped.');
    const session = new PrinterSession(this.options.timeoutMs, this.options.folder);
    this.sessions.add(session);
    try {
      await session.connect(this.command, this.protocol);
      return session;
    } catch (error) {
      await this.end(session);
      throw error;
    }
  }

  private async end(session: PrinterSession): Promise<void> {
    await session.close();
    this.sessions.delete(session);
  }

  /** What the program says to `-v`. One that does not know the option is still graded. */
  private async banner(): Promise<string> {
    const program = new Program(
      basename(this.command[0]),
      [...this.command, '-v'],
      this.options.timeoutMs,
      {},
      this.options.folder,
    );
    this.versionQuery = program;
    const output = await program.readThrough((line) => VERSION_LINE.test(line), '-v').catch(() => []);
    await program.stop();
    return [...output, program.stderr].join('\n');
  }
}
