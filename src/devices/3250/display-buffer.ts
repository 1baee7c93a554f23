import { bytesOf, LAST_ADDRESS } from './codes.js';

const WORD_ADDRESS = LAST_ADDRESS & ~1;

/** The address of the word that holds a byte. */
export function wordAddress(address: number): number {
  return address & WORD_ADDRESS;
}

/** GA33-3037 p. 2-2: addresses wrap, and the address of a word is taken without its lowest bit. */
export class DisplayBuffer {
  constructor(readonly bytes = new Uint8Array(LAST_ADDRESS + 1)) {}

  word(address: number): number {
    const even = wordAddress(address);
    return (this.bytes[even] << 8) | this.bytes[even + 1];
  }

  store(address: number, word: number): void {
    this.bytes.set(bytesOf(word), wordAddress(address));
  }
}
