import { has } from '../../shared/tables.js';
import type { Address } from '../datastream/address.js';
import { ATTRIBUTE } from '../datastream/codes.js';
import type { Size } from '../screen-image.js';
import {
  attributeCell,
  codeOf,
  isAttribute,
  NULL_CELL,
  startsInputField,
  withBadParity,
  withCode,
  type Cell,
  type Cells,
} from './cell.js';

export * from './cell.js';

/** The character buffer and its cursor. A field runs from its attribute to the next, wrapping past the last position. */
export class Buffer3270 {
  readonly cells: Cells;
  readonly size: number;
  readonly columns: number;
  cursor: Address = 0;
  /** The current buffer address, as the last read or write left it. A chained command starts there. */
  address: Address = 0;
  /** An order has named a colour since the buffer was erased, which turns base colour off (GA23-0061). */
  extendedColour = false;
  /** Set by Insert Cursor, for whoever needs to know that a write has placed the cursor. */
  cursorInserted = false;

  constructor({ rows, columns }: Size) {
    this.columns = columns;
    this.size = rows * columns;
    this.cells = new Float64Array(this.size);
  }

  /** An empty buffer of this size: itself if it fits, since a new one for each screen is slow. */
  erased({ rows, columns }: Size): Buffer3270 {
    if (columns !== this.columns || rows * columns !== this.size) return new Buffer3270({ rows, columns });
    this.cells.fill(NULL_CELL);
    this.cursor = this.address = 0;
    this.extendedColour = false;
    return this;
  }

  /** The address `distance` positions on, or back if it is negative, with wrap. */
  step(address: Address, distance = 1): Address {
    return (address + distance + this.size) % this.size;
  }

  /** The positions from `from` up to, but not including, `stop`, with wrap. Equal addresses span the whole buffer. */
  span(from: Address, stop: Address): number {
    return this.step(stop, -from) || this.size;
  }

  /** The address of the attribute that governs `address`, perhaps its own. Undefined in an unformatted buffer. */
  fieldOf(address: Address): Address | undefined {
    const { cells } = this;
    for (let at = address; at >= 0; at--) if (isAttribute(cells[at])) return at;
    for (let at = this.size - 1; at > address; at--) if (isAttribute(cells[at])) return at;
    return undefined;
  }

  /** An unformatted buffer behaves as one unprotected, alphameric field of normal intensity. */
  attributeOf(address: Address): Cell {
    const field = this.fieldOf(address);
    return field === undefined ? attributeCell(0) : this.cells[field];
  }

  get formatted(): boolean {
    return this.fieldOf(0) !== undefined;
  }

  /** The addresses of the attributes, in buffer order. */
  fields(): Address[] {
    const fields: Address[] = [];
    for (let at = 0; at < this.size; at++) if (isAttribute(this.cells[at])) fields.push(at);
    return fields;
  }

  /** The addresses from `from` to the end of its field, or to the end of an unformatted buffer. */
  restOfField(from: Address): Address[] {
    const most = this.formatted ? this.size : this.size - from;
    const rest: Address[] = [];
    for (let at = from; rest.length < most && !isAttribute(this.cells[at]); at = this.step(at)) rest.push(at);
    return rest;
  }

  /** True at a character position that the operator may change. */
  isInput(address: Address): boolean {
    return !isAttribute(this.cells[address]) && has(this.attributeOf(address), ATTRIBUTE.unprotected);
  }

  /** True at the first character position of an unprotected field. A field of no length has none. */
  isTabStop(address: Address): boolean {
    return !isAttribute(this.cells[address]) && startsInputField(this.cells[this.step(address, -1)]);
  }

  /** The nearest tab stop after `from` (or before it, with a direction of -1), with wrap; 0 if there is none. */
  tabStop(from: Address, direction: 1 | -1 = 1): Address {
    for (let distance = 1; distance <= this.size; distance++) {
      const at = this.step(from, distance * direction);
      if (this.isTabStop(at)) return at;
    }
    return 0;
  }

  /** Sets or resets the modified data tag of the field that holds `address`, if there is one. */
  setModified(address: Address, modified: boolean): void {
    const field = this.fieldOf(address);
    if (field === undefined) return;
    const cell = this.cells[field];
    this.cells[field] = withCode(cell, (codeOf(cell) & ~ATTRIBUTE.mdt.mask) | (modified ? ATTRIBUTE.mdt.value : 0));
  }

  /** Gives a position bad parity, until something else is stored there. */
  spoil(address: Address): void {
    this.cells[address] = withBadParity(this.cells[address]);
  }

  /** Nulls the unprotected character positions of a span. Attributes stay as they are. */
  eraseUnprotected(from: Address, stop: Address): void {
    let attribute = this.attributeOf(from);
    for (let at = from, left = this.span(from, stop); left > 0; at = this.step(at), left--) {
      if (isAttribute(this.cells[at])) attribute = this.cells[at];
      else if (has(attribute, ATTRIBUTE.unprotected)) this.cells[at] = NULL_CELL;
    }
  }

  /** What Erase All Unprotected (GA33-1575 p. 2-12) and the ERASE INPUT key (p. 3-7) both do. */
  eraseInput(): void {
    this.eraseUnprotected(0, 0);
    for (const field of this.fields()) if (startsInputField(this.cells[field])) this.setModified(field, false);
    this.cursor = this.tabStop(this.size - 1);
  }
}
