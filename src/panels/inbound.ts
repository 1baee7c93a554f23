import { type Address } from '../devices/3270/datastream/address.js';
import { COMMAND, CONTROL, type Aid } from '../devices/3270/datastream/codes.js';
import { isEscaped } from '../devices/3270/display/cell.js';
import { partsOf, READ_HEADING, readHeading } from '../devices/3270/inbound/record.js';
import { positionOf, type Position } from '../devices/3270/screen-image.js';
import { toHex } from '../devices/shared/hex.js';
import { bufferSize, decodeText, PanelError, type Format } from './format.js';
import { eraseCommand, wccByte } from './outbound.js';

export type AidName = Aid['name'];

/** Its position and address are those of its first character. */
export interface InboundField extends Position {
  address: Address;
  /** One byte to a position. A character of the alternate set (Graphic Escape) becomes SUB. */
  data: Uint8Array;
  text: string;
}

export interface Inbound {
  format: Format;
  aid: AidName;
  /** Absent after Clear, the PA keys and Test Request. */
  cursor?: Position;
  /** In the order sent. Data from an unformatted screen is one field, at address 0. */
  fields: InboundField[];
}

/** GC27-6999 Decoding Read Modified Input Data Stream. Any bytes give a result or a PanelError. */
export function decodeInbound(record: Uint8Array, format: Format): Inbound {
  const aid = aidOf(record);
  const { body, cursor, length } = readHeading(record);
  if (body === 'data' && cursor === undefined)
    return { format, aid: aid.name, fields: fieldsOf(record, length, format) };
  if (aid.read === 'short' && record.length === 1) return { format, aid: aid.name, fields: [] };
  return decodeReadBuffer(record, format);
}

/** The reply to Read Buffer: every field, with its nulls. One that wraps the screen comes in two parts. */
export function decodeReadBuffer(record: Uint8Array, format: Format): Inbound {
  const aid = aidOf(record).name;
  const { cursor: address } = readHeading(record);
  if (address === undefined) throw new PanelError('The record ends before its cursor address.');
  const cursor = positionOf(onScreen(address, 1, format), format.columns);
  return { format, aid, cursor, fields: fieldsOf(record, READ_HEADING, format) };
}

/** GC27-6999 Screen Management, automatic copying: turns a display's reply to Read Buffer into a printer's record. */
export function hardCopy(reply: Uint8Array, format: Format): Uint8Array {
  const { columns } = format;
  if (columns !== 40 && columns !== 64 && columns !== 80) {
    throw new PanelError(`A printer can be asked for lines of 40, 64 or 80 characters, not ${columns}.`);
  }
  decodeReadBuffer(reply, format);
  const record = new Uint8Array(reply.subarray(READ_HEADING - 2));
  record.set([COMMAND[eraseCommand(format)].remote, wccByte({ print: columns })]);
  return record;
}

function aidOf(record: Uint8Array): Aid {
  if (record.length === 0) throw new PanelError('The record is empty.');
  const { aid } = readHeading(record);
  if (!aid || aid.read === 'structured')
    throw new PanelError(`${toHex([record[0]])} is not the AID of an answer to a panel.`);
  return aid;
}

function onScreen(address: Address, at: number, format: Format): Address {
  const size = bufferSize(format);
  if (address < size) return address;
  throw new PanelError(`The record gives address ${address} at offset ${at}; the last is ${size - 1}.`);
}

function fieldsOf(record: Uint8Array, from: number, format: Format): InboundField[] {
  const size = bufferSize(format);
  const runs: { address: Address; codes: number[] }[] = [];
  let [address, positions] = [0, 0];
  const start = (at: Address): void => {
    address = at % size;
    runs.push({ address, codes: [] });
  };
  for (const part of partsOf(record, from)) {
    if (part.kind === 'cut-off') throw new PanelError(`The record ends inside the order at offset ${part.at}.`);
    if (part.kind === 'character-attribute') continue;
    if (part.kind === 'address') start(onScreen(part.address, part.at + 1, format));
    else if (part.kind === 'attribute') start(address + 1);
    else {
      if (runs.length === 0) start(0);
      runs[runs.length - 1].codes.push(isEscaped(part.cell) ? CONTROL.sub.code : part.cell);
      address++;
    }
    if (++positions > size) throw new PanelError(`The record holds more than the ${size} positions of the screen.`);
  }
  return runs.map(({ address, codes }) => {
    const data = Uint8Array.from(codes);
    return { ...positionOf(address, format.columns), address, data, text: decodeText(data, format) };
  });
}
