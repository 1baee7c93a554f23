import { QUERY_CODES } from '../../../generated/3270/query-codes.js';
import { halfwordAt, toHex } from '../../shared/hex.js';
import { has } from '../../shared/tables.js';
import { AID, PARAMETER, STRUCTURED_FIELD } from '../datastream/codes.js';
import type { Sizes } from '../datastream/models.js';
import { splitStructuredFields } from '../datastream/structured-fields.js';
import type { Size } from '../screen-image.js';

/** The record is not a well-formed series of query replies. */
export class QueryReplyError extends Error {
  override name = 'QueryReplyError';
}

/** What a terminal says of itself. A part is absent if its reply was not sent. */
export interface QueryReplies {
  /** The code of each reply in the record, in order, known to us or not. */
  codes: number[];
  /** Each reply, with its length and type. */
  fields: Uint8Array[];
  /** The codes that the Summary reply lists. */
  summary?: number[];
  usableArea?: UsableArea;
  /** By attribute value, the value that the terminal shows for it. */
  colours?: Map<number, number>;
  /** The Color reply has the parameter that gives a default background. */
  backgroundColour?: boolean;
  highlights?: Map<number, number>;
  transparencies?: Map<number, number>;
  /** The bits of the checks that the Field Validation reply claims. */
  validation?: number;
  replyModes?: number[];
  symbolSets?: SymbolSets;
  /** From the Implicit Partition reply of a display. */
  sizes?: Sizes;
}

export interface UsableArea extends Size {
  hardCopy: boolean;
  /** The block matrix, in dots. */
  cell: Size;
  /** Later terminals may leave it out. */
  bufferSize?: number;
}

export interface SymbolSets {
  graphicEscape: boolean;
  loadsSymbols: boolean;
  loadsExtended: boolean;
  /** The Load Programmed Symbols formats, by number. */
  formats: number[];
  /** The bytes that the flags call for in each descriptor. */
  descriptorLength: number;
  stores: SymbolStore[];
}

export interface SymbolStore {
  store: number;
  id: number;
  loadable: boolean;
  triplePlane: boolean;
  doubleByte: boolean;
  compare: boolean;
  /** Each is absent unless the reply has its flag. */
  cgcsgid?: { characterSet: number; codePage: number };
  ccsid?: number;
}

/** Takes replies in any order, and passes over unknown replies and later additions to known ones. */
export function parseQueryReplies(record: Uint8Array): QueryReplies {
  if (record[0] !== AID['structured-field'].code) throw new QueryReplyError('its AID is not that of structured fields');
  const { fields, rejection } = splitStructuredFields(record);
  if (rejection) throw new QueryReplyError(rejection.cause);
  if (fields.length === 0) throw new QueryReplyError('it has no structured field');
  const replies: QueryReplies = { codes: [], fields };
  for (const field of fields) {
    if (field[2] !== STRUCTURED_FIELD['query-reply'].code || field.length < 4) {
      throw new QueryReplyError(`the field that starts ${toHex(field.subarray(0, 4))} is not a query reply`);
    }
    replies.codes.push(field[3]);
    Object.assign(replies, parseReply(field));
  }
  return replies;
}

function parseReply(field: Uint8Array): Partial<QueryReplies> {
  switch (QUERY_CODES.find(({ code }) => code === field[3])?.name) {
    case 'summary':
      return { summary: [...field.subarray(4)] };
    case 'usable-area':
      return { usableArea: usableArea(field) };
    case 'colour':
      return { colours: pairs(field, 5), backgroundColour: hasBackground(field) };
    case 'highlighting':
      return { highlights: pairs(field, 4) };
    case 'transparency':
      return { transparencies: pairsFrom(field.subarray(5)) };
    case 'field-validation':
      return { validation: field[4] };
    case 'reply-mode':
      return { replyModes: [...field.subarray(4)] };
    case 'symbol-sets':
      return { symbolSets: symbolSets(field) };
    case 'implicit-partition':
      return { sizes: displaySizes(field) };
    default:
      return {};
  }
}

function check(field: Uint8Array, fits: boolean): void {
  if (fits) return;
  throw new QueryReplyError(`the length of reply ${toHex([field[3]])}, ${field.length}, disagrees with its content`);
}

/** From offset `at`, the parts that each start with their own length. Undefined unless they fill the field exactly. */
export function ownLengthParts(field: Uint8Array, at: number, shortest = 2): Uint8Array[] | undefined {
  const found: Uint8Array[] = [];
  for (; at < field.length && field[at] >= shortest; at += field[at]) found.push(field.subarray(at, at + field[at]));
  return at === field.length ? found : undefined;
}

/** The self-defining parameters that later terminals add, from offset `at` to the end of the field. */
function parameters(field: Uint8Array, at: number): Uint8Array[] {
  const found = ownLengthParts(field, at);
  check(field, found !== undefined);
  return found ?? [];
}

function sizeAt(bytes: Uint8Array, at: number): Size {
  return { columns: halfwordAt(bytes, at), rows: halfwordAt(bytes, at + 2) };
}

function usableArea(field: Uint8Array): UsableArea {
  check(field, field.length === 21 || field.length >= 23);
  return {
    ...sizeAt(field, 6),
    hardCopy: has(field[4], PARAMETER['hard-copy']),
    cell: { columns: field[19], rows: field[20] },
    bufferSize: field.length > 21 ? halfwordAt(field, 21) : undefined,
  };
}

function pairs(field: Uint8Array, countAt: number): Map<number, number> {
  const end = countAt + 1 + 2 * field[countAt];
  parameters(field, end);
  return pairsFrom(field.subarray(countAt + 1, end));
}

function pairsFrom(bytes: Uint8Array): Map<number, number> {
  const shown = new Map<number, number>();
  for (let at = 0; at + 1 < bytes.length; at += 2) shown.set(bytes[at], bytes[at + 1]);
  return shown;
}

function hasBackground(field: Uint8Array): boolean {
  return parameters(field, 6 + 2 * field[5]).some((parameter) => has(parameter[1], PARAMETER['default-background']));
}

function symbolSets(field: Uint8Array): SymbolSets {
  const descriptorLength = field[12];
  check(field, descriptorLength >= 3 && (field.length - 13) % descriptorLength === 0);
  // GA23-0059 p. 6-32: each flag adds its bytes, in this order.
  const [hasCgcsgid, hasCcsid] = [has(field[4], PARAMETER['has-cgcsgid']), has(field[5], PARAMETER['has-ccsid'])];
  const added = [PARAMETER['has-slot-sizes'], PARAMETER['has-subsections']].filter((flag) => has(field[4], flag));
  const cgcsgidAt = 3 + 2 * added.length;
  const ccsidAt = cgcsgidAt + (hasCgcsgid ? 4 : 0);
  const stores: SymbolStore[] = [];
  for (let at = 13; at < field.length; at += descriptorLength) {
    const [store, flags, id] = field.subarray(at);
    const cgcsgid = {
      characterSet: halfwordAt(field, at + cgcsgidAt),
      codePage: halfwordAt(field, at + cgcsgidAt + 2),
    };
    stores.push({
      store,
      id,
      loadable: has(flags, PARAMETER.loadable),
      triplePlane: has(flags, PARAMETER['triple-plane']),
      doubleByte: has(flags, PARAMETER['double-byte']),
      compare: !has(flags, PARAMETER['no-compare']),
      ...(hasCgcsgid && ccsidAt <= descriptorLength && { cgcsgid }),
      ...(hasCcsid && ccsidAt + 2 <= descriptorLength && { ccsid: halfwordAt(field, at + ccsidAt) }),
    });
  }
  const formatBits = Array.from(field.subarray(8, 12), (byte) => byte.toString(2).padStart(8, '0')).join('');
  return {
    graphicEscape: has(field[4], PARAMETER['graphic-escape']),
    loadsSymbols: has(field[4], PARAMETER['loads-symbols']),
    loadsExtended: has(field[4], PARAMETER['loads-extended']),
    formats: [...formatBits].flatMap((bit, format) => (bit === '1' ? [format] : [])),
    descriptorLength: ccsidAt + (hasCcsid ? 2 : 0),
    stores,
  };
}

function displaySizes(field: Uint8Array): Sizes | undefined {
  const sizes = parameters(field, 6).find((parameter) => has(parameter[1], PARAMETER['display-sizes']));
  if (!sizes) return undefined;
  check(field, sizes.length >= 11);
  return { default: sizeAt(sizes, 3), alternate: sizeAt(sizes, 7) };
}
