import { InputError } from '../../base/input-error.js';
import { PeerError } from '../../base/peer-error.js';
import type { ExchangeEntry } from '../../client/exchange.js';
import { Exchange, type Wording } from '../../client/exchange.js';
import type { Terminal } from '../../client/terminal.js';
import type { Dialect } from '../../devices/shared/notation/dialect.js';
import { flood } from '../../net/flood.js';
import type { Attachment } from '../../targets/footage.js';
import type { Evidence } from '../../targets/target.js';
import { Unsupported, type Device, type Parts, type Setup, type Target } from '../../targets/target.js';
import { attacher } from './attach.js';

/** The device of a scenario, and the byte notation that goes with it. */
interface OpenDevice {
  setup: Setup;
  device: Device;
  dialect: Dialect;
}

/** What one scenario's steps share. It is `this` in a step. */
export class World {
  /** Records from the device that no step has looked at yet. */
  readonly inbox: Uint8Array[] = [];
  /** The bytes that have come since the inbox was last empty. */
  private held = 0;
  private readonly exchange = new Exchange();
  private current?: OpenDevice;
  /** What the scenario's own steps and hooks have attached. */
  readonly attachments: Attachment[] = [];

  constructor(
    private readonly target: Target,
    private readonly capabilities: ReadonlySet<string>,
  ) {}

  /** Skips the scenario unless the target has all of these. */
  need(...capabilities: string[]): void {
    const missing = capabilities.filter((name) => !this.capabilities.has(name));
    if (missing.length > 0) throw new Unsupported(missing);
  }

  /** Switches a device on, in place of any earlier one. */
  async open(setup: Setup, dialect: Dialect): Promise<void> {
    this.need(setup.kind);
    await this.close();
    this.inbox.length = 0;
    this.current = { setup, device: await this.target.open(setup), dialect };
  }

  get setup(): Setup {
    return this.opened().setup;
  }

  get dialect(): Dialect {
    return this.opened().dialect;
  }

  /** A part of the device, such as its keyboard. Ask with `need` first for a part that a target may lack. */
  part<Name extends keyof Parts>(name: Name): Parts[Name] {
    const { device, setup } = this.opened();
    const part = (device as Partial<Parts>)[name];
    if (!part) throw new InputError(`This step needs a ${name}, which a ${setup.kind} does not have.`);
    return part as Parts[Name];
  }

  /** On a live host: the client of the terminal that the operator is at, as `connect` gives it. */
  get terminal(): Terminal {
    this.need('live-host');
    return this.part('application').current;
  }

  /** A step may keep a terminal of its own here. */
  set terminal(value: Terminal) {
    Object.defineProperty(this, 'terminal', { value, writable: true, configurable: true });
  }

  /** Runs a check. On a live host, one that fails is tried again after each write, until it holds or the time runs out. */
  async eventually<T>(check: () => Promise<T>): Promise<T> {
    const application = this.current?.device.application;
    return application ? (await application.reach()).until(check) : check();
  }

  /** Puts text or bytes in the report, beside the scenario. It takes what Cucumber's `attach` takes. */
  readonly attach = attacher(this.attachments);

  log(from: ExchangeEntry['from'], text: Wording, bytes?: Uint8Array): void {
    this.exchange.add(from, text, bytes);
  }

  /** Logs a record in the device's notation, which follows what the record does. */
  logRecord(from: 'host' | 'terminal', record: Uint8Array, heading = ''): void {
    const { dialect } = this;
    const direction = from === 'host' ? 'outbound' : 'inbound';
    const print = dialect.follow?.(direction, record) ?? (() => dialect[direction](record));
    this.log(from, () => heading + print(), record);
  }

  /** Logs and does something as the operator, then takes in whatever the device sent because of it. */
  async operate(what: string, action: () => Promise<void>): Promise<void> {
    this.log('operator', what);
    await action();
    await this.collect();
  }

  /** Moves the records that the device has sent to the inbox. */
  async collect(): Promise<void> {
    this.accept((await this.opened().device.line?.receive()) ?? []);
  }

  /** Logs what the device has sent, and puts it in the inbox. */
  accept(records: Uint8Array[]): void {
    this.held = records.reduce((sum, { length }) => sum + length, this.inbox.length > 0 ? this.held : 0);
    const fault = flood(this.inbox.length + records.length, this.held);
    if (fault) throw new PeerError(fault);
    for (const record of records) {
      this.logRecord('terminal', record);
      this.inbox.push(record);
    }
  }

  /** For a failure's report. A target that has crashed has less to show. */
  async evidence(): Promise<Evidence> {
    const device = this.current?.device;
    const ask = <T>(answer?: Promise<T>): Promise<T | undefined> | undefined => answer?.catch(() => undefined);
    const exchange = this.exchange.entries();
    if (device?.evidence) return { exchange, ...(await ask(device.evidence())) };
    return {
      exchange,
      screen: await ask(device?.screen?.read()),
      keyboardLocked: await ask(device?.keyboard?.locked()),
      paper: await ask(device?.paper?.read()),
      picture: await ask(device?.picture?.read()),
      screenshot: await ask(device?.camera?.screenshot()),
    };
  }

  async close(): Promise<void> {
    const device = this.current?.device;
    this.current = undefined;
    await device?.close();
  }

  private opened(): OpenDevice {
    if (this.current) return this.current;
    throw new InputError('There is no device yet. Start with a step such as: Given a 3278 model 2 display');
  }
}
