import { ORDERS } from '../../../generated/3270/orders.js';
import { decodeAddress, decodeTwelveBits, type Address } from './address.js';
import { ORDER, type Order } from './codes.js';
import { operationCheck, type Rejection } from './rejection.js';
import { EXTENDED_RULES, type Rules } from './rules.js';

/** A visitor may refuse an order. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most visitors never refuse, and return nothing
export type Visited = Rejection | void;

/** Takes the parts of a write in turn. The display executes them; the decoder prints them. */
export interface OrderVisitor {
  /** The data characters `record[from]` up to, but not including, `record[to]`. */
  text(record: Uint8Array, from: number, to: number): void;
  startField(attribute: number): void;
  setBufferAddress(address: Address): void;
  insertCursor(): void;
  programTab(): void;
  /** `escaped` if the character follows a Graphic Escape. */
  repeatToAddress(stop: Address, character: number, escaped: boolean): void;
  eraseUnprotectedToAddress(stop: Address): void;
  /** The pairs of type and value are `record[from]` up to `record[to]`. A rejection ends the walk. */
  startFieldExtended(record: Uint8Array, from: number, to: number): Visited;
  modifyField(record: Uint8Array, from: number, to: number): Visited;
  setAttribute(type: number, value: number): Visited;
  graphicEscape(character: number): void;
  /** Follows each order, with the bytes that it took. */
  endOrder?(record: Uint8Array, from: number, to: number): void;
}

/** A rejection, with the offset in the record of the order at fault. */
export interface OrderRejection extends Rejection {
  offset: number;
}

interface Syntax {
  /** With the order code, and without what `more` adds. */
  length: number;
  /** The further bytes that the operands of the order at `at` call for. */
  more?(record: Uint8Array, at: number, rules: Rules): number;
  /** The first two operand bytes are a buffer address. */
  addressed?: true;
  /** The order is `record[from]` up to `record[to]`. */
  visit(visitor: OrderVisitor, record: Uint8Array, from: number, to: number, address: Address): Visited;
}

const pairs = (record: Uint8Array, at: number): number => 2 * (record[at + 1] ?? 0);

/** GA33-1575 Figure 2-6, and GC27-6999 chapter 1. An operand is never taken for an order, whatever its code. */
const SYNTAX: Record<Order['name'], Syntax> = {
  'start-field': { length: 2, visit: (visitor, record, from) => visitor.startField(record[from + 1]) },
  'set-buffer-address': {
    length: 3,
    addressed: true,
    visit: (visitor, _, __, ___, address) => visitor.setBufferAddress(address),
  },
  'insert-cursor': { length: 1, visit: (visitor) => visitor.insertCursor() },
  'program-tab': { length: 1, visit: (visitor) => visitor.programTab() },
  'repeat-to-address': {
    length: 4,
    more: (record, at, rules) => Number(rules.extended && record[at + 3] === ORDER['graphic-escape'].code),
    addressed: true,
    visit: (visitor, record, from, to, stop) => visitor.repeatToAddress(stop, record[to - 1], to - from > 4),
  },
  'erase-unprotected-to-address': {
    length: 3,
    addressed: true,
    visit: (visitor, _, __, ___, stop) => visitor.eraseUnprotectedToAddress(stop),
  },
  'start-field-extended': {
    length: 2,
    more: pairs,
    visit: (visitor, record, from, to) => visitor.startFieldExtended(record, from + 2, to),
  },
  'modify-field': {
    length: 2,
    more: pairs,
    visit: (visitor, record, from, to) => visitor.modifyField(record, from + 2, to),
  },
  'set-attribute': {
    length: 3,
    visit: (visitor, record, from) => visitor.setAttribute(record[from + 1], record[from + 2]),
  },
  'graphic-escape': { length: 2, visit: (visitor, record, from) => visitor.graphicEscape(record[from + 1]) },
};

const byCode = (orders: readonly Order[]): ((Syntax & { mnemonic: string }) | undefined)[] =>
  Array.from({ length: 256 }, (_, code) => {
    const order = orders.find((each) => each.code === code);
    return order && { ...SYNTAX[order.name], mnemonic: order.mnemonic };
  });
const ALL_ORDERS = byCode(ORDERS);
const BASIC_ORDERS = byCode(ORDERS.filter((order) => !('extended' in order)));

/**
 * Walks the orders and data of `record` from offset `at`, for a buffer of `size` positions.
 * GA33-1575 Figure 2-5: an order that is cut off, or names an address beyond the buffer, ends the walk.
 */
export function readOrders(
  record: Uint8Array,
  at: number,
  size: number,
  visitor: OrderVisitor,
  rules: Rules = EXTENDED_RULES,
): OrderRejection | undefined {
  const orders = rules.extended ? ALL_ORDERS : BASIC_ORDERS;
  const decode = rules.twelveBitOnly ? decodeTwelveBits : decodeAddress;
  while (at < record.length) {
    const from = at;
    const order = orders[record[at]];
    if (!order) {
      while (at < record.length && orders[record[at]] === undefined) at++;
      visitor.text(record, from, at);
      continue;
    }
    at += order.length + (order.more?.(record, from, rules) ?? 0);
    if (at > record.length) {
      return { ...operationCheck(`the record ends inside an ${order.mnemonic} order`), offset: from };
    }
    const address = order.addressed ? decode(record[from + 1], record[from + 2]) : 0;
    if (address >= size) {
      return { ...operationCheck(`${order.mnemonic} gives address ${address}; the last is ${size - 1}`), offset: from };
    }
    const rejection = order.visit(visitor, record, from, at, address);
    if (rejection) return { ...rejection, offset: from };
    visitor.endOrder?.(record, from, at);
  }
  return undefined;
}
