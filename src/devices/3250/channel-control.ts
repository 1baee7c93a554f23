import type { Command, ControlUnit, Interruption, Selection } from '../shared/channel/control-unit.js';
import { STATUS } from '../shared/channel/status.js';
import { Transfer } from '../shared/channel/transfer.js';
import { findCommand, perform, type Ending, type GraphicsCommand } from './commands.js';
import { OnlineSwitches } from './online-switches.js';
import { SENSE } from './station-status.js';
import type { GraphicsStation } from './station.js';

const UNIT_CHECK = STATUS['unit-check'];
const UNIT_BUSY = STATUS.busy | STATUS['status-modifier'];

/** Each strikes the next command that it can. A system reset lasts until `reset` is called. */
export type Fault = 'command-parity' | 'data-parity' | 'link' | 'resetting';

/** A 3258: GA33-3037 chapter 4 and Figure F-1. Its stations have the addresses from 1. */
export class ChannelControl implements ControlUnit {
  readonly switches = new OnlineSwitches();
  fault?: Fault;
  /** The Device End that has yet to follow a Channel End. */
  private owed?: Interruption & { chains: boolean };
  /** The device whose Unit Check the channel has accepted, and which keeps the 3258 until its next command. */
  private checked?: number;
  /** The device that was told that the 3258 is busy, so that a Control Unit End is due. */
  private refused?: number;

  constructor(private readonly stations: GraphicsStation[]) {}

  /** Page 6-4: it is not operational until it is online. */
  get addresses(): number[] {
    return this.switches.online ? this.stations.map((_, index) => index + 1) : [];
  }

  select(device: number, { code, chained, chains }: Command): Selection {
    const obstacle = chained ? 0 : this.test(device);
    if (obstacle) return { status: obstacle | STATUS.busy };
    const station = this.stations[device - 1];
    const command = findCommand(code, station);
    if (this.strikes('command-parity')) return this.reject(device, SENSE['bus-out-check']);
    if (!command || (station.running && !command.whileRunning)) return this.reject(device, SENSE['command-reject']);
    if (command.name !== 'no-operation') this.release(station, command.name === 'sense');
    const run = (data: Transfer): number => this.end(device, command, this.attempt(command, station, data), chains);
    return command.data === 'none' ? { status: run(new Transfer([])) } : { status: 0, transfer: run };
  }

  finish(): number | undefined {
    const { owed } = this;
    this.owed = undefined;
    return owed && this.present(owed.device, owed.status, !owed.chains);
  }

  test(device: number): number {
    if (this.fault === 'resetting') return UNIT_BUSY | STATUS['control-unit-end'];
    const waiting = this.waiting();
    const free = !this.owed && (this.checked ?? device) === device;
    if (free && waiting.includes(device)) return this.presentPending(device);
    if (free && waiting.length === 0) return 0;
    this.refused = device;
    return UNIT_BUSY;
  }

  request(): Interruption | undefined {
    if (!this.switches.online) return undefined;
    if (this.owed) return { device: this.owed.device, status: this.finish() as number };
    const [device] = this.waiting();
    if (device) return { device, status: this.presentPending(device) };
    const { refused } = this;
    return refused && !this.checked ? { device: refused, status: this.present(refused, 0, true) } : undefined;
  }

  reset(): void {
    this.fault = this.owed = this.checked = this.refused = undefined;
    for (const { status } of this.stations) {
      status.pending.length = 0;
      status.resetSense();
    }
  }

  /** The devices that have status which the channel could accept now. */
  private waiting(): number[] {
    for (const { keyboards } of this.stations) keyboards.pollIfIdle();
    return this.addresses.filter(
      (device) => this.stations[device - 1].status.pending.length > 0 && (this.checked ?? device) === device,
    );
  }

  /** Page 4-4: what a command other than No-Operation does to the sense bits, and to the wait after a Unit Check. */
  private release(station: GraphicsStation, keepSense: boolean): void {
    this.checked = undefined;
    for (const other of this.stations) if (other !== station) other.status.resetSenseIfRead();
    if (!keepSense) station.status.resetSense();
  }

  private reject(device: number, sense: number): Selection {
    const station = this.stations[device - 1];
    this.release(station, false);
    station.status.note(sense);
    return { status: this.present(device, UNIT_CHECK, false) };
  }

  private strikes(fault: Fault): boolean {
    if (this.fault !== fault) return false;
    this.fault = undefined;
    return true;
  }

  /** Page 4-7: bad parity does not stop a write, but a link error does. A 3255 with no power is taken for one. */
  private attempt(command: GraphicsCommand, station: GraphicsStation, data: Transfer): Ending {
    if (this.strikes('link') || !station.served) return { error: SENSE['data-check'] };
    const ending = perform(command, station, data);
    return command.data === 'out' && this.strikes('data-parity') ? { error: SENSE['bus-out-check'] } : ending;
  }

  /** Gives the status with Channel End. */
  private end(device: number, command: GraphicsCommand, { together, error }: Ending, chains: boolean): number {
    const status = STATUS['device-end'] | (error ? UNIT_CHECK : 0);
    if (error) this.stations[device - 1].status.note(error);
    if (together || command.ends === 'together') return this.present(device, STATUS['channel-end'] | status, !!error);
    this.owed = { device, status, chains: chains && !error };
    return STATUS['channel-end'];
  }

  private presentPending(device: number): number {
    return this.present(device, this.stations[device - 1].status.pending.shift() as number, true);
  }

  /** `last` is true for the statuses that note 2 of Figure F-1 lets Control Unit End join. */
  private present(device: number, status: number, last: boolean): number {
    if (status & UNIT_CHECK) this.checked = device;
    if (!last || !this.refused) return status;
    this.refused = undefined;
    return status | STATUS['control-unit-end'];
  }
}
