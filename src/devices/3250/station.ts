import { STATUS } from '../shared/channel/status.js';
import { CODE } from './codes.js';
import type { Configuration } from './configuration.js';
import type { DisplayBuffer } from './display-buffer.js';
import { DisplayUnit } from './display-unit.js';
import type { Frame } from './frame.js';
import { KeySwitches } from './key-switches.js';
import { Keyboards } from './keyboards.js';
import { LightPen } from './light-pen.js';
import type { Picture } from './picture.js';
import { Processor, type Outcome } from './processor.js';
import { Registers } from './registers.js';
import { StationStatus } from './station-status.js';

/** A 3251, with all that its 3255 and its 3258 keep for it. */
export class GraphicsStation {
  readonly registers: Registers;
  readonly unit = new DisplayUnit();
  readonly pen = new LightPen(this.unit);
  readonly frame: Frame;
  readonly keyboards: Keyboards = new Keyboards(this);
  readonly keys: KeySwitches = new KeySwitches(this);
  readonly status = new StationStatus();
  /** Its 3255 has power. */
  served = true;
  running = false;
  /** The program has not come to a GSRT, so the 3255 cannot turn to another station. */
  holdsControl = false;
  /** The numbers of the function keys that are lit, in order. */
  lamps: number[] = [];
  alarms = 0;
  private readonly processor: Processor;

  constructor(
    buffer: DisplayBuffer,
    readonly configuration: Configuration,
  ) {
    this.registers = new Registers(buffer);
    this.processor = new Processor(this.registers, this.pen, configuration);
    this.frame = this.processor.frame;
  }

  start(address: number): void {
    this.stop(address);
    this.registers.entry = address;
    this.processor.setDefaults('start');
    this.running = true;
  }

  stop(address: number): void {
    this.running = this.holdsControl = false;
    this.registers.goTo(address);
  }

  /** Its 3255 loses power, and with it the program, the cursor and the lamps. */
  forget(): void {
    this.stop(0);
    this.registers.buffer.bytes.fill(0);
    this.registers.cursor = undefined;
    this.lamps = [];
    this.frame.clear();
    this.keyboards.reset();
  }

  /** The keyboard has no key for a character outside its set. */
  type(character: string): void {
    const code = character === ' ' ? CODE.space.code : this.processor.characters.indexOf(character);
    if (code > 0) this.keyboards.press({ name: 'character', code });
  }

  regenerate(): Outcome {
    const outcome = this.processor.regenerate(() => this.keyboards.poll());
    this.holdsControl = outcome === 'endless';
    if (typeof outcome === 'number') {
      this.running = false;
      this.status.raise(STATUS.attention | STATUS['unit-check'], outcome);
    }
    return outcome;
  }

  /** The last regeneration. */
  picture(): Picture {
    return this.unit.show(this.frame.picture(this.processor.characters, this.configuration.intensification));
  }
}
