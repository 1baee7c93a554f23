import type { Frame } from './frame.js';
import type { LightPen } from './light-pen.js';
import type { Registers } from './registers.js';
import type { Timing } from './timing.js';

/** What the vector and character generators share with the processor that calls them. */
export interface DrawingState {
  readonly registers: Registers;
  readonly pen: LightPen;
  readonly frame: Frame;
  readonly timing: Timing;
  /** The graphic of each code. */
  readonly characters: readonly (string | undefined)[];
}
