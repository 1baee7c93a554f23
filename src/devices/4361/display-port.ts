import { INHIBITS } from '../../generated/3270/inhibits.js';
import type { ONLINE_TESTS } from '../../generated/adapter/online-tests.js';
import type { Outcome } from '../3270/datastream/rejection.js';
import { hasBadParity, type Buffer3270 } from '../3270/display/buffer.js';
import { Display, type Chaining, type DisplayOptions } from '../3270/display/display.js';
import type { Inhibits } from '../3270/display/inhibits.js';
import type { KeyName, Keystroke } from '../3270/display/keyboard.js';
import type { PrinterStatus } from '../3270/station/area.js';
import { DisplayStation, type Attachment } from '../3270/station/display-station.js';
import { CONDITION } from './conditions.js';
import type { DisplayFeatures, PortEntry } from './configuration.js';
import { Port } from './port.js';

export const keyOf = (stroke: Keystroke): KeyName | undefined => ('key' in stroke ? stroke.key : undefined);

export interface TestState {
  /** What has been keyed since the last Enter. */
  request: string;
  running?: (typeof ONLINE_TESTS)[number]['name'];
}

/** A display station on the adapter. */
export class DisplayPort extends Port implements Attachment {
  /** Replaced when the display is cut off, which loses all that it held. */
  station: DisplayStation;
  /** Present in test mode. */
  test?: TestState;
  printerStatus?: () => PrinterStatus | undefined;
  onPowerOff?: () => void;
  /** The power switch, and the Normal/Test switch (GA33-1575 Figure A-1). */
  private readonly switches = { power: this.entry.state !== 'off', normal: true };

  /** `take` is true if the adapter takes the keystroke for itself. */
  constructor(
    entry: PortEntry,
    readonly options: DisplayFeatures & Pick<DisplayOptions, 'model'>,
    private readonly take: (port: DisplayPort, stroke: Keystroke) => boolean,
  ) {
    super(entry);
    this.station = this.newStation();
  }

  get display(): Display {
    return this.station.display;
  }

  get buffer(): Buffer3270 {
    return this.display.buffer;
  }

  get inhibits(): Inhibits {
    return this.display.keyboard.inhibits;
  }

  get cutOff(): boolean {
    return !this.switches.power || !this.switches.normal;
  }

  get testMode(): boolean {
    return this.test !== undefined;
  }

  get state(): Port['state'] {
    if (this.cutOff) return 'off';
    return INHIBITS.some((row) => 'disables' in row && this.inhibits.has(row.name)) ? 'disabled' : 'on';
  }

  /** pp. 3-11 and 3-13. */
  get available(): boolean {
    return this.state === 'on' && !this.testMode && !this.inhibits.has('security-key');
  }

  execute(record: Uint8Array, chaining?: Chaining): Outcome {
    return this.display.execute(record, chaining);
  }

  /** The display's other switches, and its key, stay as they are. */
  turn(name: 'power' | 'normal', on: boolean): void {
    this.switches[name] = on;
    if (on) return;
    const { dualCase, baseColour } = this.display;
    const keyOff = this.inhibits.has('security-key');
    this.onPowerOff?.();
    this.pending = this.pending.filter((condition) => condition !== CONDITION.attention);
    this.test = undefined;
    this.station = this.newStation();
    Object.assign(this.display, { dualCase, baseColour }).turnSecurityKey(!keyOff);
  }

  /** Figure A-2: Time stands for System Lock while the host's answer is being executed. */
  override poll(): void {
    super.poll();
    this.station.poll();
    if (this.busy && this.inhibits.has('system-lock')) this.inhibits.raise('time');
    else if (!this.testMode) this.inhibits.lift('time');
  }

  private newStation(): DisplayStation {
    const display = new Display({ ...this.options, controlUnit: '4361' });
    display.onAttention = () => {
      if (this.available) this.signal(CONDITION.attention);
    };
    display.keyboard.intercept = (stroke) => this.ignores(stroke) || this.take(this, stroke);
    return new DisplayStation(display, this.options, this);
  }

  /** p. 3-8: RESET does nothing during a command, or with a parity error in the buffer. */
  private ignores(stroke: Keystroke): boolean {
    return this.state !== 'on' || (keyOf(stroke) === 'reset' && (this.busy || this.buffer.cells.some(hasBadParity)));
  }
}
