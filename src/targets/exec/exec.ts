import { messageOf } from '../../base/input-error.js';
import { suggest } from '../../base/suggest.js';
import { CAPABILITY_NAMES } from '../../generated/capabilities.js';
import { BEYOND_THE_LINE } from '../families/rje.js';
import { Program, splitCommand } from '../program.js';
import type { TargetRecord } from '../target.js';
import { StartError, type Device, type Setup, type Target, type TargetOptions } from '../target.js';
import { AdapterProcess } from './client.js';
import { openDevice } from './device.js';
import { PROTOCOL, type Hello } from './protocol.js';

/** Any program that speaks the adapter protocol of docs/guides/adapters.md. One process serves until it fails. */
export class ExecTarget implements Target {
  private readonly command: string[];
  private client?: AdapterProcess;
  /** What the first process declared, which stands for the whole run. */
  private hello?: Hello;
  private stopped = false;

  constructor(
    command: string,
    private readonly options: TargetOptions,
  ) {
    this.command = splitCommand(command);
  }

  async start(): Promise<TargetRecord> {
    this.hello = await this.launch();
    const { name, version, capabilities, models = [], connects = [] } = this.hello;
    // The adapter may have been written for a later release.
    for (const unknown of capabilities.filter((each) => !CAPABILITY_NAMES.includes(each))) {
      console.error(`Ignoring the unknown capability ${JSON.stringify(unknown)}.${suggest(unknown, CAPABILITY_NAMES)}`);
    }
    const options = [`adapter protocol ${PROTOCOL}`];
    if (models.length > 0) options.push(`models ${models.join(' ')}`);
    if (connects.length > 0) options.push(`connects ${connects.join(' ')}`);
    const claimed = capabilities.includes('rje') ? [...capabilities, ...BEYOND_THE_LINE] : capabilities;
    return { name, version, options, capabilities: CAPABILITY_NAMES.filter((each) => claimed.includes(each)) };
  }

  async open(setup: Setup): Promise<Device> {
    if (this.client?.failure) await this.launch();
    return openDevice(this.client as AdapterProcess, this.hello as Hello, setup, this.options.timeoutMs);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.client?.stop();
  }

  private async launch(): Promise<Hello> {
    if (this.stopped) throw new StartError('The target has been stopped.');
    this.client = new AdapterProcess(
      new Program('The adapter', this.command, this.options.timeoutMs, {}, this.options.folder),
    );
    try {
      return (await this.client.call('hello', { protocol: PROTOCOL })) as Hello;
    } catch (error) {
      const silent = messageOf(error).includes('did not answer');
      const hint = silent ? '\nAn adapter must end each reply with a line feed, and flush its output.' : '';
      throw new StartError(`The target would not ${this.hello ? 'restart' : 'start'}. ${messageOf(error)}${hint}`);
    }
  }
}
