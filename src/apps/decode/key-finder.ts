import type { Address } from '../../devices/3270/datastream/address.js';
import { AID, ATTRIBUTE, CONTROL } from '../../devices/3270/datastream/codes.js';
import {
  Buffer3270,
  codeOf,
  ESCAPED,
  isAttribute,
  isNull,
  NULL_CELL,
  type Cell,
} from '../../devices/3270/display/buffer.js';
import type { OperatorAction } from '../../devices/3270/display/operator-action.js';
import { bufferContents, modifiedFields, type ModifiedFields } from '../../devices/3270/inbound/record.js';
import { positionOf } from '../../devices/3270/screen-image.js';
import { has } from '../../devices/shared/tables.js';
import { DESIGNATORS } from '../../generated/3270/designators.js';
import { KEYS } from '../../generated/3270/keys.js';
import type { Replay } from '../../net/tn3270/replay.js';

/** A character without its extended attributes, which typing does not reproduce. */
const plain = (cell: Cell): Cell => (cell & ESCAPED) + codeOf(cell);

/**
 * Works out keystrokes that make the display send a recorded inbound record, and makes them. The record does not say
 * which keys were really used. What no key can do is left undone, so the caller compares what the display then sends.
 */
export class KeyFinder {
  readonly actions: OperatorAction[] = [];

  constructor(private readonly replay: Replay) {}

  private get buffer(): Buffer3270 {
    return this.replay.display.buffer;
  }

  /** The record is one that the terminal sent unasked. */
  attention(record: Uint8Array): void {
    const inbound = modifiedFields(record);
    const key = KEYS.find((each) => 'aid' in each && each.aid === inbound.aid?.name);
    const selected = this.attentionField(inbound);
    if (!key && selected === undefined) return;
    this.fill(inbound, selected);
    if (selected !== undefined) this.select(selected, inbound.cursor);
    else if (key) this.strike({ key: key.name });
  }

  /** The record answers Read Modified, so whatever it holds was typed before the host asked. */
  beforeReadModified(record: Uint8Array): void {
    this.fill(modifiedFields(record));
  }

  beforeReadBuffer(record: Uint8Array): void {
    const { buffer } = this;
    const { cells, cursor } = bufferContents(record);
    const read = new Buffer3270({ rows: buffer.size / buffer.columns, columns: buffer.columns });
    read.cells.set(cells.slice(0, read.size));
    // Only ERASE INPUT changes a field and leaves it unmodified.
    const erased = (start: Address): boolean =>
      buffer.isInput(start) &&
      !has(read.attributeOf(start), ATTRIBUTE.mdt) &&
      (this.modified(start) ||
        buffer.restOfField(start).some((at) => isNull(read.cells[at]) && !isNull(buffer.cells[at])));
    if (buffer.formatted && this.starts().some(erased)) this.strike({ key: 'erase-input' });
    for (const start of this.starts()) {
      const modified = has(read.attributeOf(start), ATTRIBUTE.mdt);
      const wanted = buffer.restOfField(start).map((at) => plain(read.cells[at]));
      if (buffer.isInput(start) && (modified || !buffer.formatted)) this.edit(start, wanted);
      else this.toggle(start, modified);
    }
    this.moveTo(cursor);
  }

  /** A line of the SSCP-LU session. */
  enterText(data: Uint8Array): void {
    for (const code of data) this.type(code);
    this.strike({ key: 'enter' });
  }

  /** The first position of each field that has one. */
  private starts(): Address[] {
    const { buffer } = this;
    if (!buffer.formatted) return [0];
    return buffer.fields().flatMap((at) => (isAttribute(buffer.cells[buffer.step(at)]) ? [] : [buffer.step(at)]));
  }

  private modified(start: Address): boolean {
    return has(this.buffer.attributeOf(start), ATTRIBUTE.mdt);
  }

  private designator(start: Address): (typeof DESIGNATORS)[number] | undefined {
    const attribute = this.buffer.attributeOf(start);
    if (!has(attribute, ATTRIBUTE.detectable) && !has(attribute, ATTRIBUTE.intensified)) return undefined;
    return DESIGNATORS.find(({ code }) => code === codeOf(this.buffer.cells[start]));
  }

  /** The field whose selection raised the attention, if any did. The one under the cursor is the likeliest. */
  private attentionField({ aid, cursor = 0, fields }: ModifiedFields): Address | undefined {
    const { buffer } = this;
    const candidates = this.starts().filter((start) => {
      const designator = fields.has(start) && this.designator(start);
      if (!designator || !('aid' in designator) || designator.aid !== aid?.name) return false;
      return aid === AID['selector-pen'] || !(this.modified(start) || buffer.isInput(start));
    });
    return candidates.find((start) => buffer.restOfField(start).includes(cursor)) ?? candidates[0];
  }

  private fill({ aid, cursor, fields, addressed }: ModifiedFields, selected?: Address): void {
    const { buffer } = this;
    // Fields on a screen that has none were typed before the recording began, and may have been hidden.
    if (!aid || aid.read === 'short' || (addressed && !buffer.formatted)) return;
    const starts = this.starts().filter((start) => start !== selected);
    const unsent = (start: Address): boolean => this.modified(start) && !fields.has(start);
    if (starts.some((start) => unsent(start) && buffer.isInput(start) && !this.designator(start))) {
      this.strike({ key: 'erase-input' });
    }
    for (const start of starts) {
      const sent = fields.get(start) ?? (buffer.formatted ? undefined : []);
      const typed = sent && buffer.isInput(start) && aid.read !== 'addresses';
      if (typed) this.edit(start, this.layOut(start, sent, cursor));
      else this.toggle(start, sent !== undefined);
    }
    if (cursor !== undefined && selected === undefined) this.moveTo(cursor);
  }

  /** Nulls are not sent. So what is unchanged stays where it is, and what is new ends at the cursor if it can. */
  private layOut(start: Address, sent: Cell[], cursor?: Address): Cell[] {
    const positions = this.buffer.restOfField(start);
    const cells = positions.map((at) => plain(this.buffer.cells[at]));
    const held = cells.flatMap((cell, index) => (isNull(cell) ? [] : [index]));
    const most = Math.min(held.length, sent.length);
    let [head, tail] = [0, 0];
    while (head < most && cells[held[head]] === sent[head]) head++;
    while (head + tail < most && cells[held[held.length - 1 - tail]] === sent[sent.length - 1 - tail]) tail++;
    const from = head > 0 ? held[head - 1] + 1 : 0;
    const to = tail > 0 ? held[held.length - tail] : cells.length;
    const middle = sent.slice(head, sent.length - tail);
    if (middle.length > to - from) return cells.map((_, index) => sent[index] ?? NULL_CELL);
    const end = positions.indexOf(cursor ?? -1);
    const at = !this.buffer.formatted && end - middle.length >= from && end <= to ? end - middle.length : from;
    cells.fill(NULL_CELL, from, to).splice(at, middle.length, ...middle);
    return cells;
  }

  /** Makes the field hold `wanted`, and sets its modified data tag. A field is retyped from its start, to read well. */
  private edit(start: Address, wanted: Cell[]): void {
    const { buffer } = this;
    const positions = buffer.restOfField(start);
    const differs = (cell: Cell, index: number): boolean => cell !== plain(buffer.cells[positions[index]]);
    const erase = wanted.findIndex((cell, index) => isNull(cell) && differs(cell, index));
    const first = buffer.formatted ? 0 : wanted.findIndex(differs);
    const last = erase < 0 ? wanted.findLastIndex(differs) : wanted.length - 1;
    for (let index = Math.max(first, 0); index <= last; index++) {
      if (index === erase) this.eraseFrom(positions[index]);
      this.type(wanted[index], positions[index]);
    }
    if (!buffer.formatted || this.modified(start)) return;
    if (wanted.every(isNull)) return this.eraseFrom(start);
    wanted.some((cell, index) => this.type(cell, positions[index]));
  }

  private eraseFrom(address: Address): void {
    this.moveTo(address);
    this.strike({ key: 'erase-eof' });
  }

  /** False if no key enters that character. */
  private type(cell: Cell, address = this.buffer.cursor): boolean {
    const { codePage } = this.replay.display;
    const key = (['dup', 'field-mark'] as const).find((name) => CONTROL[name].code === cell);
    const character = codePage.character(cell);
    const stroke = key ? { key } : character && codePage.code(character) === cell && { character };
    if (!stroke) return false;
    this.moveTo(address);
    this.strike(stroke);
    return true;
  }

  /** Selects or deselects a selection field. */
  private toggle(start: Address, modified: boolean): void {
    const designator = this.modified(start) !== modified && this.designator(start);
    if (designator && 'becomes' in designator && designator.mdt === modified) this.select(start);
  }

  private select(start: Address, cursor = start): void {
    this.moveTo(this.buffer.restOfField(start).includes(cursor) ? cursor : start);
    this.strike({ key: 'cursor-select' });
  }

  private moveTo(address: Address): void {
    const { buffer } = this;
    if (address === buffer.cursor || address >= buffer.size) return;
    const tabs = buffer.isTabStop(address) && buffer.tabStop(buffer.cursor) === address;
    this.strike(tabs ? { key: 'tab' } : { moveTo: positionOf(address, buffer.columns) });
  }

  private strike(stroke: OperatorAction): void {
    const locked = this.replay.display.keyboard.inhibits.shown !== undefined;
    for (const each of locked ? [{ key: 'reset' } as const, stroke] : [stroke]) {
      this.actions.push(each);
      this.replay.operate(each);
    }
  }
}
