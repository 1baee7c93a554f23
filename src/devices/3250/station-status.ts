import { GRAPHICS_SENSE } from '../../generated/3250/graphics-sense.js';
import { bitsByName } from '../shared/channel/status.js';

/** The bits of sense bytes 0 and 1, as one word. */
export const SENSE = bitsByName(GRAPHICS_SENSE);

/** The status and sense of one 3251: GA33-3037 p. 4-4. */
export class StationStatus {
  /** Status bytes that the channel has yet to accept, oldest first. */
  readonly pending: number[] = [];
  private sense = 0;
  /** A Sense command has read the present bits. */
  private read = false;

  raise(status: number, sense: number): void {
    this.pending.push(status);
    this.note(sense);
  }

  /** New status replaces sense bits that have been read, and adds to those that have not. */
  note(sense: number): void {
    this.resetSenseIfRead();
    this.sense |= sense;
  }

  readSense(): number {
    this.read = true;
    return this.sense;
  }

  resetSense(): void {
    this.sense = 0;
    this.read = false;
  }

  resetSenseIfRead(): void {
    if (this.read) this.resetSense();
  }
}
