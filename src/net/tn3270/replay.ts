import type { Outcome } from '../../devices/3270/datastream/rejection.js';
import { Display, type DisplayOptions } from '../../devices/3270/display/display.js';
import { operate, type OperatorAction } from '../../devices/3270/display/operator-action.js';
import { ScreenModes } from './screen-modes.js';
import type { DataType } from './tn3270e.js';

/** The reference display, taken through a recording. It has no connection, so nothing has to be negotiated. */
export class Replay {
  readonly display: Display;
  /** What it has sent, until the caller takes it. */
  readonly sent: Uint8Array[] = [];
  private readonly modes: ScreenModes;

  /** Like the display of a scenario, it follows GA23-0059 unless told otherwise. With `startsIn3270`, the operator may work the display before the host has written. */
  constructor(
    readonly options: DisplayOptions,
    startsIn3270 = false,
  ) {
    this.display = new Display({ period: false, ...options });
    this.display.onAttention = () => this.sent.push(this.display.readModified());
    this.modes = new ScreenModes(this.display, startsIn3270 ? '3270' : undefined);
  }

  /** Whether data of this type has the screen. */
  shows(type: DataType): boolean {
    return this.modes.shows(type);
  }

  /** Takes a message from the host. */
  take(type: DataType | undefined, data: Uint8Array): Outcome {
    const outcome = this.modes.take(type, data);
    if (outcome.reply) this.sent.push(outcome.reply);
    return outcome;
  }

  operate(action: OperatorAction): void {
    if (this.shows('sscp-lu-data') && 'key' in action && action.key === 'enter') this.sent.push(this.modes.sscp.read());
    else if (this.shows('sscp-lu-data') && 'character' in action) this.modes.sscp.type(action.character);
    else operate(this.display, action);
  }
}
