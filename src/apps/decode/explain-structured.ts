import { counted } from '../../base/text.js';
import { AID, commandOf, PARAMETER } from '../../devices/3270/datastream/codes.js';
import { parseQueryReplies, QueryReplyError, type QueryReplies } from '../../devices/3270/inbound/query-replies.js';
import type { Size } from '../../devices/3270/screen-image.js';
import { toHex } from '../../devices/shared/hex.js';
import { nameOfCode } from '../../devices/shared/notation/arguments.js';
import type { Coded } from '../../devices/shared/tables.js';
import { COLOURS } from '../../generated/3270/colours.js';
import { HIGHLIGHTS } from '../../generated/3270/highlights.js';
import { QUERY_CODES } from '../../generated/3270/query-codes.js';
import { REPLY_MODES } from '../../generated/3270/reply-modes.js';
import { STRUCTURED_FIELDS } from '../../generated/3270/structured-fields.js';
import { titled } from './listing.js';

export const sizeWords = ({ rows, columns }: Size): string => `${rows} rows of ${columns}`;

const kindOf = (field: Uint8Array): (typeof STRUCTURED_FIELDS)[number]['name'] | undefined =>
  STRUCTURED_FIELDS.find(({ code }) => code === field[2])?.name;

/** The meaning of a structured field's heading. */
export function explainField(field: Uint8Array): string {
  const length = counted(field.length, 'byte');
  switch (field.length > 3 ? kindOf(field) : undefined) {
    case 'read-partition':
      if (field[4] === PARAMETER.query.value) return 'Read Partition: Query';
      if (field[4] === PARAMETER['query-list'].value) return 'Read Partition: Query List';
      return `Read Partition: ${titled(commandOf(field[4])?.name ?? 'unknown')}`;
    case 'erase-reset':
      return `Erase/Reset to the ${field[3] === PARAMETER.alternate.value ? 'alternate' : 'default'} size`;
    case 'set-reply-mode':
      return `Set Reply Mode: ${field.length > 4 ? nameOfCode(field[4], REPLY_MODES) : 'none given'}`;
    case 'outbound-3270ds':
      return `Outbound 3270DS, ${length}`;
    case 'load-ps':
      return `Load Programmed Symbols, ${length}`;
    case 'query-reply': {
      const label = QUERY_CODES.find(({ code }) => code === field[3])?.label;
      return `Query reply: ${label ?? `code ${toHex([field[3]])}`}, ${length}`;
    }
    case undefined:
      return `A structured field of type ${toHex([field[2]])}, ${length}`;
  }
}

/** The meaning of what follows the heading. */
export function explainFieldData(field: Uint8Array): string {
  if (kindOf(field) !== 'query-reply') return 'Its data';
  try {
    return factsOf(parseQueryReplies(Uint8Array.from([AID['structured-field'].code, ...field]))) ?? 'Its data';
  } catch (error) {
    if (error instanceof QueryReplyError) return `Malformed: ${error.message}`;
    throw error;
  }
}

function factsOf(replies: QueryReplies): string | undefined {
  const { summary, usableArea, colours, highlights, replyModes, symbolSets, sizes } = replies;
  const names = (codes: number[], rows: readonly Coded[]): string =>
    codes.map((code) => nameOfCode(code, rows)).join(', ') || 'none';
  const shown = (pairs: Map<number, number>): number[] => [...new Set(pairs.values())].filter(Boolean);
  if (summary) return `Can reply with: ${names(summary, QUERY_CODES)}`;
  if (usableArea) {
    const { cell, hardCopy } = usableArea;
    return `${sizeWords(usableArea)}${hardCopy ? ', hard copy' : ''}, in cells of ${cell.columns} by ${cell.rows} dots`;
  }
  if (colours) return `Colours: ${names(shown(colours), COLOURS)}`;
  if (highlights) return `Highlighting: ${names(shown(highlights), HIGHLIGHTS)}`;
  if (replyModes) return `Reply modes: ${names(replyModes, REPLY_MODES)}`;
  if (sizes) return `Default size ${sizeWords(sizes.default)}, alternate size ${sizeWords(sizes.alternate)}`;
  if (!symbolSets) return undefined;
  const { stores, graphicEscape, loadsSymbols } = symbolSets;
  return [counted(stores.length, 'symbol store'), graphicEscape && 'Graphic Escape', loadsSymbols && 'loadable symbols']
    .filter(Boolean)
    .join(', ');
}
