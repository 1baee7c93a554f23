import type { Address } from '../../../src/devices/3270/datastream/address.js';
import type { Buffer3270, Cell } from '../../../src/devices/3270/display/buffer.js';
import type { Display } from '../../../src/devices/3270/display/display.js';
import type { Command, Order } from '../cases.js';

/**
 * A way round one difference that the manuals have settled. Each test sees the core as it is before an action, and is
 * true where s3270 is known to part from it.
 */
export interface Rule {
  name: string;
  /** The entry of reports/baselines/s3270.yaml that records the difference. */
  entry?: string;
  /** Why there is no entry: the manual allows both ways, or s3270 does not claim the function. */
  ungraded?: string;
  /** The action stays, and the operator presses Reset before or after it. Otherwise the action is taken out. */
  reset?: 'before' | 'after';
  command?(command: Command, display: Display): boolean;
  order?(order: Order, writing: Writing): boolean;
  /** `stroke` is the name of a key, or a character. */
  stroke?(stroke: string, display: Display): boolean;
}

/** What an order meets. */
export interface Writing {
  display: Display;
  /** As the earlier orders of the write have left it. */
  buffer: Buffer3270;
  address: Address;
  earlier: Written[];
}

/** An order, with the address at which it began and the attribute that then governed there. */
export type Written = Order & { address: Address; attribute: Cell };

export const enters = (stroke: string): boolean => stroke.length === 1 || stroke === 'dup' || stroke === 'field-mark';
export const restOfRow = ({ buffer }: Display): number => buffer.columns - (buffer.cursor % buffer.columns);

/** The cells from the cursor to the end of its field; none, if the operator cannot change them. */
export function restOfInput({ buffer }: Display): Cell[] {
  return buffer.isInput(buffer.cursor) ? buffer.restOfField(buffer.cursor).map((at) => buffer.cells[at]) : [];
}

/** The characters that an order stores. */
export function codesOf(order?: Order): number[] {
  return !order ? [] : 'codes' in order ? order.codes : 'code' in order ? [order.code] : [];
}
