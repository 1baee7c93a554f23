import type { ChannelResult, Stage } from '../../devices/shared/channel/channel.js';
import type { Interruption } from '../../devices/shared/channel/control-unit.js';
import type { ChannelCheck } from '../../devices/shared/channel/status.js';
import type { Ccw } from '../../devices/shared/channel/transfer.js';

export interface ChannelParts {
  channel: ChannelPort;
  clock: Clock;
}

/** The program's end of a channel. It accepts asynchronous status only when asked to. */
export interface ChannelPort {
  /** Sets the address that later instructions name. */
  address(device: number): Promise<void>;
  start(program: Ccw[], until: Stage): Promise<void>;
  /** Lets a channel program that was left at its initial status run to its end. */
  resume(): Promise<void>;
  test(): Promise<void>;
  halt(): Promise<void>;
  /** Needs `halt-and-clear`. */
  issue?(instruction: 'halt-device' | 'clear-io'): Promise<void>;
  /** System reset. */
  reset(): Promise<void>;
  result(): Promise<ChannelResult>;
  /** `addressed` is the device that instructions name. There is no `interruption` if no status waits. */
  accept(): Promise<{ addressed: number; interruption?: Interruption }>;
  /** Makes the channel fail in the next command that moves data. */
  fail(check: ChannelCheck): Promise<void>;
}

/** Virtual time, which passes only when a step says so. */
export interface Clock {
  advance(milliseconds: number): Promise<void>;
}
