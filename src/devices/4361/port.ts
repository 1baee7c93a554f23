import type { Outcome } from '../3270/datastream/rejection.js';
import type { Buffer3270 } from '../3270/display/buffer.js';
import type { Chaining } from '../3270/display/display.js';
import { STATUS } from '../shared/channel/status.js';
import { CONDITION, conditionOf, type Condition, type Fault } from './conditions.js';
import type { PortEntry } from './configuration.js';

/** What the adapter records about one device (GA33-1575 p. 2-1), and how it reaches the device. */
export abstract class Port {
  /** Asynchronous status that the channel has yet to accept, oldest first. */
  pending: Condition[] = [];
  /** Each strikes the next command that is open to it. */
  readonly faults: Fault[] = [];
  /** A write has been accepted, and its data has yet to come. */
  selected = false;
  /** What is left of a command after its Channel End. */
  remaining?: () => void;
  /** The program has been told Busy, and is owed a Device End. */
  turnedAway = false;
  /** How many unit checks the log holds. */
  errors = 0;
  private wasAvailable: boolean;

  constructor(readonly entry: PortEntry) {
    this.wasAvailable = entry.state !== 'off';
  }

  abstract get buffer(): Buffer3270;
  abstract get available(): boolean;
  /** As on-line test 3 gives it. */
  abstract get state(): 'on' | 'off' | 'disabled';
  /** A read, a write or Erase All Unprotected. It starts no printout. */
  abstract execute(record: Uint8Array, chaining?: Chaining): Outcome;

  /** The port, in two digits. */
  get number(): string {
    return String(this.entry.port).padStart(2, '0');
  }

  get busy(): boolean {
    return this.selected || this.remaining !== undefined;
  }

  /** Ends a write whose WCC has the Start Print bit. A display ignores it (p. 2-10). */
  startPrint(wcc: number): void;
  startPrint(): void {
    this.signal(CONDITION['device-end']);
  }

  signal(condition: Condition): void {
    if (!this.pending.includes(condition)) this.pending.push(condition);
  }

  /** The condition that the next fault brings about in this command, if it does. That uses the fault up. */
  strike(command: string, chained: boolean): Condition | undefined {
    const condition = conditionOf(this.faults[0], command, chained);
    if (condition) this.faults.shift();
    return condition;
  }

  /** Does what is left of the last command. */
  complete(): void {
    const { remaining } = this;
    this.remaining = undefined;
    remaining?.();
    this.poll();
  }

  /** Takes the pending status that ends a command. */
  takeDeviceEnd(): Condition | undefined {
    const condition = this.pending.find(hasDeviceEnd);
    this.pending = this.pending.filter((each) => each !== condition);
    return condition;
  }

  /** Figure 5-4: a device signals Device End when it becomes available, or free after it has answered Busy. */
  poll(): void {
    if (this.available && !this.wasAvailable) this.signal(CONDITION['device-end']);
    this.wasAvailable = this.available;
    if (!this.turnedAway || this.busy) return;
    this.turnedAway = false;
    if (!this.pending.some(hasDeviceEnd)) this.signal(CONDITION['device-end']);
  }

  reset(): void {
    this.pending = [];
    this.selected = this.turnedAway = false;
    this.remaining = undefined;
  }
}

function hasDeviceEnd({ status }: Condition): boolean {
  return (status & STATUS['device-end']) !== 0;
}
