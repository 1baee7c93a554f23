import { sixBits, type Address } from '../datastream/address.js';
import { ATTRIBUTE_TYPE, checkAttribute, DEFAULT_VALUE, type Scope } from '../datastream/attributes.js';
import { readOrders, type OrderRejection, type OrderVisitor, type Visited } from '../datastream/orders.js';
import { operationCheck, type PassOver, type Rejection } from '../datastream/rejection.js';
import { EXTENDED_RULES, type Rules } from '../datastream/rules.js';
import type { Buffer3270 } from './buffer.js';
import {
  attributeCell,
  ESCAPED,
  isAttribute,
  NULL_CELL,
  startsInputField,
  withCode,
  withExtended,
  type Cell,
} from './cell.js';

/** Executes the orders and data that follow the command code and WCC of `record`, starting at `start`. */
export function writeOrders(
  buffer: Buffer3270,
  record: Uint8Array,
  start: Address,
  rules: Rules,
  passOver?: PassOver,
): OrderRejection | undefined {
  const writer = new Writer(buffer, start, rules, passOver);
  const rejection = readOrders(record, 2, buffer.size, writer, rules);
  buffer.address = writer.address;
  return rejection;
}

/** Executes the orders and data of one write command. GA33-1575 pp. 2-14 to 2-18, and GC27-6999 chapter 1. */
export class Writer implements OrderVisitor {
  /** A Program Tab here would insert nulls: it follows data, or a Program Tab that ran out of buffer doing so. */
  private tabErases = false;
  /** The character attributes that SA orders have set. They last only as long as the command. */
  private attributes: Cell = NULL_CELL;

  constructor(
    private readonly buffer: Buffer3270,
    /** The current buffer address. */
    public address: Address,
    private readonly rules: Rules = EXTENDED_RULES,
    private readonly passOver?: PassOver,
  ) {}

  text(record: Uint8Array, from: number, to: number): void {
    const { cells, size } = this.buffer;
    const { attributes } = this;
    const { stored } = this.rules;
    let address = this.address;
    for (let at = from; at < to; at++) {
      cells[address] = attributes + stored[record[at]];
      if (++address === size) address = 0;
    }
    this.address = address;
    this.tabErases = true;
  }

  startField(attribute: number): void {
    this.store(attributeCell(attribute));
  }

  /** A type that is not named takes its default. */
  startFieldExtended(record: Uint8Array, from: number, to: number): Visited {
    return this.defineField(attributeCell(0), record, from, to);
  }

  /** A type that is not named keeps its value. */
  modifyField(record: Uint8Array, from: number, to: number): Visited {
    const cell = this.buffer.cells[this.address];
    if (isAttribute(cell)) return this.defineField(cell, record, from, to);
    this.continueAt(this.address);
    return this.refuse(operationCheck(`MF finds no field attribute at address ${this.address}`));
  }

  setAttribute(type: number, value: number): Visited {
    const attributes = this.withPair(this.attributes, 'character', type, value);
    if (typeof attributes !== 'number') return attributes;
    this.attributes = attributes;
    this.continueAt(this.address);
  }

  graphicEscape(character: number): void {
    this.store(this.attributes + ESCAPED + character);
    this.tabErases = true;
  }

  setBufferAddress(address: Address): void {
    this.continueAt(address);
  }

  insertCursor(): void {
    this.buffer.cursor = this.address;
    this.buffer.cursorInserted = true;
    this.continueAt(this.address);
  }

  /** p. 2-17: neither the nulls nor the search go past the last position. */
  programTab(): void {
    const { buffer, address } = this;
    if (startsInputField(buffer.cells[address])) return this.continueAt(buffer.step(address));
    let end = address;
    while (this.tabErases && end < buffer.size && !isAttribute(buffer.cells[end])) buffer.cells[end++] = NULL_CELL;
    const next = buffer.tabStop(address);
    this.address = next > address ? next : 0;
    this.tabErases = end === buffer.size;
  }

  /** p. 2-18: stops short of `stop`, and overwrites attributes; equal addresses fill the whole buffer. */
  repeatToAddress(stop: Address, character: number, escaped: boolean): void {
    const { buffer, address } = this;
    const cell = this.attributes + (escaped ? ESCAPED : 0) + this.rules.stored[character];
    if (stop > address) buffer.cells.fill(cell, address, stop);
    else buffer.cells.fill(cell, address).fill(cell, 0, stop);
    this.continueAt(stop);
  }

  eraseUnprotectedToAddress(stop: Address): void {
    this.buffer.eraseUnprotected(this.address, stop);
    this.continueAt(stop);
  }

  /** Nothing is stored if a pair is rejected. */
  private defineField(cell: Cell, record: Uint8Array, from: number, to: number): Visited {
    for (let at = from; at < to; at += 2) {
      const changed = this.withPair(cell, 'field', record[at], record[at + 1]);
      if (typeof changed !== 'number') return changed;
      cell = changed;
    }
    this.store(cell);
  }

  /** A forgiving display takes a value that it does not know for the default, and ignores a type that it does not know. */
  private withPair(cell: Cell, scope: Scope, type: number, value: number): Cell | Rejection {
    const rejection = checkAttribute(scope, type, value);
    if (rejection) {
      if (this.refuse(rejection)) return rejection;
      return checkAttribute(scope, type, DEFAULT_VALUE) ? cell : this.withPair(cell, scope, type, DEFAULT_VALUE);
    }
    if (type === ATTRIBUTE_TYPE.reset.code) return NULL_CELL;
    if (type === ATTRIBUTE_TYPE.field.code) return withCode(cell, sixBits(value));
    if (type === ATTRIBUTE_TYPE.colour.code) this.buffer.extendedColour = true;
    return withExtended(cell, type, value);
  }

  /** Undefined if the display is forgiving, and so goes on. */
  private refuse(rejection: Rejection): Rejection | undefined {
    this.passOver?.(rejection);
    return this.passOver ? undefined : rejection;
  }

  private store(cell: Cell): void {
    this.buffer.cells[this.address] = cell;
    this.continueAt(this.buffer.step(this.address));
  }

  private continueAt(address: Address): void {
    this.address = address;
    this.tabErases = false;
  }
}
