import type { Socket } from 'node:net';
import { resolve } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { PeerError } from '../../base/peer-error.js';
import { suggest } from '../../base/suggest.js';
import type { WireName } from '../../devices/rje/bsc/codes.js';
import type { RjeSetup } from '../families/rje.js';
import { say } from '../listen/say.js';
import { splitCommand } from '../program.js';
import {
  StartError,
  Unsupported,
  type Device,
  type Setup,
  type Target,
  type TargetOptions,
  type TargetRecord,
} from '../target.js';
import { Call, type Patience } from './call.js';
import type { Exchange } from './exchange.js';
import { StationFolder } from './folder.js';
import { Hooks } from './hooks.js';
import { HOOKS, type Hook, type StationSettings } from './settings.js';
import { stationOn } from './station.js';

const DEFAULTS = { type: '3780', wire: 'hercules', quiet: 0.25, longestWait: 30 } as const;
/** A person may have to start the station, so the first call gets this many time-outs. */
const FIRST_CALL_TIMEOUTS = 6;
const MAY_CLAIM = ['rje-parameters', 'rje-strict'];
const HOOK_NAMES = Object.keys(HOOKS) as (keyof typeof HOOKS)[];

/** Any 2780 or 3780 on a socket, graded in real time. Each scenario has a call of its own. */
export class BscTarget implements Target {
  readonly realTime = true;
  private readonly settings: StationSettings;
  private readonly types: string[];
  private readonly wire: WireName;
  private readonly patience: Patience;
  private readonly hooks: Hooks;
  private folder?: StationFolder;
  /** The call that showed that there is a station, kept for the first scenario. */
  private first?: Socket;

  constructor(
    private readonly exchange: Exchange,
    private readonly options: TargetOptions,
  ) {
    const settings = (this.settings = options.station ?? {});
    this.types = [settings.type ?? DEFAULTS.type].flat().map(String);
    this.wire = settings.wire ?? DEFAULTS.wire;
    this.patience = { timeoutMs: options.timeoutMs, quietMs: (settings.quiet ?? DEFAULTS.quiet) * 1000 };
    this.hooks = new Hooks(options);
    this.checkSettings();
  }

  async start(): Promise<TargetRecord> {
    const { settings, options, wire, types } = this;
    const launches = options.launch !== undefined;
    if (settings.folder !== undefined) this.folder = new StationFolder(resolve(settings.folder));
    else if (options.launch?.includes('{folder}')) this.folder = new StationFolder();
    const waiting = await this.exchange.open();
    if (waiting && !launches) say(`${waiting} Have the station call it, and call again each time the line drops.`);
    const socket = await this.socketFor(types[0], options.timeoutMs * (launches ? 1 : FIRST_CALL_TIMEOUTS));
    if (typeof socket === 'string') throw new StartError(socket);
    if (launches) await this.discard(socket);
    else this.first = socket;
    const hooks = HOOK_NAMES.filter((name) => settings[name]);
    return {
      name: `${types.join('/')} station`,
      version: 'unknown',
      options: [`${wire} wire`, 'real time', ...hooks.map((name) => `${name} hook`)],
      capabilities: [
        'rje',
        ...(wire === 'line' ? ['rje-line-wire'] : []),
        ...(this.folder ? ['rje-diskette'] : []),
        ...(this.folder && launches ? ['rje-reload'] : []),
        ...hooks.map((name) => HOOKS[name]),
        ...(settings.capabilities ?? []),
      ],
    };
  }

  async open(setup: Setup): Promise<Device> {
    if (setup.kind !== 'rje') throw new Unsupported([setup.kind]);
    if (!this.types.includes(setup.type)) throw new Unsupported([`a ${setup.type}`]);
    return stationOn({
      ...this.patience,
      longestWaitMs: (this.settings.longestWait ?? DEFAULTS.longestWait) * 1000,
      folder: this.folder,
      launches: this.options.launch !== undefined,
      connect: () => this.connect(setup),
      disconnect: () => this.hooks.stop(),
      hook: (name, values) =>
        this.hooks.run(name, this.settings[name] as Hook, { ...this.valuesFor(setup.type), ...values }),
    });
  }

  async stop(): Promise<void> {
    this.exchange.close();
    await this.hooks.stop();
    this.folder?.close();
  }

  private async connect({ type, wire }: RjeSetup): Promise<Call> {
    const { first, options } = this;
    this.first = undefined;
    const socket = first && !first.destroyed ? first : await this.socketFor(type, options.timeoutMs);
    if (typeof socket !== 'string') return new Call(socket, { scenario: wire, station: this.wire }, this.patience);
    // A station that we start has started before, so this scenario's files are what stopped it.
    if (options.launch !== undefined) throw new PeerError(socket);
    throw new StartError(`${socket} Each scenario needs a new call: run the station in a loop, or give --launch.`);
  }

  /** Or a sentence that says why there is none. */
  private async socketFor(type: string, limitMs: number): Promise<Socket | string> {
    const { launch } = this.options;
    if (launch !== undefined) this.exchange.clear();
    const ended = launch === undefined ? undefined : this.hooks.launch(launch, this.valuesFor(type));
    const socket = await this.exchange.call(limitMs, ended);
    if (typeof socket !== 'string') return socket;
    return ended?.aborted ? `The station ended before there was a call. ${ended.reason}` : `${socket}.`;
  }

  private async discard(socket: Socket): Promise<void> {
    socket.destroy();
    await this.hooks.stop();
    this.folder?.clear();
  }

  private valuesFor(type: string): Record<string, string | number> {
    return { ...this.exchange.address, type, wire: this.wire, ...(this.folder && { folder: this.folder.path }) };
  }

  private checkSettings(): void {
    const { settings, types } = this;
    const { launch } = this.options;
    const refuse = (message: string): never => {
      throw new InputError(`In the settings, station: ${message}`);
    };
    if (launch !== undefined) splitCommand(launch);
    if (types.length > 1 && !launch?.includes('{type}')) refuse('two types need a launch command with {type} in it.');
    for (const name of HOOK_NAMES) {
      const hook = settings[name];
      if (typeof hook === 'string') splitCommand(hook);
      else if (hook && launch === undefined) refuse(`${name} can give input only to a station that launch starts.`);
      if (hook && name !== 'enterCommand' && settings.folder === undefined && !launch?.includes('{folder}')) {
        refuse(`${name} needs a folder to put the deck in.`);
      }
    }
    const stray = settings.capabilities?.find((name) => !MAY_CLAIM.includes(name));
    if (stray) refuse(`capabilities may have ${MAY_CLAIM.join(' and ')}, not "${stray}".${suggest(stray, MAY_CLAIM)}`);
  }
}
