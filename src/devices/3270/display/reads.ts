import { has } from '../../shared/tables.js';
import { encodeAddress, sixBitCode, type Address } from '../datastream/address.js';
import { ATTRIBUTE_TYPE, DEFAULT_VALUE } from '../datastream/attributes.js';
import { ATTRIBUTE, CONTROL, ORDER, type Aid } from '../datastream/codes.js';
import type { ReplyMode } from '../datastream/write-structured-field.js';
import type { Buffer3270 } from './buffer.js';
import {
  codeOf,
  extendedOf,
  hasBadParity,
  isAttribute,
  isEscaped,
  isNull,
  KEPT_TYPES,
  NULL_CELL,
  type Cell,
  type KeptType,
} from './cell.js';

export const FIELD_MODE: ReplyMode = { name: 'field', types: [] };

export interface ReadOptions {
  /** Field mode unless given. */
  mode?: ReplyMode;
  /** Read Modified sends only the field with this attribute, modified or not (GA23-0059 p. 4-26). */
  triggerField?: Address;
  /** Start at the current buffer address, not at 0. */
  chained?: boolean;
  /** The channel takes only this many bytes. The reply is whole, but Read Buffer's address stops with the channel. */
  count?: number;
  /** Called for each byte with bad parity that the channel takes, which is sent as SUB (GA33-1575 p. 2-5). */
  onBadParity?: () => void;
}

/** GA33-1575 p. 2-5: every position to the last, nulls too, with an order before each attribute. */
export function readBuffer(buffer: Buffer3270, aid: Aid, options: ReadOptions = {}): Uint8Array {
  const inbound = new InboundBuilder(readHeading(buffer, aid), options);
  const from = options.chained ? buffer.address : 0;
  buffer.address = from;
  for (let at = from; at < buffer.size; at++) {
    if (isAttribute(buffer.cells[at])) inbound.attribute(buffer.cells[at]);
    else inbound.character(buffer.cells[at]);
    if (inbound.taken) buffer.address = buffer.step(at);
  }
  return inbound.end();
}

/** GA33-1575 p. 2-7 and Figure 2-3: the AID decides what is read. */
export function readModified(buffer: Buffer3270, aid: Aid, options: ReadOptions = {}): Uint8Array {
  if (aid.read === 'short') return new InboundBuilder([aid.code], options).end();
  const heading = aid.read === 'test-request' ? [...aid.heading] : readHeading(buffer, aid);
  return modifiedFields(buffer, heading, aid.read !== 'addresses', options);
}

/** GA23-0059: the heading and the modified fields with their data, whatever the AID. */
export function readModifiedAll(buffer: Buffer3270, aid: Aid, options: ReadOptions = {}): Uint8Array {
  return modifiedFields(buffer, readHeading(buffer, aid), true, options);
}

function readHeading(buffer: Buffer3270, aid: Aid): number[] {
  return [aid.code, ...encodeAddress(buffer.cursor, buffer.size)];
}

/** In the order of their attributes. An unformatted buffer is sent whole, with no SBA. */
function modifiedFields(buffer: Buffer3270, heading: number[], withData: boolean, options: ReadOptions): Uint8Array {
  const inbound = new InboundBuilder(heading, options);
  const { cells, size } = buffer;
  const send = (positions: Address[]): void => {
    for (const at of positions) if (withData && !isNull(cells[at])) inbound.character(cells[at]);
  };
  const from = options.chained ? buffer.address : 0;
  buffer.address = 0;
  const fields = buffer.fields();
  if (fields.length === 0) send(buffer.restOfField(0));
  const modified = fields.filter((field) => field >= from && has(cells[field], ATTRIBUTE.mdt));
  for (const field of options.triggerField === undefined ? modified : [options.triggerField]) {
    const positions = buffer.restOfField(buffer.step(field));
    inbound.bytes.push(ORDER['set-buffer-address'].code, ...encodeAddress(buffer.step(field), size));
    send(positions);
    // p. 2-8: a field that wraps leaves the address at the next attribute; any other, at 0.
    buffer.address = Math.max(0, field + 1 + positions.length - size);
  }
  return inbound.end();
}

/** An inbound record as it is built, in one of the three reply modes of GA23-0059. */
class InboundBuilder {
  private readonly mode: ReplyMode;
  private readonly count: number;
  private readonly characterTypes: KeptType[];
  /** The last character sent, whose attributes the host now assumes. */
  private last: Cell = NULL_CELL;
  private readonly onBadParity?: () => void;

  constructor(
    readonly bytes: number[],
    { mode = FIELD_MODE, count = Infinity, onBadParity }: ReadOptions,
  ) {
    this.mode = mode;
    this.count = count;
    this.onBadParity = onBadParity;
    this.characterTypes = KEPT_TYPES.filter(({ code }) => mode.types.includes(code));
  }

  /** The channel takes all of the bytes so far. */
  get taken(): boolean {
    return this.bytes.length <= this.count;
  }

  attribute(cell: Cell): void {
    if (this.mode.name === 'field') {
      this.bytes.push(ORDER['start-field'].code);
      return this.checked(cell, sixBitCode(cell));
    }
    const pairs = KEPT_TYPES.map((type) => [type.code, extendedOf(cell, type)]).filter(
      ([, value]) => value !== DEFAULT_VALUE,
    );
    pairs.unshift([ATTRIBUTE_TYPE.field.code, sixBitCode(cell)]);
    this.bytes.push(ORDER['start-field-extended'].code, pairs.length, ...pairs.flat());
  }

  character(cell: Cell): void {
    for (const type of this.characterTypes) {
      const value = extendedOf(cell, type);
      if (value !== extendedOf(this.last, type)) this.bytes.push(ORDER['set-attribute'].code, type.code, value);
    }
    this.last = cell;
    if (isEscaped(cell)) this.bytes.push(ORDER['graphic-escape'].code);
    this.checked(cell, codeOf(cell));
  }

  end(): Uint8Array {
    return Uint8Array.from(this.bytes);
  }

  private checked(cell: Cell, code: number): void {
    this.bytes.push(hasBadParity(cell) ? CONTROL.sub.code : code);
    if (hasBadParity(cell) && this.taken) this.onBadParity?.();
  }
}
