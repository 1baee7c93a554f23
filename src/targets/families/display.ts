import type { ModelName } from '../../devices/3270/datastream/models.js';
import type { Rejection } from '../../devices/3270/datastream/rejection.js';
import type { Inhibit } from '../../devices/3270/display/inhibits.js';
import type { KeyName } from '../../devices/3270/display/keyboard.js';
import type { Position, ScreenImage, Size } from '../../devices/3270/screen-image.js';
import type { StationOptions } from '../../devices/3270/station/display-station.js';
import type { CodePageName } from '../../devices/shared/code-page.js';
import type { StationControls } from './station.js';

/** A 3270 display on a line. It starts empty, at its default size, with its keyboard unlocked. */
export interface DisplaySetup extends StationOptions {
  kind: 'display';
  model: ModelName;
  numericLock: boolean;
  /** `code-pages`. 037 unless given. */
  codePage?: CodePageName;
  /** `oversize`. Takes the place of the model's alternate size. */
  oversize?: Size;
  /** True for a scenario that needs `period-rules` or `period-replies`. Any other is graded by GA23-0059. */
  period?: boolean;
  /** A target that can be either strict or forgiving passes over what it does not know. Others may ignore this. */
  forgiving?: boolean;
}

export interface DisplayParts {
  line: Line;
  screen: Screen;
  keyboard: Keyboard;
  indicators: Indicators;
  keylock: Keylock;
  colourSwitch: ColourSwitch;
  selectorPen: SelectorPen;
  displayControls: StationControls;
}

/** The host's end of a link that carries records. */
export interface Line {
  /** Returns once the device has taken the record in. */
  send(record: Uint8Array): Promise<void>;
  /**
   * Every record that the device has sent since the last call. Only a device in real time waits: for a record if one is
   * `expected`, and for a short silence if that is false.
   */
  receive(expected?: boolean): Promise<Uint8Array[]>;
}

export interface Screen {
  read(): Promise<ScreenImage>;
}

export interface Keyboard {
  type(text: string): Promise<void>;
  press(keys: KeyName[]): Promise<void>;
  locked(): Promise<boolean>;
}

export interface Indicators {
  read(): Promise<Indications>;
}

/** Each is meaningful only with the capability named. */
export interface Indications {
  /** `inhibit-reason`. Absent while the keyboard is unlocked. */
  inhibit?: Inhibit;
  /** `insert-indicator`. */
  insertMode?: boolean;
  /** `alarm`: how often it has sounded. */
  alarms?: number;
  /** `error-status`: why the last record was refused. Absent if it was not. */
  sense?: Rejection['sense'];
}

export interface Keylock {
  turn(on: boolean): Promise<void>;
}

/** The base colour switch of a 3279, which starts on. Off is its monochrome position. */
export interface ColourSwitch {
  turn(on: boolean): Promise<void>;
}

export interface SelectorPen {
  touch(position: Position): Promise<void>;
}
