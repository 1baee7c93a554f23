// The structured fields of IND$FILE, by section 6.3.2 of IBM's SS-HCS12-1372-00.
import { counted } from '../../base/text.js';
import { PARAMETER } from '../../devices/3270/datastream/codes.js';
import { halfwordAt, toHex } from '../../devices/shared/hex.js';
import { has } from '../../devices/shared/tables.js';
import { TRANSFER_CODES } from '../../generated/3270/transfer-codes.js';
import type { Part } from './explain-replies.js';

type Row = (typeof TRANSFER_CODES)[number];

const rowOf = (kind: Row['kind'], byte: number): Row | undefined =>
  TRANSFER_CODES.find((row) => row.kind === kind && row.code === byte);
const label = (kind: Row['kind'], byte: number): string => rowOf(kind, byte)?.label ?? `${kind} ${toHex([byte])}`;

export const isTransfer = (field: Uint8Array): boolean => has(field[2], PARAMETER['file-transfer']);

export function transferName(field: Uint8Array): string {
  return field.length < 5 ? 'cut short' : `${label('request', field[3])}, ${label('message', field[4])}`;
}

/** What follows the type. Most parameters are a code, a length that counts those two bytes, and a value. */
export function transferParts(field: Uint8Array): Part[] {
  if (field.length < 5) return [];
  const parts: Part[] = [
    [1, `Operation: ${label('request', field[3])}`],
    [1, `Message: ${label('message', field[4])}`],
  ];
  for (let at = 5; at < field.length; at += parts[parts.length - 1][0]) parts.push(parameterAt(field.subarray(at)));
  return parts;
}

function parameterAt(rest: Uint8Array): Part {
  const row = rowOf('parameter', rest[0]);
  const value = rest.subarray(2, rest[1]);
  const length = Math.max(rest[1] ?? 0, 2);
  switch (row?.name) {
    case 'not-compressed':
      return [2, row.label];
    case 'data':
      return [rest.length, `${row.label}: ${counted(Math.max(0, rest.length - 3), 'byte')}`];
    case 'file-name':
      // FT:DATA or FT:MSG, in ASCII.
      return [length, `${row.label}: ${String.fromCharCode(...value).replace(/[^ -~]/g, '.')}`];
    case 'record-number':
      return [length, `${row.label}: ${halfwordAt(value, 0) * 0x10000 + halfwordAt(value, 2)}`];
    default:
      return [length, `${row?.label ?? `Parameter ${toHex([rest[0]])}`}: ${toHex(value)}`];
  }
}
