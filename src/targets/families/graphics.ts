import type { Fault } from '../../devices/3250/channel-control.js';
import { DEFAULT_CHARACTER_SET } from '../../devices/3250/character-set.js';
import type { Configuration } from '../../devices/3250/configuration.js';
import type { GraphicsKey } from '../../devices/3250/keyboards.js';
import type { Hold } from '../../devices/3250/light-pen.js';
import type { Picture } from '../../devices/3250/picture.js';
import type { GraphicsSwitch } from '../../devices/3250/system.js';

/**
 * 3251s on 3255s on a 3258, at device addresses from 1. Buffers and registers start at zero, with no program running,
 * no cursor and no lamp lit. It also has the parts `channel`, `keyboard`, `indicators` and `displayControls`.
 */
export interface GraphicsSetup extends Configuration {
  kind: 'graphics';
}

/** One station, with both keyboards and no other feature. */
export const USUAL_FITTINGS: Omit<Configuration, 'model'> = {
  stations: 1,
  sharedBuffer: false,
  characterSet: DEFAULT_CHARACTER_SET,
  alphanumericKeyboard: true,
  functionKeyboard: true,
  intensification: false,
};

export interface GraphicsParts {
  picture: { read(): Promise<Picture> };
  graphics: Graphics;
}

export interface Graphics {
  /** Picks the 3251 that the operator's parts belong to. It starts as 1. */
  select(station: number): Promise<void>;
  /** Each time, every running program goes through one GSRT and on to the next. Nothing else runs a program. */
  regenerate(times: number): Promise<void>;
  /** How the operator holds the light pen from now on. */
  holdPen(hold: Hold): Promise<void>;
  /** Opens the tip switch, and leaves the pen where it is. */
  releasePen(): Promise<void>;
  press(key: GraphicsKey): Promise<void>;
  /** The function keys that are lit, in order. */
  lamps(): Promise<number[]>;
  /** Needs `3258-faults`, and for `self-test` also `graphics-controls`. */
  cause(fault: Fault | 'self-test'): Promise<void>;
  /** `graphics-controls`. A self-test that this starts is over by the end of the next regeneration. */
  turn?(name: GraphicsSwitch, on: boolean): Promise<void>;
  /** `graphics-controls`. It starts at 100. */
  brightness?(percent: number): Promise<void>;
  /** `graphics-controls`: the ONLINE indicator of the 3258. */
  online?(): Promise<boolean>;
}
