import { CHANNEL_COMMANDS } from '../../generated/adapter/channel-commands.js';
import { commandOf } from '../3270/datastream/codes.js';
import type { Keystroke } from '../3270/display/keyboard.js';
import type { Command, ControlUnit, Interruption, Selection } from '../shared/channel/control-unit.js';
import { byName } from '../shared/tables.js';
import { CONDITION, type Condition } from './conditions.js';
import { DEVICE_TYPE, LIMIT, refusalOf, type Configuration, type Refusal } from './configuration.js';
import { Convergence } from './convergence.js';
import { EXECUTORS, type Response } from './device-commands.js';
import { DisplayPort } from './display-port.js';
import { LocalCopy } from './local-copy.js';
import { OnlineTests } from './online-tests.js';
import type { Port } from './port.js';
import { PrinterPort } from './printer-port.js';

const OWN = byName(CHANNEL_COMMANDS);

/** The 4361 Display/Printer Adapter. Its owner calls `poll` after anything has happened to it or to a device. */
export class DisplayPrinterAdapter implements ControlUnit {
  /** In the order of the configuration. */
  ports: Port[] = [];
  localCopy = new LocalCopy([]);
  readonly convergence = new Convergence(this);
  readonly tests = new OnlineTests(this);
  /** The system console is in manual operation. */
  manOp = false;
  /** The sense register: the last unit check, and whose it was. */
  check?: { port: Port; condition: Condition };
  /** The last command was a read or a write, so one that is chained to it goes on from its buffer address. */
  private addressStands = false;
  private lastServed = 0;

  /** `configuration` is one that `refusalOf` accepts. */
  constructor(private configuration: Configuration) {
    this.load();
  }

  get addresses(): number[] {
    return this.ports.map(({ entry }) => entry.address);
  }

  /** GA33-1575 p. 5-1: it is checked now, and takes effect at the next IML. */
  configure(configuration: Configuration): Refusal | undefined {
    const refusal = refusalOf(configuration);
    if (!refusal) this.configuration = configuration;
    return refusal;
  }

  /** Initial machine load. Every device starts afresh. */
  load(): void {
    const { devices, display, printer } = this.configuration;
    this.ports = devices.map((entry) => {
      const type = DEVICE_TYPE[entry.type];
      return 'model' in type
        ? new DisplayPort(entry, { ...display, model: entry.model ?? type.model }, (port, stroke) =>
            this.take(port, stroke),
          )
        : new PrinterPort(entry, printer);
    });
    this.localCopy = new LocalCopy(this.ports);
    this.convergence.start();
  }

  get inPortOrder(): Port[] {
    return [...this.ports].sort((a, b) => a.entry.port - b.entry.port);
  }

  get displays(): DisplayPort[] {
    return this.inPortOrder.filter((port) => port instanceof DisplayPort);
  }

  reset(): void {
    this.check = undefined;
    for (const port of this.ports) port.reset();
    this.localCopy.reset();
    this.convergence.start();
  }

  /** p. 2-1: the internal poll. */
  poll(): void {
    for (const port of this.ports) port.poll();
    this.localCopy.poll();
  }

  advance(milliseconds: number): void {
    this.convergence.advance(milliseconds);
    for (const port of this.ports) {
      port.complete();
      if (port instanceof PrinterPort) port.printer.advance(milliseconds);
      if (port instanceof DisplayPort) port.station.typamatic.advance(milliseconds);
    }
  }

  select(device: number, command: Command): Selection {
    const port = this.at(device);
    const { check } = this;
    // p. 2-13: every command but No Operation resets the sense register.
    if (command.code !== OWN['no-operation'].code) this.check = undefined;
    const waiting = this.waiting(port);
    if (waiting) return { status: waiting | CONDITION.busy.status };
    const { initial, transfer } = this.respond(port, command, check?.port === port ? check.condition : undefined);
    const status = this.present(port, initial);
    return { status, transfer: transfer && ((data) => this.present(port, transfer(data))) };
  }

  finish(device: number): number | undefined {
    const port = this.at(device);
    port.complete();
    const condition = port.takeDeviceEnd();
    return condition && this.present(port, condition);
  }

  test(device: number): number {
    return this.waiting(this.at(device));
  }

  /** p. 2-1: polling goes on at the port after the one last served. */
  request(): Interruption | undefined {
    for (const port of this.ports) port.complete();
    const count = LIMIT['most-ports'].value;
    const distance = ({ entry }: Port): number => (entry.port - this.lastServed - 1 + count) % count;
    const port = this.ports.filter(({ pending }) => pending.length > 0).sort((a, b) => distance(a) - distance(b))[0];
    return port && { device: port.entry.address, status: this.waiting(port) };
  }

  /** True for a keystroke that is the adapter's own, and not the display's. */
  private take(port: DisplayPort, stroke: Keystroke): boolean {
    const { convergence, tests, localCopy } = this;
    const takers = localCopy.identifying(port) ? [localCopy] : [convergence, tests, localCopy];
    return takers.some((taker) => taker.take(port, stroke));
  }

  private at(device: number): Port {
    return this.ports[this.addresses.indexOf(device)];
  }

  /** p. 5-4: the status that stands in the way of a command, which is pending status or Busy; or else 0. */
  private waiting(port: Port): number {
    const condition = port.pending.shift();
    if (condition) return this.present(port, condition);
    port.turnedAway = port.busy;
    return port.busy ? CONDITION.busy.status : 0;
  }

  private present(port: Port, condition: Condition): number {
    this.lastServed = port.entry.port;
    if (condition.sense) {
      this.check = { port, condition };
      port.errors++;
    }
    return condition.status;
  }

  /** Figure 5-2. `check` is what the sense register held for this device. */
  private respond(port: Port, selected: Command, check?: Condition): Response {
    const { code } = selected;
    const continues = selected.chained && this.addressStands;
    this.addressStands = false;
    if (code === OWN.sense.code) return reply([check?.sense ?? 0]);
    const command = commandOf(code);
    const executor = command?.channel === code ? EXECUTORS.get(command) : undefined;
    if (!executor && !CHANNEL_COMMANDS.some((own) => own.code === code))
      return { initial: CONDITION['invalid-command'] };
    if (!port.available) return { initial: CONDITION.unavailable };
    if (code === OWN['sense-io'].code) return reply(DEVICE_TYPE[port.entry.type].identity);
    if (!command || !executor) return { initial: CONDITION['done-at-once'] };
    const response = executor(port, { ...selected, command, continues });
    this.addressStands = response.transfer !== undefined;
    return response;
  }
}

function reply(bytes: readonly number[]): Response {
  return {
    initial: CONDITION.accepted,
    transfer: (data) => {
      data.give(bytes);
      return CONDITION['read-ended'];
    },
  };
}
