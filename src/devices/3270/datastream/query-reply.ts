import { REPLY_MODES } from '../../../generated/3270/reply-modes.js';
import { halfword } from '../../shared/hex.js';
import type { Size } from '../screen-image.js';
import { DEFAULT_VALUE } from './attributes.js';
import { AID, PARAMETER, QUERY_CODE, STRUCTURED_FIELD } from './codes.js';
import { TRAITS_OF, type Sizes, type Traits } from './models.js';
import { structuredField } from './structured-fields.js';
import type { SymbolStores } from './symbol-stores.js';

/** A device as its query replies describe it. */
export interface Description {
  traits: Traits;
  /** The largest screen or page, in characters. */
  usable: Size;
  /** Of the character buffer, in bytes. */
  bufferSize: number;
  /** The two sizes now in force. A printer reports each as a number of bytes, rows times columns. */
  sizes: Sizes;
  symbols: SymbolStores;
  blackRibbon?: boolean;
}

const FORMAT_BITS = 32;
const DESCRIPTOR_LENGTH = 3;

const widthAndDepth = ({ columns, rows }: Size): number[] => [...halfword(columns), ...halfword(rows)];
const fullword = (value: number): number[] => [...halfword(value >>> 16), ...halfword(value & 0xffff)];

/** The number of pairs, the pair for the default, and one for each value that the manual defines. */
function pairs(byDefault: number, defined: readonly number[], supported: readonly number[]): number[] {
  const rest = defined.flatMap((value) => [value, supported.includes(value) ? value : DEFAULT_VALUE]);
  return [defined.length + 1, DEFAULT_VALUE, byDefault, ...rest];
}

function usableArea({ traits, usable, bufferSize }: Description): number[] {
  const { hardCopy, dotSpacing, cell } = traits;
  return [
    PARAMETER['fourteen-bit'].value | (hardCopy ? PARAMETER['hard-copy'].value : 0),
    0,
    ...widthAndDepth(usable),
    PARAMETER.inches.value,
    ...[...dotSpacing.x, ...dotSpacing.y].flatMap(halfword),
    cell.columns,
    cell.rows,
    ...halfword(bufferSize),
  ];
}

function symbolSets({ symbols }: Description): number[] {
  const { matrix, value: format } = symbols.format;
  return [
    PARAMETER['graphic-escape'].value | PARAMETER['loads-symbols'].value | PARAMETER['loads-extended'].value,
    0,
    matrix.columns,
    matrix.rows,
    ...fullword(1 << (FORMAT_BITS - 1 - format)),
    DESCRIPTOR_LENGTH,
    ...symbols.descriptors(),
  ];
}

/** GA23-0059: two bytes of flags, then one parameter with its own length. */
function implicitPartition({ traits: { hardCopy }, sizes }: Description): number[] {
  const both = [sizes.default, sizes.alternate].flatMap((size) =>
    hardCopy ? fullword(size.rows * size.columns) : widthAndDepth(size),
  );
  return [0, 0, 3 + both.length, PARAMETER[hardCopy ? 'printer-sizes' : 'display-sizes'].value, 0, ...both];
}

/** The inbound record for a query, or for a query list that names the codes `wanted`. GC27-6999 "Query Reply". */
export function queryReply(description: Description, wanted?: Uint8Array): Uint8Array {
  const { traits, blackRibbon } = description;
  // The 3279 has every value that the manual defines.
  const { colours, highlights } = TRAITS_OF['3279'];
  const ribbon = blackRibbon ? PARAMETER['black-ribbon'].value : 0;
  const replies = [
    [QUERY_CODE['usable-area'].code, ...usableArea(description)],
    [QUERY_CODE['symbol-sets'].code, ...symbolSets(description)],
    [QUERY_CODE.colour.code, ribbon, ...pairs(traits.defaultColour, colours, traits.colours)],
    [QUERY_CODE.highlighting.code, ...pairs(DEFAULT_VALUE, highlights, traits.highlights)],
    ...(traits.hardCopy ? [] : [[QUERY_CODE['reply-mode'].code, ...REPLY_MODES.map(({ code }) => code)]]),
    [QUERY_CODE['implicit-partition'].code, ...implicitPartition(description)],
  ];
  replies.unshift([QUERY_CODE.summary.code, QUERY_CODE.summary.code, ...replies.map(([code]) => code)]);
  const sent = replies.filter(([code]) => wanted?.includes(code) ?? true);
  if (sent.length === 0) sent.push([QUERY_CODE.null.code]);
  const fields = sent.flatMap((reply) => structuredField(STRUCTURED_FIELD['query-reply'].code, reply));
  return Uint8Array.from([AID['structured-field'].code, ...fields]);
}
