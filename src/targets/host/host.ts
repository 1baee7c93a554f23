import type { Socket } from 'node:net';
import { InputError } from '../../base/input-error.js';
import { VERSION } from '../../base/package.js';
import { PeerError } from '../../base/peer-error.js';
import { Client } from '../../client/client.js';
import type { HostSettings } from '../../client/host-settings.js';
import { Display } from '../../devices/3270/display/display.js';
import { hostAndPortIn } from '../../net/address.js';
import { dial, type Destination } from '../../net/dial.js';
import type { Typed } from '../../secrets/typing.js';
import { stationParts } from '../builtin/display.js';
import { fieldsOf } from '../builtin/fields.js';
import type { ApplicationSetup } from '../families/application.js';
import type { TargetRecord } from '../target.js';
import {
  HARNESS_AS_HOST,
  StartError,
  Unsupported,
  type Device,
  type LiveHost,
  type Setup,
  type Target,
  type TargetOptions,
} from '../target.js';
import { ScenarioConnection } from './scenario-connection.js';

const DEFAULT_MODEL = '3279-2';
const CAPABILITIES = [
  ...['live-host', 'display', 'keyboard', 'appearance', 'alarm', 'inhibit-reason', 'insert-indicator'],
  ...['model-1', 'model-3277', 'numeric-lock', 'extended-data-stream', 'code-pages', 'katakana', 'oversize'],
];

/** An application on a live host, seen through the reference terminal. Each scenario has a connection of its own. */
export class HostTarget implements Target {
  private readonly typed: Typed[] = [];
  readonly live: LiveHost = {
    typed: this.typed,
    evidence: () => this.connection?.evidence() ?? { exchange: [] },
    forget: () => (this.connection = undefined),
  };
  private readonly settings: HostSettings;
  private readonly destination: Destination;
  private readonly stopping = new AbortController();
  /** The connection that showed the host to be there, which the first scenario takes. */
  private spare?: Socket;
  private connection?: ScenarioConnection;

  constructor(
    private readonly place: string,
    private readonly options: TargetOptions,
  ) {
    const address = hostAndPortIn(place);
    if (!address?.port) {
      throw new InputError(`Write the target as host:HOST:PORT, with a port from 1 to 65535; not host:${place}.`);
    }
    this.settings = options.host ?? {};
    const { tls } = this.settings;
    this.destination = { ...address, tls: tls === true ? {} : tls || undefined };
  }

  async start(): Promise<TargetRecord> {
    try {
      const socket = await this.connect();
      this.spare = socket.on('error', () => socket.destroy());
    } catch (error) {
      throw error instanceof PeerError ? new StartError(error.message) : error;
    }
    const { lu, model, codePage } = this.settings;
    const { tls } = this.destination;
    const options = [
      this.place,
      tls && (tls.verify === false ? 'TLS, not verified' : 'TLS'),
      lu && `LU ${lu}`,
      model && `model ${model}`,
      codePage && `code page ${codePage}`,
    ].flatMap((option) => option || []);
    return { name: 'host', version: VERSION, options, capabilities: CAPABILITIES };
  }

  async open(setup: Setup): Promise<Device> {
    const { modelFromSettings, ...asked } = setup as ApplicationSetup;
    const { lu, model = DEFAULT_MODEL, codePage } = this.settings;
    const display = new Display({ codePage, ...asked, ...(modelFromSettings && { model }) });
    const { spare } = this;
    this.spare = this.connection = undefined;
    const socket = spare && !spare.destroyed ? spare : await this.connect();
    const client = new Client(display, socket, { luNames: [lu ?? []].flat() });
    const connection = (this.connection = new ScenarioConnection(client, this.options.timeoutMs));
    try {
      await client.awaitFirstScreen(this.options.timeoutMs);
    } catch (error) {
      client.close();
      throw error;
    }
    return this.deviceOf(connection);
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    this.spare?.destroy();
    this.connection?.client.close();
  }

  private async connect(): Promise<Socket> {
    const attempt = new AbortController();
    const giveUp = (): void => attempt.abort();
    const timer = setTimeout(giveUp, this.options.timeoutMs);
    this.stopping.signal.addEventListener('abort', giveUp);
    try {
      return await dial(this.destination, attempt.signal);
    } finally {
      clearTimeout(timer);
      this.stopping.signal.removeEventListener('abort', giveUp);
    }
  }

  private deviceOf(connection: ScenarioConnection): Device {
    const { client } = connection;
    const { display } = client;
    const { screen, indicators } = stationParts(display, () => undefined);
    const settled = <T>(read: () => Promise<T>): { read(): Promise<T> } => ({
      read: () => connection.settle().then(read),
    });
    const milliseconds = (seconds?: number): number => (seconds ? seconds * 1000 : this.options.timeoutMs);
    return {
      screen: settled(screen.read),
      indicators: settled(indicators.read),
      fields: settled(async () => fieldsOf(display)),
      keyboard: {
        type: async (text) => void this.typed.push(await connection.type(text)),
        press: (keys) => connection.press(keys),
        locked: () => connection.locked(),
      },
      application: {
        awaitKeyboard: (seconds) => client.awaitKeyboard(milliseconds(seconds)),
        awaitText: (text, seconds) => client.awaitText(text, milliseconds(seconds)),
        awaitDisconnection: () => connection.awaitDisconnection(),
      },
      line: { send: () => Promise.reject(new Unsupported([HARNESS_AS_HOST])), receive: async () => [] },
      close: () => connection.finish(),
    };
  }
}
