import { counted } from '../../base/text.js';
import { commandOf, PARAMETER } from '../../devices/3270/datastream/codes.js';
import { halfwordAt, toHex } from '../../devices/shared/hex.js';
import { nameOfCode } from '../../devices/shared/notation/arguments.js';
import { has } from '../../devices/shared/tables.js';
import { ATTRIBUTE_TYPES } from '../../generated/3270/attribute-types.js';
import { OTHER_FIELDS } from '../../generated/3270/other-fields.js';
import { QUERY_CODES } from '../../generated/3270/query-codes.js';
import { REPLY_MODES } from '../../generated/3270/reply-modes.js';
import { STRUCTURED_FIELDS } from '../../generated/3270/structured-fields.js';
import { replyParts, type Part } from './explain-replies.js';
import { isTransfer, transferName, transferParts } from './explain-transfer.js';
import { titled, type Line } from './listing.js';

export { sizeWords } from './explain-replies.js';

const kindOf = (field: Uint8Array): (typeof STRUCTURED_FIELDS)[number]['name'] | undefined =>
  STRUCTURED_FIELDS.find(({ code }) => code === field[2])?.name;
const otherKindOf = (field: Uint8Array): (typeof OTHER_FIELDS)[number] | undefined =>
  OTHER_FIELDS.find(({ id }) => id === field[2] || (id > 0xff && id === halfwordAt(field, 2)));
const replyLabel = (code: number): string =>
  QUERY_CODES.find((row) => row.code === code)?.label ?? `code ${toHex([code])}`;

/** The meaning of a structured field's heading. */
export function explainField(field: Uint8Array): string {
  const length = counted(field.length, 'byte');
  switch (field.length > 3 ? kindOf(field) : undefined) {
    case 'read-partition':
      if (field[4] === PARAMETER.query.value) return 'Read Partition: Query';
      if (field[4] === PARAMETER['query-list'].value) return `Read Partition: Query List${listWords(field)}`;
      return `Read Partition: ${titled(commandOf(field[4])?.name ?? 'unknown')}`;
    case 'erase-reset':
      return `Erase/Reset to the ${field[3] === PARAMETER.alternate.value ? 'alternate' : 'default'} size`;
    case 'reset-partition':
      return `Reset Partition ${field[3]}, to field mode`;
    case 'set-reply-mode': {
      const types = Array.from(field.subarray(5), (type) => nameOfCode(type, ATTRIBUTE_TYPES)).join(', ');
      const mode = field.length > 4 ? nameOfCode(field[4], REPLY_MODES) : 'none given';
      return `Set Reply Mode: ${mode}${types && `, with ${types}`}`;
    }
    case 'outbound-3270ds':
      return `Outbound 3270DS, ${length}`;
    case 'load-ps':
      return `Load Programmed Symbols, ${length}`;
    case 'query-reply':
      return `Query reply: ${replyLabel(field[3])}, ${length}`;
    case undefined:
      if (isTransfer(field)) return `File transfer (IND$FILE): ${transferName(field)}, ${length}`;
      return `${otherKindOf(field)?.label ?? `A structured field of type ${toHex([field[2]])}`}, ${length}`;
  }
}

function listWords(field: Uint8Array): string {
  if (field.length < 6) return '';
  if (has(field[5], PARAMETER.all)) return ', for all replies';
  const plain = has(field[5], PARAMETER.equivalent) ? ['those of a query'] : [];
  return `, for ${[...plain, ...Array.from(field.subarray(6), replyLabel)].join(', ') || 'no reply'}`;
}

/** GC27-6999 Figure 1-11. */
function loadParts(field: Uint8Array): Part[] {
  const [flags, id, first, store, extension = 0] = field.subarray(3);
  const extended = has(flags, PARAMETER['load-extended']);
  return [
    [1, `Flags and format${has(flags, PARAMETER['load-clear']) ? ': the store is cleared first' : ''}`],
    [1, `Set ID ${toHex([id])}`],
    [1, `The first symbol has the code ${toHex([first])}`],
    [1, `Store ${toHex([store])}`],
    [extended ? extension : 0, 'The extended parameters: options, matrix size and colour planes'],
    [field.length, 'The dots of the symbols'],
  ];
}

function partsOf(field: Uint8Array): Part[] {
  if (kindOf(field) === 'query-reply' && field.length > 3) return replyParts(field);
  if (kindOf(field) === 'load-ps' && field.length > 6) return loadParts(field);
  if (isTransfer(field)) return transferParts(field);
  return (otherKindOf(field)?.id ?? 0) > 0xff ? [[1, 'The second byte of its type']] : [];
}

/** `data` is what follows the heading of `field`. Each of its parts gets a line. */
export function explainFieldData(field: Uint8Array, data: Omit<Line, 'meaning'>): Line[] {
  const lines: Line[] = [];
  let rest = data.bytes;
  for (const [length, meaning] of [...partsOf(field), [Infinity, 'Its data'] as Part]) {
    const bytes = rest.subarray(0, length);
    const notation = bytes.length === data.bytes.length ? data.notation : toHex(bytes);
    if (bytes.length > 0) lines.push({ bytes, notation, meaning });
    rest = rest.subarray(bytes.length);
  }
  return lines;
}
