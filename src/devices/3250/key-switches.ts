import { ENGINEERING_SYMBOLS } from '../../generated/3250/engineering-symbols.js';
import { KEYBOARDS } from '../../generated/station/keyboards.js';
import { byName } from '../shared/tables.js';
import { QUANTITY } from './codes.js';
import type { GraphicsKey, Keyboards, SpecialKey } from './keyboards.js';

/** GA33-3037 has no legible layout, so that of the 3278's typewriter keyboard stands in for the shifted signs. */
const [LOWER, UPPER] = byName(KEYBOARDS).typewriter.shifts.map(({ characters }) => characters);
const KEYPAD = 'keypad-';
const REPEATING: HeldKey[] = ['advance', 'backspace', 'null'];

/** A key by its name, a key of the numeric keypad such as `keypad-7`, or the one character that a key bears. */
export type HeldKey = SpecialKey | 'continuous' | (string & {});

interface Keyed {
  readonly keyboards: Keyboards;
  type(character: string): void;
}

/** The keys that change what the others do: SHIFT, SHIFT LOCK, CONTINUOUS and CLICK. GA33-3037 pp. 6-3 and 6-4. */
export class KeySwitches {
  shiftHeld = false;
  shiftLocked = false;
  continuous = false;
  clicker = true;
  /** The last key to go down, while it stays down. */
  private held?: HeldKey;
  private regenerations = 0;

  constructor(private readonly station: Keyed) {}

  get clicking(): boolean {
    return this.clicker && !this.station.keyboards.inhibited;
  }

  get upperCase(): boolean {
    return this.shiftHeld || this.shiftLocked;
  }

  /** The key that is being repeated, if any. */
  get repeating(): HeldKey | undefined {
    const { held } = this;
    return this.continuous && held && (characterKey(held) || REPEATING.includes(held)) ? held : undefined;
  }

  shift(key: 'shift' | 'lock', down: boolean): void {
    if (key === 'lock') this.shiftLocked ||= down;
    else [this.shiftHeld, this.shiftLocked] = [down, false];
  }

  press(key: GraphicsKey): void {
    this.station.keyboards.press(key.name === 'cancel' && this.continuous ? { name: 'continuous-cancel' } : key);
  }

  /** Presses and releases a key. One that bears a character gives what the shift selects. */
  strike(key: HeldKey): void {
    if (key.startsWith(KEYPAD)) this.station.type(key.slice(KEYPAD.length));
    else if (characterKey(key)) this.station.type(this.shifted(key));
    else this.press({ name: key as SpecialKey });
  }

  hold(key: HeldKey, down: boolean): void {
    if (key === 'continuous') {
      this.continuous = down;
    } else if (down) {
      [this.held, this.regenerations] = [key, 0];
      this.strike(key);
    } else if (key === this.held) {
      this.held = undefined;
    }
  }

  /** Called before each regeneration, which is the only measure of time that a 3251 has. */
  tick(): void {
    const { repeating } = this;
    if (repeating && ++this.regenerations % QUANTITY['regenerations-per-repeat'] === 0) this.strike(repeating);
  }

  private shifted(borne: string): string {
    if (ENGINEERING_SYMBOLS.some(({ character }) => character === borne)) return borne;
    const key = Math.max(LOWER.indexOf(borne), UPPER.indexOf(borne));
    if (key >= 0) return (this.upperCase ? UPPER : LOWER)[key];
    const cased = this.upperCase ? borne.toUpperCase() : borne.toLowerCase();
    return cased.length === 1 ? cased : borne;
  }
}

function characterKey(key: HeldKey): boolean {
  return key.length === 1 || key.startsWith(KEYPAD);
}
