import { ACCENTS } from '../../../generated/station/accents.js';
import type { Address } from '../datastream/address.js';
import type { Display } from '../display/display.js';

type Accent = (typeof ACCENTS)[number];

/** GA33-1575 p. 3-12, "Dead Keys, Canadian French Keyboards". */
export class DeadKeys {
  /** The last one keyed. */
  accent = '';
  private waiting?: Accent & { at: Address };

  constructor(private readonly display: Display) {}

  /** Takes every character of the keyboard. */
  type(character: string): void {
    const { waiting } = this;
    this.waiting = undefined;
    if (waiting) return this.compose(waiting, character);
    const { keyboard, buffer } = this.display;
    const at = buffer.cursor;
    keyboard.type(character);
    const accent = ACCENTS.find(({ accent }) => accent === character);
    if (!accent || keyboard.inhibits.shown) return;
    buffer.cursor = at;
    this.accent = character;
    this.waiting = { ...accent, at };
  }

  /** A key that is not a character ends the sequence, if there is one. */
  interrupt(): void {
    if (this.waiting) this.display.keyboard.inhibits.raise('accent-plus');
    this.waiting = undefined;
  }

  /** Gives the sequence up if the host has disturbed it. */
  check(): void {
    const { waiting } = this;
    const { buffer, codePage, keyboard } = this.display;
    if (!waiting) return;
    if (buffer.cursor === waiting.at && buffer.cells[waiting.at] === codePage.code(waiting.accent)) return;
    keyboard.inhibits.raise('what');
    this.waiting = undefined;
  }

  /** The accent has made its room already, so the character takes its place even in insert mode. */
  private compose({ letters, forms }: Accent, character: string): void {
    const { keyboard } = this.display;
    if (!letters.includes(character)) return keyboard.inhibits.raise('accent-plus');
    const { insertMode } = keyboard;
    keyboard.insertMode = false;
    keyboard.type(forms[letters.indexOf(character)]);
    keyboard.insertMode = insertMode;
  }
}
