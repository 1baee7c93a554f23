// The structured fields of a DFT transfer, for both ends. SS-HCS12-1372-00 section 6.3.2.
import { TRANSFER_CODES } from '../../../generated/3270/transfer-codes.js';
import { DFT_ERRORS } from '../../../generated/transfer/dft-errors.js';
import { DFT_PARTS } from '../../../generated/transfer/dft-parts.js';
import { halfword, halfwordAt } from '../../shared/hex.js';
import { byName } from '../../shared/tables.js';
import { PARAMETER } from '../datastream/codes.js';

export const DFT_CODE = byName(TRANSFER_CODES);
export const DFT_PART = byName(DFT_PARTS);
export const DFT_ERROR = byName(DFT_ERRORS);

export type DftError = keyof typeof DFT_ERROR;
type CodeName = keyof typeof DFT_CODE;

/** The length, the type, the request and the kind of message. */
export const DFT_HEADING = 5;
/** Figure 39: the length of data counts the five bytes that begin it. */
const DATA_HEADING = 5;
/** Figure 34: what an upload record has besides its data, with its AID. */
export const UPLOAD_OVERHEAD = 17;

/** `following` is the number of bytes of data that the caller adds. */
function field(request: number, message: CodeName, parts: readonly number[] = [], following = 0): number[] {
  const length = halfword(DFT_HEADING + parts.length + following);
  return [...length, PARAMETER['file-transfer'].value, request, DFT_CODE[message].code, ...parts];
}

const numbered = (record: number): number[] => [
  ...DFT_PART['record-number'].bytes,
  ...halfword(record >>> 16),
  ...halfword(record & 0xffff),
];
const dataOf = (length: number): number[] => [...DFT_PART['begin-data'].bytes, ...halfword(DATA_HEADING + length)];

/** Figures 31 to 35. */
export function openRequest(purpose: 'download' | 'upload' | 'message', recordSize?: number): number[] {
  return field(DFT_CODE.open.code, 'file-request', [
    ...DFT_PART['open-fixed'].bytes,
    ...DFT_PART[purpose === 'upload' ? 'sequential-get' : 'sequential-insert'].bytes,
    ...DFT_PART['open-not-compressed'].bytes,
    ...(recordSize === undefined ? [] : [...DFT_PART['record-size'].bytes, ...halfword(recordSize)]),
    ...DFT_PART['file-name'].bytes,
    ...DFT_PART[purpose === 'message' ? 'message-file' : 'data-file'].bytes,
  ]);
}

/** Figure 37. */
export const getRequest = (): number[] => [
  ...field(DFT_CODE['set-cursor'].code, 'record-request', DFT_PART['set-cursor'].bytes),
  ...field(DFT_CODE.get.code, 'record-request', DFT_PART.get.bytes),
];

/** Figure 39, up to its `length` bytes of data. */
export const insertHeading = (length: number): number[] => [
  ...field(DFT_CODE.insert.code, 'record-request', DFT_PART.insert.bytes),
  ...field(DFT_CODE.insert.code, 'insert-data', dataOf(length), length),
];

/** Figure 41. */
export const closeRequest = (): number[] => field(DFT_CODE.close.code, 'file-request');

/** Figures 36 and 42. */
export const acknowledgment = (request: 'open' | 'close'): number[] => field(DFT_CODE[request].code, 'acknowledgment');

/** Figure 40. */
export const dataAcknowledgment = (record: number): number[] =>
  field(DFT_CODE.insert.code, 'normal-reply', numbered(record));

/** Figure 38, up to its `length` bytes of data. */
export const uploadHeading = (record: number, length: number): number[] =>
  field(DFT_CODE.get.code, 'normal-reply', [...numbered(record), ...dataOf(length)], length);

/** Figure 43. */
export const errorResponse = (request: number, error: DftError): number[] =>
  field(request, 'error-reply', [...DFT_PART['error-code'].bytes, ...halfword(DFT_ERROR[error].code)]);

/** A record: its command or AID, some fields, and the data of the last. */
export function dftRecord(first: number, fields: number[], data: ArrayLike<number> = []): Uint8Array {
  const record = new Uint8Array(1 + fields.length + data.length);
  record.set([first, ...fields]);
  record.set(data, 1 + fields.length);
  return record;
}

export function startsWith(bytes: ArrayLike<number>, start: readonly number[], from = 0): boolean {
  return start.every((byte, at) => bytes[from + at] === byte);
}

/** The data of Data to Insert. Undefined if it is compressed, or is not as long as it says. */
export function insertedData(field: Uint8Array): Uint8Array | undefined {
  const rest = field.subarray(DFT_HEADING);
  const length = halfwordAt(rest, DFT_PART['begin-data'].bytes.length);
  const sound = startsWith(rest, DFT_PART['begin-data'].bytes) && length >= DATA_HEADING && length <= rest.length;
  return sound ? rest.subarray(DATA_HEADING, length) : undefined;
}

/** The parameter of an Open that starts with `heading`, less the heading. Each gives its own length, after its code. */
export function openParameter(field: Uint8Array, heading: readonly number[]): Uint8Array | undefined {
  for (let at = DFT_HEADING; field[at + 1] > 0; at += field[at + 1]) {
    if (startsWith(field, heading, at)) return field.subarray(at + heading.length, at + field[at + 1]);
  }
  return undefined;
}
