import { CONDITION_CODES } from '../../../generated/channel/condition-codes.js';
import { byName } from '../tables.js';
import type { ControlUnit, Interruption, Selection } from './control-unit.js';
import { CHANNEL, STATUS, type ChannelCheck } from './status.js';
import { countOf, Transfer, type Ccw } from './transfer.js';

const CONDITION = byName(CONDITION_CODES);
const ENDED = STATUS['channel-end'] | STATUS['device-end'];

/** How far the program lets a channel program go before its next instruction. */
export type Stage = 'initial-status' | 'channel-end' | 'device-end';

/** What the program knows of its last I/O instruction, and of the last command that this reached. */
export interface ChannelResult {
  device: number;
  conditionCode: number;
  /** Each status byte presented for the command, in order. */
  statuses: number[];
  channelStatus: number;
  residual: number;
  stored: Uint8Array;
}

/** A command that has been accepted, and has moved no data yet. */
interface Working {
  transfer: NonNullable<Selection['transfer']>;
  /** Its data chain. */
  ccws: Ccw[];
  rest: Ccw[];
  result: ChannelResult;
}

/** A System/370 channel with one control unit, as GA33-1575 chapter 5 and GA33-3037 chapter 4 describe it. */
export class Channel {
  /** The address that I/O instructions name. */
  device: number;
  result: ChannelResult;
  /** Strikes the next command that moves data. */
  fault?: ChannelCheck;
  private working?: Working;
  /** The end of a halted command, which the program has yet to accept. */
  private halted?: Interruption;

  constructor(private readonly unit: ControlUnit) {
    this.device = unit.addresses[0];
    this.result = this.blankResult();
  }

  /** Start I/O. */
  start(program: Ccw[], until: Stage): void {
    if (!this.begin(this.halted !== undefined)) return;
    const { result } = this;
    const ccws = this.select(program, result, false);
    const accepted = (result.statuses[0] | STATUS['device-end']) === ENDED;
    const chains = accepted && ccws.at(-1)?.flags.includes('CC');
    if (!this.working && !chains) result.conditionCode = CONDITION['status-stored'].code;
    if (!this.working) this.chain(ccws, program.slice(ccws.length), result, until);
    if (until !== 'initial-status') this.resume(until);
  }

  /** Lets the channel program that is under way go on. */
  resume(until: Stage): void {
    while (this.working) {
      const { transfer, ccws, rest, result } = this.working;
      const data = new Transfer(this.fault ? [] : ccws);
      this.working = undefined;
      result.statuses.push(transfer(data));
      result.stored = data.stored;
      if (this.fault) {
        result.channelStatus = CHANNEL[this.fault];
      } else {
        result.residual = data.ending.residual;
        if (data.ending.incorrectLength) result.channelStatus = CHANNEL['incorrect-length'];
      }
      this.fault = undefined;
      this.result = result;
      this.chain(ccws, rest, result, until);
    }
  }

  /** Test I/O. */
  test(): void {
    if (!this.begin()) return;
    const own = this.halted?.device === this.device;
    const status = own ? (this.halted as Interruption).status : this.unit.test(this.device);
    if (own) this.halted = undefined;
    this.result.statuses = [status];
    if (status) this.result.conditionCode = CONDITION['status-stored'].code;
  }

  /** Halt I/O: a command under way ends with no data moved, and its chain with it. */
  halt(): void {
    const { working, device } = this;
    if (working?.result.device === device) {
      this.working = undefined;
      const status = working.transfer(new Transfer([]));
      this.halted = {
        device,
        status: status & STATUS['device-end'] ? status : status | (this.unit.finish(device) ?? 0),
      };
      this.result = { ...this.blankResult(), conditionCode: CONDITION['status-stored'].code };
    } else if (this.begin() && !this.halted) {
      this.result.conditionCode = CONDITION['status-stored'].code;
    }
  }

  /** Clear I/O, which a control unit sees as one of the two instructions above: GA33-3037 chapter 4. */
  clear(): void {
    if (this.working?.result.device === this.device) this.halt();
    else this.test();
  }

  /** System reset: whatever is under way or pending is lost. */
  reset(): void {
    this.working = this.halted = undefined;
    this.unit.reset?.();
  }

  /** Accepts the next asynchronous status. None can come while a command holds the control unit. */
  accept(): Interruption | undefined {
    if (this.working) return undefined;
    const interruption = this.halted ?? this.unit.request();
    this.halted = undefined;
    return interruption;
  }

  /** Begins an instruction. False if it can go no further. */
  private begin(busy = false): boolean {
    this.result = this.blankResult();
    if (!this.unit.addresses.includes(this.device)) this.result.conditionCode = CONDITION['not-operational'].code;
    else if (busy || this.working) this.result.conditionCode = CONDITION.busy.code;
    return this.result.conditionCode === CONDITION.available.code;
  }

  /** Offers the first command of `program` to the device, and gives its data chain. */
  private select(program: Ccw[], result: ChannelResult, chained: boolean): Ccw[] {
    const ccws = program.slice(0, program.findIndex(({ flags }) => !flags.includes('CD')) + 1);
    // GA33-1575 p. 2-10: with a count of 0 the command is not sent.
    if (ccws.length === 0 || ccws.some(({ count }) => count === 0)) {
      result.channelStatus = CHANNEL['program-check'];
      return [];
    }
    const chains = ccws[ccws.length - 1].flags.includes('CC');
    const { status, transfer } = this.unit.select(result.device, { code: ccws[0].command, chained, chains });
    Object.assign(result, { statuses: [status], residual: countOf(ccws[0]), stored: new Uint8Array() });
    if (transfer) this.working = { transfer, ccws, rest: program.slice(ccws.length), result };
    return ccws;
  }

  /** After Channel End: waits for Device End, and goes on through the commands that move no data. */
  private chain(ccws: Ccw[], rest: Ccw[], result: ChannelResult, until: Stage): void {
    const presented = (): number => result.statuses.reduce((all, status) => all | status, 0);
    while (!this.working) {
      const chains = ccws.at(-1)?.flags.includes('CC') && !result.channelStatus;
      const owed = (presented() & (ENDED | STATUS.busy)) === STATUS['channel-end'];
      const deviceEnd = owed && (chains || until === 'device-end') ? this.unit.finish(result.device) : undefined;
      if (deviceEnd) result.statuses.push(deviceEnd);
      if (!chains || presented() !== ENDED) return;
      ccws = this.select(rest, result, true);
      rest = rest.slice(ccws.length);
    }
  }

  private blankResult(): ChannelResult {
    const conditionCode = CONDITION.available.code;
    return {
      device: this.device,
      conditionCode,
      statuses: [],
      channelStatus: 0,
      residual: 0,
      stored: new Uint8Array(),
    };
  }
}
