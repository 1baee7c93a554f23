import type { ToggleKey } from '../../devices/3270/station/display-station.js';
import type { ShiftKey } from '../../devices/3270/station/shifts.js';

/** A display starts in dual case and its first shift, with a steady underscore for a cursor, and its clicker on. */
export interface StationControls {
  /** `shift-keys`: the key goes down, or comes up. */
  shift(key: ShiftKey, down: boolean): Promise<void>;
  /** `shift-keys`: for each character, the key that bears it, in the shift that is in force. */
  strike(characters: string): Promise<void>;
  /** `typamatic`, with a key's name; or `graphics-keys`, with a `HeldKey`. The key goes down and acts, or comes up. */
  hold?(key: string, down: boolean): Promise<void>;
  /** `cursor-look`, or `clicker` for CLICK. */
  toggle(key: ToggleKey): Promise<void>;
  /** `case-switch`. False is mono case. */
  dualCase(on: boolean): Promise<void>;
  /** `clicker`: whether a keystroke would click now. */
  clicking(): Promise<boolean>;
}

export type MachineCheck = 'battery' | 'convergence-circuitry' | 'convergence-storage';

/** The adapter's tests, at the display that was last turned to. */
export interface Service {
  /** `online-tests`: the Normal/Test switch. True is Test. */
  testSwitch(on: boolean): Promise<void>;
  /** `online-tests`: in test mode, keys whatever asks for this test, of the device on `port` or of the display. */
  request(test: number, port?: number): Promise<void>;
  /** `online-tests`: the system console enters or leaves manual operation. */
  manOp(on: boolean): Promise<void>;
  /** `convergence`: how long one 3279 takes after a reset. It starts at 0. */
  convergenceTime(milliseconds: number): Promise<void>;
  /** `convergence`: the system console ends test 7. */
  endConvergence(): Promise<void>;
  /** `convergence`: what the system console is told, or an empty string. */
  consoleMessage(): Promise<string>;
  /** `convergence`. */
  fail(check: MachineCheck): Promise<void>;
}
