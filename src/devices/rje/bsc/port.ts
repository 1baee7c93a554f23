import type { Block, Signal } from './frame.js';

/** What each phase of a link (bidding, sending, receiving) can do with the line. */
export interface Port {
  /** The wait for a reply. */
  readonly replyMs: number;
  send(frame: Block | Signal): void;
  /** Starts the link's one timer, in place of any earlier wait. */
  wait(ms: number, then: () => void): void;
}

/** The blocks that a station has ready to send. */
export interface Source {
  /** There is another block for this transmission. */
  readonly waiting: boolean;
  /** Called once the block before it has been accepted. */
  next(): Block;
  accepted(): void;
}
