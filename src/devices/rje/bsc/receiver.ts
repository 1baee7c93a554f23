import type { Control } from './codes.js';
import type { Block, Frame, Signal } from './frame.js';
import type { Port } from './port.js';

/** Answers the blocks of one transmission from the host. */
export class Receiver {
  /** The last block was damaged, and has not been sent again. */
  refused = false;
  private due: Control = 'ack1';

  /** `store` must have kept the block when it returns, since the acknowledgement follows. */
  constructor(
    private readonly port: Port,
    private reply: Signal,
    private readonly store: (block: Block) => void,
  ) {}

  take(frame: Frame): void {
    if (frame.kind === 'block') {
      this.store(frame);
      this.refused = false;
      this.reply = { kind: this.due };
      this.due = this.due === 'ack1' ? 'ack0' : 'ack1';
    } else if (frame.kind === 'damaged' || frame.kind === 'cancelled') {
      this.refused ||= frame.kind === 'damaged';
      this.reply = { kind: 'nak' };
    } else if (frame.kind !== 'enq') {
      return;
    }
    this.port.send(this.reply);
  }
}
