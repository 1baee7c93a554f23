import type { Client, StrokeResult } from '../../client/client.js';
import { isAttribute, isNull, NULL_CELL, type Buffer3270 } from '../../devices/3270/display/buffer.js';
import { KEY, type KeyName, type Keystroke } from '../../devices/3270/display/keyboard.js';
import type { Tn3270Terminal } from '../../net/tn3270/terminal.js';
import { fail } from './fail.js';
import type { Script } from './script.js';

/** A script at the keyboard, with the conveniences that s3270's settings add to a 3270's keys. */
export class ScriptKeyboard {
  constructor(
    private readonly script: Script,
    private readonly client: Client,
  ) {}

  get terminal(): Tn3270Terminal {
    return this.client.terminal;
  }

  get buffer(): Buffer3270 {
    return this.terminal.display.buffer;
  }

  /** A blank or a null. */
  isBlank(address: number): boolean {
    const cell = this.buffer.cells[address];
    return isNull(cell) || cell === this.blank;
  }

  type(character: string): void {
    const { terminal, buffer } = this;
    const { keyboard } = terminal.display;
    const { alwaysInsert, blankFill } = this.script.settings;
    const at = buffer.cursor;
    const filling = blankFill && !terminal.locked && buffer.formatted && buffer.isInput(at);
    if (alwaysInsert) keyboard.insertMode = true;
    const spare = filling && keyboard.insertMode ? this.trailingBlank(at) : undefined;
    if (spare !== undefined) buffer.cells[spare] = NULL_CELL;
    this.strike({ character }, () => spare !== undefined && (buffer.cells[spare] = this.blank));
    if (filling && !isNull(buffer.cells[at])) this.fillBefore(at);
  }

  /** With aidWait set, a key that calls the host returns when the host has unlocked the keyboard or hung up. */
  async press(key: KeyName): Promise<void> {
    const { terminal, script } = this;
    const { display } = terminal;
    const { inhibits, validation } = display.keyboard;
    // The key is kept until the host has acknowledged its query, or has replied to a trigger field.
    const queued = 'aid' in KEY[key] && !inhibits.shown && (display.enterInhibited || validation.trigger !== undefined);
    if (!this.strike({ key }).calledHost && !queued) return;
    script.catchUp();
    const { aidWait, unlockDelay, unlockDelayMs } = script.settings;
    if (!aidWait || !(await script.until(() => !terminal.waiting && !(queued && validation.trigger)))) return;
    // For a host that unlocks the keyboard before it has finished writing.
    if (unlockDelay) await script.sleep(Number(unlockDelayMs) / 1000);
  }

  /** Fails if the stroke is an operator error. A stroke on a keyboard that is already locked is lost in silence. */
  private strike(stroke: Keystroke, undo?: () => void): StrokeResult {
    const result = this.client.strike(stroke);
    if (!result.error) return result;
    undo?.();
    if (!this.script.settings.oerrLock) this.client.display.keyboard.inhibits.lift(result.error);
    fail('Keyboard locked');
  }

  private get blank(): number {
    return this.terminal.display.codePage.code(' ') as number;
  }

  /** The end of a full field, if a blank there can make way for an insertion. */
  private trailingBlank(from: number): number | undefined {
    const { cells } = this.buffer;
    const rest = this.buffer.restOfField(from);
    const last = rest[rest.length - 1];
    return cells[last] === this.blank && !rest.some((at) => isNull(cells[at])) ? last : undefined;
  }

  /** Nulls before a typed character become blanks, so that it reaches the host in its place. An empty row ends that. */
  private fillBefore(typed: number): void {
    const { buffer } = this;
    const { cells, columns } = buffer;
    for (let at = buffer.step(typed, -1); !isAttribute(cells[at]); at = buffer.step(at, -1)) {
      if (at % columns === columns - 1) {
        const row = [...cells.subarray(at + 1 - columns, at + 1)].reverse();
        const nearest = row.find((cell) => !isNull(cell));
        if (nearest === undefined || isAttribute(nearest)) return;
      }
      if (isNull(cells[at])) cells[at] = this.blank;
    }
  }
}
