import type { Vocabulary } from './notation.js';

export type Direction = 'outbound' | 'inbound';

/** The byte notation of one device, both ways. What it prints reads back as the same bytes. */
export interface Dialect {
  /** For what the host sends. */
  sent: Vocabulary;
  /** For what the host receives. */
  received: Vocabulary;
  /** Prints a record from the host, and notes what it does to later notation, such as the width of a row. */
  outbound(record: Uint8Array): string;
  /** Prints a record from the device. */
  inbound(record: Uint8Array): string;
  /**
   * Notes what a record does, as printing it would, and gives a function that prints it later. A dialect that keeps no
   * such notes has no need of this.
   */
  follow?(direction: Direction, record: Uint8Array): () => string;
}
