import type { Display } from '../devices/3270/display/display.js';
import { Dialect3270 } from '../devices/3270/notation/dialect.js';

/** Prints a display's records in byte notation. It must see them all, in order, to follow the size of the screen. */
export class RecordPrinter {
  readonly dialect: Dialect3270;
  private sizes: Display['sizes'];

  constructor(private readonly display: Display) {
    this.sizes = display.sizes;
    this.dialect = new Dialect3270(display.sizes, display.codePage, display.rules);
  }

  /** Takes note of a record, and gives a function that prints it, since printing is slow and often not needed. */
  follow(from: 'host' | 'terminal', record: Uint8Array): () => string {
    // A BIND has changed them.
    if (this.sizes !== this.display.sizes) this.dialect.setSizes((this.sizes = this.display.sizes));
    return this.dialect.follow(from === 'host' ? 'outbound' : 'inbound', record);
  }
}
