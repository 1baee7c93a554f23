import { COLOURS } from '../../../generated/3270/colours.js';
import { HIGHLIGHTS } from '../../../generated/3270/highlights.js';
import { REPLY_MODES } from '../../../generated/3270/reply-modes.js';
import { TRANSPARENCIES } from '../../../generated/3270/transparencies.js';
import { codePage, type CodePage } from '../../shared/code-page.js';
import { halfword } from '../../shared/hex.js';
import { byName } from '../../shared/tables.js';
import type { Size } from '../screen-image.js';
import { ATTRIBUTE_FLAG, DEFAULT_VALUE } from './attributes.js';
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
  codePage: CodePage;
  /** The replies are those of GC27-6999, not of GA23-0059. */
  period: boolean;
  /** The most bytes in a transmission of a file transfer, either way. */
  transferLimit?: number;
}

const FORMAT_BITS = 32;
const RPQ_NAME = 'GREENBAR';
const HIGHLIGHT = byName(HIGHLIGHTS);

const codesOf = (rows: readonly { code: number }[]): number[] => rows.map(({ code }) => code).sort((a, b) => a - b);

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

/** GA23-0059 pp. 6-28 to 6-35 add a CGCSGID and a CCSID to each descriptor. A single-byte page's CCSID is its number. */
function symbolSets({ symbols, period, codePage }: Description): number[] {
  const { matrix, value: format } = symbols.format;
  const loads =
    PARAMETER['graphic-escape'].value | PARAMETER['loads-symbols'].value | PARAMETER['loads-extended'].value;
  const descriptors = symbols.descriptors(codePage).map(({ bytes, characterSet, number }) => {
    return period ? bytes : [...bytes, ...[characterSet, number, number].flatMap(halfword)];
  });
  return [
    ...(period ? [loads, 0] : [loads | PARAMETER['has-cgcsgid'].value, PARAMETER['has-ccsid'].value]),
    matrix.columns,
    matrix.rows,
    ...fullword(1 << (FORMAT_BITS - 1 - format)),
    descriptors[0].length,
    ...descriptors.flat(),
  ];
}

/** GA23-0059 pp. 6-36 to 6-38: every value that is accepted, and the default background if backgrounds show. */
function colour({ traits, period, blackRibbon }: Description): number[] {
  const flags = blackRibbon ? PARAMETER['black-ribbon'].value : 0;
  // The 3279 has every value that GC27-6999 defines.
  const defined = period ? TRAITS_OF['3279'].colours : codesOf(COLOURS);
  const showsAll = !period && !traits.hardCopy && traits.colours.length > 0;
  const background = [PARAMETER['default-background'].value, DEFAULT_VALUE, byName(COLOURS)['neutral-black'].code];
  if (!showsAll) return [flags, ...pairs(traits.defaultColour, defined, traits.colours)];
  return [flags, ...pairs(traits.defaultColour, defined, defined), 1 + background.length, ...background];
}

/** GA23-0059 p. 6-65. */
function highlighting({ traits, period }: Description): number[] {
  if (period) return pairs(DEFAULT_VALUE, TRAITS_OF['3279'].highlights, traits.highlights);
  const { normal } = HIGHLIGHT;
  const defined = codesOf(HIGHLIGHTS);
  return pairs(normal.code, defined, traits.hardCopy ? [normal.code, ...traits.highlights] : defined);
}

/** What only a later display sends. GA23-0059 pp. 6-52, 6-58, 6-59, 6-90 and 6-99. */
function laterReplies({ traits: { cell, name }, transferLimit = 0 }: Description): number[][] {
  const ebcdic = (text: string): number[] => Array.from(text, (character) => codePage().code(character) as number);
  const { 'mandatory-fill': fill, 'mandatory-entry': entry, trigger } = ATTRIBUTE_FLAG;
  const transparencies = codesOf(TRANSPARENCIES);
  return [
    [QUERY_CODE['field-validation'].code, fill.value | entry.value | trigger.value],
    // The vertical line is in the middle of its cell, and the horizontal line in its last row of dots.
    [QUERY_CODE['field-outlining'].code, 0, 0, cell.columns >> 1, cell.rows - 1, 0, 0],
    [QUERY_CODE.ddm.code, 0, 0, ...[transferLimit, transferLimit].flatMap(halfword), 1, PARAMETER['ddm-copy'].value],
    [
      QUERY_CODE['rpq-names'].code,
      ...ebcdic(name.slice(0, 4)),
      ...fullword(0),
      1 + RPQ_NAME.length,
      ...ebcdic(RPQ_NAME),
    ],
    [QUERY_CODE.transparency.code, ...pairs(transparencies[0], transparencies, transparencies)],
  ];
}

/** GA23-0059: two bytes of flags, then one parameter with its own length. */
function implicitPartition({ traits: { hardCopy }, sizes }: Description): number[] {
  const both = [sizes.default, sizes.alternate].flatMap((size) =>
    hardCopy ? fullword(size.rows * size.columns) : widthAndDepth(size),
  );
  return [0, 0, 3 + both.length, PARAMETER[hardCopy ? 'printer-sizes' : 'display-sizes'].value, 0, ...both];
}

/** The inbound record with those of the replies `wanted` that the device has. GC27-6999 "Query Reply". */
export function queryReply(description: Description, wanted: readonly number[]): Uint8Array {
  const { traits, period } = description;
  const replies = [
    [QUERY_CODE['usable-area'].code, ...usableArea(description)],
    [QUERY_CODE['symbol-sets'].code, ...symbolSets(description)],
    [QUERY_CODE.colour.code, ...colour(description)],
    [QUERY_CODE.highlighting.code, ...highlighting(description)],
    ...(traits.hardCopy ? [] : [[QUERY_CODE['reply-mode'].code, ...codesOf(REPLY_MODES)]]),
    [QUERY_CODE['implicit-partition'].code, ...implicitPartition(description)],
    ...(traits.hardCopy || period ? [] : laterReplies(description)),
  ];
  replies.unshift([QUERY_CODE.summary.code, QUERY_CODE.summary.code, ...replies.map(([code]) => code)]);
  const sent = replies.filter(([code]) => wanted.includes(code));
  if (sent.length === 0) sent.push([QUERY_CODE.null.code]);
  const fields = sent.flatMap((reply) => structuredField(STRUCTURED_FIELD['query-reply'].code, reply));
  return Uint8Array.from([AID['structured-field'].code, ...fields]);
}
