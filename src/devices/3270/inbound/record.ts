// The one reader of what a display sends its host: GA33-1575 pp. 2-5 to 2-8, and GC27-6999 chapter 1.
import { AIDS } from '../../../generated/3270/aids.js';
import { decodeAddress, type Address } from '../datastream/address.js';
import { ATTRIBUTE_TYPE } from '../datastream/attributes.js';
import { AID, ORDER, type Aid } from '../datastream/codes.js';
import { attributeCell, ESCAPED, type Cell } from '../display/cell.js';

/** The AID and the cursor address. */
export const READ_HEADING = 3;

export interface InboundHeading {
  /** Absent if the first byte is no AID. A test request has the AID of Sys Req. */
  aid?: Aid;
  /** What follows the heading: orders and characters, structured fields, or bytes with no meaning. */
  body: 'data' | 'structured-fields' | 'none';
  /** Absent in a short read, a test request and structured fields. */
  cursor?: Address;
  /** In bytes. */
  length: number;
}

export function readHeading(record: Uint8Array): InboundHeading {
  const testRequest = AID['sys-req'];
  if (testRequest.heading.every((code, index) => code === record[index])) {
    return { aid: testRequest, body: 'data', length: testRequest.heading.length };
  }
  const aid = AIDS.find(({ code }) => code === record[0]);
  if (aid === AID['structured-field']) return { aid, body: 'structured-fields', length: 1 };
  if (!aid || record.length < READ_HEADING) return { aid, body: 'none', length: aid ? 1 : 0 };
  return { aid, body: 'data', cursor: cursorIn(record), length: READ_HEADING };
}

const cursorIn = (record: Uint8Array): Address => decodeAddress(record[1], record[2]);

/** `at` is the offset in the record. A cell is without its extended attributes. */
export type InboundPart = { at: number } & (
  | { kind: 'address'; address: Address }
  | { kind: 'attribute' | 'character'; cell: Cell }
  | { kind: 'character-attribute'; type: number; value: number }
  /** The record ends inside this order. */
  | { kind: 'cut-off' }
);

/** The data from offset `from`, in any reply mode. A display sends no other orders, so any other code is a character. */
export function* partsOf(record: Uint8Array, from: number): Generator<InboundPart> {
  for (let at = from; at < record.length;) {
    const [part, length] = partAt(record, at);
    yield at + length > record.length ? { at, kind: 'cut-off' } : part;
    at += length;
  }
}

function partAt(record: Uint8Array, at: number): [InboundPart, length: number] {
  const [first = 0, second = 0] = [record[at + 1], record[at + 2]];
  switch (record[at]) {
    case ORDER['set-buffer-address'].code:
      return [{ at, kind: 'address', address: decodeAddress(first, second) }, 3];
    case ORDER['set-attribute'].code:
      return [{ at, kind: 'character-attribute', type: first, value: second }, 3];
    case ORDER['start-field'].code:
      return [{ at, kind: 'attribute', cell: attributeCell(first) }, 2];
    case ORDER['start-field-extended'].code: {
      const pairs = record.subarray(at + 2, at + 2 + 2 * first);
      const field = pairs.findLastIndex((type, index) => index % 2 === 0 && type === ATTRIBUTE_TYPE.field.code);
      return [{ at, kind: 'attribute', cell: attributeCell(field < 0 ? 0 : pairs[field + 1]) }, 2 + 2 * first];
    }
    case ORDER['graphic-escape'].code:
      return [{ at, kind: 'character', cell: ESCAPED + first }, 2];
    default:
      return [{ at, kind: 'character', cell: record[at] }, 1];
  }
}

/** A reply to Read Buffer: every position, from the first. */
export function bufferContents(reply: Uint8Array): { cursor: Address; cells: Cell[] } {
  const cells: Cell[] = [];
  for (const part of partsOf(reply, READ_HEADING)) if ('cell' in part) cells.push(part.cell);
  return { cursor: cursorIn(reply), cells };
}

export interface ModifiedFields extends InboundHeading {
  /** The characters of each modified field, by its first position. An unformatted screen is one field, at 0. */
  fields: Map<Address, Cell[]>;
  /** It has an SBA, so the screen was formatted. */
  addressed: boolean;
}

/** An attention, or the reply to Read Modified. */
export function modifiedFields(record: Uint8Array): ModifiedFields {
  const heading = readHeading(record);
  const fields = new Map<Address, Cell[]>();
  let field: Cell[] | undefined;
  let addressed = false;
  for (const part of heading.body === 'data' ? partsOf(record, heading.length) : []) {
    if (part.kind === 'address') {
      fields.set(part.address, (field = []));
      addressed = true;
    } else if (part.kind === 'character') {
      if (!field) fields.set(0, (field = []));
      field.push(part.cell);
    }
  }
  return { ...heading, fields, addressed };
}
