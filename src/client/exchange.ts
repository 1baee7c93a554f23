import { toHex } from '../devices/shared/hex.js';

export interface ExchangeEntry {
  from: 'host' | 'terminal' | 'operator';
  /** Bytes decoded into the byte notation, or what the operator did. */
  text: string;
  hex?: string;
}

/** Each failure keeps its exchange to the end of the run, and a target may fail thousands of scenarios. */
const MOST_ENTRIES = 500;
const MOST_CHARACTERS = 1 << 16;

/** Text, or a function that gives it if the scenario fails. Most pass, and printing a record is slow. */
export type Wording = string | (() => string);

interface Entry {
  from: ExchangeEntry['from'];
  text: Wording;
  bytes?: Uint8Array;
}

/** In characters. Text that has not been printed yet counts for nothing. */
const sizeOf = ({ text, bytes }: Entry): number =>
  (typeof text === 'string' ? text.length : 0) + 2 * (bytes?.length ?? 0);

/** The latest of what has passed in a scenario. An entry is kept whole or not at all, so that a secret can be masked. */
export class Exchange {
  private readonly kept: Entry[] = [];
  private characters = 0;

  constructor(private readonly mostCharacters = MOST_CHARACTERS) {}

  add(from: Entry['from'], text: Wording, bytes?: Uint8Array): void {
    let entry: Entry = { from, text, bytes };
    if (sizeOf(entry) > this.mostCharacters) {
      entry = { from, text: `(${bytes ? `${bytes.length} bytes` : `${text.length} characters`}, too long to keep)` };
    }
    this.kept.push(entry);
    this.characters += sizeOf(entry);
    while (this.kept.length > MOST_ENTRIES || this.characters > this.mostCharacters) {
      this.characters -= sizeOf(this.kept.shift() as Entry);
    }
  }

  entries(): ExchangeEntry[] {
    const printed = new Exchange(this.mostCharacters);
    for (const { from, text, bytes } of this.kept) printed.add(from, typeof text === 'string' ? text : text(), bytes);
    return printed.kept.map(({ from, text, bytes }) => ({ from, text: text as string, hex: bytes && toHex(bytes) }));
  }
}
