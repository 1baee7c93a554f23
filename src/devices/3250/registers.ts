import { ATTRIBUTE, attributeIn, DEFAULT_ATTRIBUTES } from './attributes.js';
import { EDGE, LAST_ADDRESS } from './codes.js';
import type { DisplayBuffer } from './display-buffer.js';

/** What the 3255 keeps for one 3251: GA33-3037 p. 2-4. */
export class Registers {
  /** The buffer address register. It keeps its lowest bit, which a program ignores. */
  address = 0;
  /** The address of the last Start command. */
  entry = 0;
  /** The cursor location register: the address of a byte. */
  cursor?: number;
  attributes = DEFAULT_ATTRIBUTES;
  /** The beam, which increments can take outside the image area. */
  x = 0;
  y = 0;
  /** The last graphic-mode order was incremental. */
  incremental = false;

  constructor(readonly buffer: DisplayBuffer) {}

  get intensity(): number {
    return attributeIn(this.attributes, ATTRIBUTE.intensity);
  }

  goTo(address: number): void {
    this.address = address & LAST_ADDRESS;
  }

  /** The word at the buffer address, which then moves on. */
  fetch(): number {
    const word = this.buffer.word(this.address);
    this.goTo(this.address + 2);
    return word;
  }

  /** Removes the cursor if it is at this byte. */
  removeCursorAt(address: number): void {
    if (this.cursor === (address & LAST_ADDRESS)) this.cursor = undefined;
  }
}

export function inImageArea(x: number, y: number): boolean {
  return ((x | y) & ~EDGE) === 0;
}
