import { KEYS } from '../../../generated/3270/keys.js';
import { NUMERIC_LOCK } from '../../../generated/3270/numeric-lock.js';
import type { CodePage } from '../../shared/code-page.js';
import { byName, has } from '../../shared/tables.js';
import type { Address } from '../datastream/address.js';
import { AID, ATTRIBUTE, CONTROL, type Aid } from '../datastream/codes.js';
import { isAttribute, type Buffer3270 } from './buffer.js';
import { CURSOR_KEYS } from './cursor-keys.js';
import { afterEntry, deleteCharacter, eraseToEndOfField, makeRoom } from './editing.js';
import { Inhibits } from './inhibits.js';
import { penDetects, selectField } from './selection.js';
import { FieldValidation, type ValidatedDisplay } from './validation.js';

export type KeyName = (typeof KEYS)[number]['name'];
export type Keystroke = { key: KeyName } | { character: string };

/** The display, as its keyboard works it. */
export interface KeyedDisplay extends ValidatedDisplay {
  readonly retry: { acknowledge(): void };
  readonly codePage: CodePage;
  alarms: number;
  reset(size: 'default'): void;
}

export const KEY = byName(KEYS);
const NUMERIC_CODES = new Set<number>(NUMERIC_LOCK.flatMap(({ codes }) => codes));

/** GA33-1575 chapter 3, "Key Functions". While input is inhibited, a keystroke is lost, not queued. */
export class Keyboard {
  readonly inhibits = new Inhibits();
  readonly validation: FieldValidation;
  insertMode = false;
  /** Offered each keystroke that is not inhibited. True means that the control unit has taken it. */
  intercept?: (stroke: Keystroke) => boolean;
  /** An enter action that waits for the host to acknowledge a read. */
  private held?: Aid;

  constructor(
    private readonly display: KeyedDisplay,
    public numericLock: boolean,
  ) {
    this.validation = new FieldValidation(display, this.inhibits);
  }

  /** The cursor is in an unprotected numeric field. */
  get inNumericField(): boolean {
    const { buffer } = this.display;
    return has(buffer.attributeOf(buffer.cursor), ATTRIBUTE.numeric) && buffer.isInput(buffer.cursor);
  }

  get numericOnly(): boolean {
    return this.numericLock && this.inNumericField;
  }

  /** One alphameric key. */
  type(character: string): void {
    if (this.inhibits.shown || this.validation.queues(() => this.type(character))) return;
    if (this.intercept?.({ character })) return;
    const code = this.display.codePage.code(character);
    if (code === undefined) this.inhibits.raise('minus-symbol');
    else this.enter(code, afterEntry);
  }

  press(name: KeyName): void {
    const key = KEY[name];
    if (this.inhibits.has('security-key') || (this.inhibits.shown && !('whileInhibited' in key))) return;
    // GA23-0059 p. 4-26. On a locked keyboard, a key that still works does so at once.
    const atOnce = this.inhibits.shown || name === 'attn' || name === 'sys-req';
    if (!atOnce && this.validation.queues(() => this.press(name))) return;
    if (this.intercept?.({ key: name })) return;
    if ('aid' in key) return this.attention(AID[key.aid]);
    const { buffer } = this.display;
    switch (key.name) {
      case 'reset':
        this.insertMode = false;
        // GA23-0059 p. 10-5: the way out, should the host never acknowledge a read.
        this.held = undefined;
        this.display.retry.acknowledge();
        return this.inhibits.liftBy('reset');
      case 'attn':
      case 'print':
      case 'ident':
      case 'dev-cncl':
      case 'test':
        return this.inhibits.raise('minus-function');
      case 'insert':
        this.insertMode = true;
        return;
      case 'delete':
        return this.edit(deleteCharacter);
      case 'erase-eof':
        return this.edit(eraseToEndOfField);
      case 'erase-input':
        this.validation.unprime();
        return buffer.eraseInput();
      case 'dup':
        return this.enter(CONTROL.dup.code, CURSOR_KEYS.tab);
      case 'field-mark':
        return this.enter(CONTROL['field-mark'].code, afterEntry);
      case 'error-override':
        // GA23-0059 p. 7-14: it goes with field validation.
        return this.display.period ? this.inhibits.raise('minus-function') : this.enter(CONTROL.sub.code, afterEntry);
      case 'cursor-select':
        return this.select(buffer.cursor);
      default:
        this.validation.moveCursor(CURSOR_KEYS[key.name](buffer), key.name === 'tab');
    }
  }

  /** Stands for the arrow keys that would take the cursor there. */
  moveTo(address: Address): void {
    if (this.inhibits.shown || this.validation.queues(() => this.moveTo(address))) return;
    this.validation.moveCursor(address);
  }

  /** Carries out the enter action that had to wait, once the host has acknowledged its read. */
  resume(): void {
    const { held } = this;
    if (!held || this.display.enterInhibited) return;
    this.held = undefined;
    this.inhibits.lift('system-lock');
    this.attention(held);
  }

  /** Forgets all that waits for the host, when the screen passes to another owner. */
  forget(): void {
    this.held = undefined;
    this.validation.cancel();
  }

  /** The selector pen, which leaves the cursor where it is. */
  touch(address: Address): void {
    if (this.inhibits.shown || this.validation.queues(() => this.touch(address))) return;
    if (penDetects(this.display.buffer, address)) this.select(address);
  }

  private select(address: Address): void {
    const aid = selectField(this.display.buffer, address);
    if (aid) this.attention(aid);
  }

  /** p. 3-9; and p. 3-8, by which any key that calls the host ends insert mode. */
  private attention(aid: Aid): void {
    if (aid === AID['sys-req']) {
      this.forget();
    } else if (this.display.enterInhibited) {
      // GA23-0059 p. 3-20: rejected or queued. A script that has pressed the key expects the host to hear of it.
      this.held = aid;
      return this.inhibits.raise('system-lock');
    } else if (!this.validation.permits(aid)) {
      return;
    }
    if (aid === AID.clear) this.display.reset('default');
    this.insertMode = false;
    this.inhibits.raise('system-lock');
    this.display.raiseAttention(aid);
  }

  private edit(change: (buffer: Buffer3270) => void): void {
    const { buffer } = this.display;
    if (!buffer.isInput(buffer.cursor)) return this.inhibits.raise('go-elsewhere');
    change(buffer);
    buffer.setModified(buffer.cursor, true);
    this.validation.prime();
  }

  private enter(code: number, nextCursor: (buffer: Buffer3270) => number): void {
    const { buffer } = this.display;
    if (!buffer.isInput(buffer.cursor)) return this.inhibits.raise('go-elsewhere');
    if (!NUMERIC_CODES.has(code) && this.numericOnly) return this.inhibits.raise('numeric');
    if (this.insertMode && !makeRoom(buffer)) return this.inhibits.raise('more-than');
    buffer.cells[buffer.cursor] = code;
    buffer.setModified(buffer.cursor, true);
    // Glossary, "audible alarm": a warning that the screen is nearly full.
    if (buffer.cursor === buffer.size - 2) this.display.alarms++;
    this.validation.prime();
    const passesEnd = code === CONTROL.dup.code || isAttribute(buffer.cells[buffer.step(buffer.cursor)]);
    this.validation.moveCursor(nextCursor(buffer), passesEnd);
  }
}
