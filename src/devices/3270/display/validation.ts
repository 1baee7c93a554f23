import { has } from '../../shared/tables.js';
import type { Address } from '../datastream/address.js';
import { ATTRIBUTE_FLAG, ATTRIBUTE_TYPE } from '../datastream/attributes.js';
import { AID, ATTRIBUTE, CONTROL, type Aid } from '../datastream/codes.js';
import { codeOf, extendedOf, isNull, startsInputField, type Buffer3270, type Cell } from './buffer.js';
import type { Inhibits } from './inhibits.js';

/** The display, as field validation works it. */
export interface ValidatedDisplay {
  readonly buffer: Buffer3270;
  /** A period display stores the validation attribute, and does not obey it. */
  readonly period: boolean;
  readonly enterInhibited: boolean;
  raiseAttention(aid: Aid): void;
}

/** A trigger field that has gone to the host, which has not yet replied. */
interface Trigger {
  /** The address of its attribute. */
  field: Address;
  /** Where the cursor goes if the host accepts the field. */
  next: Address;
}

type Check = 'mandatory-fill' | 'mandatory-entry' | 'trigger';

/** GA23-0059 p. 4-28 leaves the size of the keystroke queue open. */
const QUEUE_SIZE = 256;
/** p. 4-23: either says that the operator has finished with a field. */
const FILLERS: number[] = [CONTROL.dup.code, CONTROL.sub.code];

const asksFor = (attribute: Cell, check: Check): boolean =>
  has(extendedOf(attribute, ATTRIBUTE_TYPE.validation), ATTRIBUTE_FLAG[check]);

/** Mandatory fill, mandatory entry and trigger fields. GA23-0059 pp. 4-23 to 4-28. */
export class FieldValidation {
  trigger?: Trigger;
  /** The attribute of the field that the operator has changed, until the cursor leaves it or the host writes. */
  private primed?: Address;
  private queue: (() => void)[] = [];

  constructor(
    private readonly display: ValidatedDisplay,
    private readonly inhibits: Inhibits,
  ) {}

  /** The operator has changed the field at the cursor. */
  prime(): void {
    const { buffer, period } = this.display;
    if (!period) this.primed = buffer.fieldOf(buffer.cursor);
  }

  unprime(): void {
    this.primed = undefined;
  }

  /** Forgets a trigger field, and the keystrokes that wait for the host's reply to it. */
  cancel(): void {
    this.trigger = undefined;
    this.queue = [];
  }

  /** True if the keystroke must wait for the host's reply to a trigger field. It is then queued. */
  queues(keystroke: () => void): boolean {
    if (!this.trigger) return false;
    if (this.queue.length < QUEUE_SIZE) this.queue.push(keystroke);
    else this.inhibits.raise('what');
    return true;
  }

  /** Moves the cursor, if its field lets it go. With `passesEnd` it leaves the field even if it comes round to it again. */
  moveCursor(next: Address, passesEnd = false): void {
    const { buffer } = this.display;
    const field = this.primedAtCursor();
    if (field !== undefined && (passesEnd || buffer.fieldOf(next) !== field)) {
      if (!this.passesFill(field)) return;
      if (asksFor(buffer.cells[field], 'trigger')) return this.sendTrigger({ field, next });
      this.unprime();
    }
    // A write that ended in an error may have made the screen smaller while the keystroke was queued.
    buffer.cursor = next % buffer.size;
  }

  /** False if a field stands in the way of this enter action. Input is then inhibited. */
  permits(aid: Aid): boolean {
    const { buffer, period } = this.display;
    const field = this.primedAtCursor();
    if (field !== undefined && !this.passesFill(field)) return false;
    // p. 4-25: only an action that sends the fields' data needs an entry.
    if (period || aid.read !== 'modified') return true;
    const lacksEntry = (cell: Cell): boolean =>
      startsInputField(cell) && !has(cell, ATTRIBUTE.mdt) && asksFor(cell, 'mandatory-entry');
    const empty = buffer.fields().find((at) => lacksEntry(buffer.cells[at]));
    if (empty === undefined) return true;
    this.inhibits.raise('mandatory-entry');
    this.moveCursor(buffer.step(empty));
    return false;
  }

  /** pp. 4-26 to 4-28: the host's reply to a trigger field, once that reply has been carried out. */
  hostReplied(affirmative: boolean): void {
    const { buffer } = this.display;
    const { queue } = this;
    const { next } = this.trigger as Trigger;
    this.cancel();
    if (!affirmative) return this.inhibits.raise('invalid-field');
    if (!buffer.cursorInserted || this.inhibits.has('mandatory-entry')) this.moveCursor(next);
    for (const keystroke of queue) keystroke();
  }

  private primedAtCursor(): Address | undefined {
    const { buffer } = this.display;
    return this.primed !== undefined && buffer.fieldOf(buffer.cursor) === this.primed ? this.primed : undefined;
  }

  /** p. 4-24. If it fails, input is inhibited. */
  private passesFill(field: Address): boolean {
    const { buffer } = this.display;
    if (!asksFor(buffer.cells[field], 'mandatory-fill')) return true;
    const cells = buffer.restOfField(buffer.step(field)).map((at) => buffer.cells[at]);
    const filled = !cells.some(isNull) || cells.some((cell) => FILLERS.includes(codeOf(cell)));
    if (!filled) this.inhibits.raise('mandatory-fill');
    return filled;
  }

  private sendTrigger(trigger: Trigger): void {
    const { display } = this;
    // p. 3-23: it is an enter action like any other.
    if (display.enterInhibited) return this.inhibits.raise('minus-function');
    this.unprime();
    this.trigger = trigger;
    display.buffer.cursorInserted = false;
    display.raiseAttention(AID.trigger);
  }
}
