import { ATTRIBUTE } from '../devices/3270/datastream/codes.js';
import { codeOf, isNull } from '../devices/3270/display/cell.js';
import type { Display } from '../devices/3270/display/display.js';
import { has } from '../devices/shared/tables.js';

/**
 * Typing that the host has not been sent yet. A host that unlocks early can write over it, and the next Enter would
 * then go without it.
 */
export class UnsentTyping {
  /** The code that was typed, by its address. */
  private readonly typed = new Map<number, number>();
  private readonly wiped = new Set<number>();

  constructor(private readonly display: Display) {}

  /** The first position at which typing has been wiped, and not typed again. */
  get lostAt(): number | undefined {
    return this.wiped.values().next().value;
  }

  /** Call after a character has been entered at `address`. */
  add(address: number): void {
    const { buffer } = this.display;
    this.typed.set(address, codeOf(buffer.cells[address]));
    for (const at of this.wiped) if (buffer.fieldOf(at) === buffer.fieldOf(address)) this.wiped.delete(at);
  }

  /** Call after the operator has edited, which may move or erase what was typed. */
  edited(): void {
    const { cells } = this.display.buffer;
    for (const address of this.typed.keys())
      if (!this.stands(address, codeOf(cells[address]))) this.typed.delete(address);
    for (const address of this.typed.keys()) this.typed.set(address, codeOf(cells[address]));
  }

  /** Call after the host has been heard from. */
  check(): void {
    for (const [address, code] of this.typed) {
      if (this.stands(address, code)) continue;
      this.typed.delete(address);
      this.wiped.add(address);
    }
  }

  /** The host has read it. */
  sent(): void {
    this.typed.clear();
  }

  /** The test has waited for the screen that wiped it. */
  excuse(): void {
    this.wiped.clear();
  }

  private stands(address: number, code: number): boolean {
    const { buffer } = this.display;
    if (address >= buffer.size || isNull(buffer.cells[address]) || codeOf(buffer.cells[address]) !== code) return false;
    return !buffer.formatted || has(buffer.attributeOf(address), ATTRIBUTE.mdt);
  }
}
