import { devNull } from 'node:os';
import { basename } from 'node:path';
import { messageOf } from '../../base/input-error.js';
import type { DisplaySetup } from '../families/display.js';
import { Program, splitCommand } from '../program.js';
import type { TargetRecord } from '../target.js';
import { StartError, Unsupported, type Device, type Setup, type Target, type TargetOptions } from '../target.js';
import { argumentsFor, DISPLAY_CAPABILITIES } from './display-options.js';
import { claimsExtended, openDisplay, refusesTn3270e } from './display.js';
import { S3270Process } from './script.js';
import { openTelnet, settableCapabilities, TELNET_CAPABILITIES } from './telnet.js';
import { transferCapabilities } from './transfer.js';

const FIRST_SETUP: DisplaySetup = { kind: 'display', model: '3278-2', numericLock: true };
const EXTENDED = ['extended-data-stream', 'apl', 'later-attributes', 'oversize'];
/** AID keys must not wait for the host, and blank fill departs from the manual. A program may lack either setting. */
export const SETTINGS = ['Toggle(aidWait,clear)', 'Toggle(blankFill,clear)'];
/** s3270 otherwise loads the system's CA certificates at each Connect(), which takes 30 ms. */
const ENV = { SSL_CERT_FILE: devNull };

/** Any program that speaks s3270's scripting protocol. One process serves each setup, reconnected for each scenario. */
export class S3270Target implements Target {
  private readonly command: string[];
  private readonly scripts = new Map<string, S3270Process>();
  private stopped = false;

  constructor(
    command: string,
    private readonly options: TargetOptions,
  ) {
    this.command = splitCommand(command);
  }

  async start(): Promise<TargetRecord> {
    const script = await this.scriptFor(FIRST_SETUP);
    try {
      const [version, insertMode] = await script.attempt(['Query(Version)', 'Set(insertMode)']);
      const extended = await claimsExtended(script, this.options.timeoutMs);
      const capabilities = [
        ...DISPLAY_CAPABILITIES.filter((each) => extended || !EXTENDED.includes(each)),
        ...TELNET_CAPABILITIES,
        ...(await settableCapabilities(script)),
        ...(await transferCapabilities(script, extended)),
        ...(insertMode.ok ? ['insert-indicator'] : []),
      ];
      const plain = await refusesTn3270e(script, this.options.timeoutMs);
      const [, name = script.program.name, number = 'unknown'] =
        (version.ok && /^(\S+) v?(\S+)/.exec(version.data[0])) || [];
      return {
        name,
        version: number,
        options: [...this.command.slice(1), ...argumentsFor(FIRST_SETUP), ...SETTINGS],
        capabilities: capabilities.filter((each) => !plain || !each.startsWith('tn3270e')),
      };
    } catch (error) {
      throw this.startError(error);
    }
  }

  async open(setup: Setup): Promise<Device> {
    if (setup.kind !== 'display' && setup.kind !== 'telnet') throw new Unsupported([setup.kind]);
    const script = await this.scriptFor(setup.kind === 'telnet' ? setup.display : setup);
    const { timeoutMs } = this.options;
    try {
      return await (setup.kind === 'telnet'
        ? openTelnet(script, setup, timeoutMs)
        : openDisplay(script, setup, timeoutMs));
    } catch (error) {
      await script.program.stop();
      throw error;
    }
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await Promise.all([...this.scripts.values()].map(({ program }) => program.stop()));
  }

  private async scriptFor(setup: DisplaySetup): Promise<S3270Process> {
    const args = argumentsFor(setup);
    const last = this.scripts.get(args.join());
    if (last && !last.program.watch.failed) return last;
    await last?.program.stop();
    if (this.stopped) throw new StartError('The target has been stopped.');
    const program = new Program(
      basename(this.command[0]),
      [...this.command, ...args],
      this.options.timeoutMs,
      ENV,
      this.options.folder,
    );
    const script = new S3270Process(program);
    this.scripts.set(args.join(), script);
    await script.attempt(SETTINGS).catch((error: unknown) => Promise.reject(this.startError(error)));
    return script;
  }

  private startError(cause: unknown): StartError {
    const missing = this.command[0] === 's3270' && messageOf(cause).startsWith('Cannot run');
    const hint = missing ? ' On Debian or Ubuntu: sudo apt-get install s3270' : '';
    return new StartError(`The target would not start. ${messageOf(cause)}${hint}`);
  }
}
