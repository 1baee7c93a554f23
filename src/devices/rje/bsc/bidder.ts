import { LINE } from './codes.js';
import { Failure } from './failure.js';
import type { Frame } from './frame.js';
import type { Port } from './port.js';

/** Bids for the line until the host grants it or takes it. */
export class Bidder {
  /** Bids that the host may yet answer. */
  unanswered = 0;
  /** The host has shown that it wants the line, so its next bid is granted. */
  yielding = false;
  private bids = 0;

  constructor(
    private readonly port: Port,
    private readonly id: number[],
    private readonly rebidMs: number,
  ) {}

  bid(): void {
    if (this.bids === LINE.bids) throw new Failure(`The host did not grant the line after ${LINE.bids} bids.`);
    this.bids++;
    this.unanswered++;
    this.port.send({ kind: 'enq', id: this.id });
    this.port.wait(this.port.replyMs, () => this.bid());
  }

  /** Gives the host time to bid first. */
  standBack(ms: number): void {
    this.yielding = true;
    this.port.wait(ms, () => this.bid());
  }

  /** Takes any frame but the one that settles who has the line. */
  take({ kind }: Frame): void {
    if (kind === 'enq') return this.standBack(this.rebidMs);
    if (kind !== 'nak' && kind !== 'rvi' && kind !== 'wack') return;
    this.unanswered--;
    if (kind !== 'wack') return this.standBack(this.rebidMs);
    this.bids = 0;
    this.bid();
  }
}
