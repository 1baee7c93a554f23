import type { Transfer } from './transfer.js';

/** A command, as a control unit sees it at initial selection. */
export interface Command {
  code: number;
  /** It follows another command of the same Start I/O. */
  chained: boolean;
  /** Its CCW asks for another command to follow. */
  chains: boolean;
}

/** A control unit's answer to a command. */
export interface Selection {
  /** The initial status. */
  status: number;
  /** Given when the status is 0. Moves the data, and gives the ending status. */
  transfer?(data: Transfer): number;
}

/** Asynchronous status, and the address of the device that presents it. */
export interface Interruption {
  device: number;
  status: number;
}

/** What a channel drives. The channel accepts every status that a method gives, so the unit must then reset it. */
export interface ControlUnit {
  /** Any other address is not operational. The channel addresses the first until told otherwise. */
  readonly addresses: readonly number[];
  select(device: number, command: Command): Selection;
  /**
   * Called after Channel End came without Device End: finishes the command, and gives the status with Device End.
   * Undefined if the device must first wait for something; `request` then gives that status in due course.
   */
  finish(device: number): number | undefined;
  /** The answer to Test I/O: 0, busy, or the pending status. */
  test(device: number): number;
  /** Finishes any command that the channel did not wait for, then gives the next asynchronous status, if any. */
  request(): Interruption | undefined;
  /** System reset, as at IPL. */
  reset?(): void;
}
