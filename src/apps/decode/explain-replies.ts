// The fields of each query reply, by GA23-0059 chapter 6.
import { counted } from '../../base/text.js';
import { AID, PARAMETER } from '../../devices/3270/datastream/codes.js';
import {
  parseQueryReplies,
  QueryReplyError,
  type QueryReplies,
  type SymbolSets,
} from '../../devices/3270/inbound/query-replies.js';
import { faultsIn } from '../../devices/3270/inbound/reply-faults.js';
import type { Size } from '../../devices/3270/screen-image.js';
import { codePage } from '../../devices/shared/code-page.js';
import { halfwordAt, toHex } from '../../devices/shared/hex.js';
import { nameOfCode } from '../../devices/shared/notation/arguments.js';
import { has, type Coded } from '../../devices/shared/tables.js';
import { COLOURS } from '../../generated/3270/colours.js';
import { HIGHLIGHTS } from '../../generated/3270/highlights.js';
import { QUERY_CODES } from '../../generated/3270/query-codes.js';
import { REPLY_MODES } from '../../generated/3270/reply-modes.js';
import { TRANSPARENCIES } from '../../generated/3270/transparencies.js';
import { flagWords } from './explain-attributes.js';

/** So many bytes of a structured field, and what they mean. */
export type Part = [length: number, meaning: string];

export const sizeWords = ({ rows, columns }: Size): string => `${rows} rows of ${columns}`;

export const ebcdicText = (bytes: Uint8Array): string =>
  Array.from(bytes, (code) => codePage().character(code) ?? '.').join('');

const listed = (...words: (string | false)[]): string => words.filter(Boolean).join(', ') || 'none';
const names = (codes: number[], rows: readonly Coded[]): string =>
  listed(...codes.map((code) => nameOfCode(code, rows)));
const shown = (pairs: Map<number, number>): number[] => [...new Set(pairs.values())].filter(Boolean);
const limit = (bytes: number): string => (bytes ? `at most ${counted(bytes, 'byte')}` : 'no limit');

/** What follows the four bytes of a reply's heading. */
export function replyParts(field: Uint8Array): Part[] {
  const malformed = (why: string): Part[] => [[field.length, `Malformed: ${why}`]];
  try {
    const replies = parseQueryReplies(Uint8Array.from([AID['structured-field'].code, ...field]));
    const misfit = faultsIn(field, replies).find((fault) => fault.startsWith('its length'));
    return misfit ? malformed(misfit) : partsOf(field, replies);
  } catch (error) {
    if (error instanceof QueryReplyError) return malformed(error.message);
    throw error;
  }
}

function partsOf(field: Uint8Array, replies: QueryReplies): Part[] {
  const { summary, usableArea, colours, highlights, transparencies, replyModes, symbolSets, sizes } = replies;
  const whole = (meaning: string): Part[] => [[field.length, meaning]];
  if (summary) return whole(`Can reply with: ${names(summary, QUERY_CODES)}`);
  if (usableArea) {
    const { cell, hardCopy } = usableArea;
    const cells = `in cells of ${cell.columns} by ${cell.rows} dots`;
    return whole(`${sizeWords(usableArea)}${hardCopy ? ', hard copy' : ''}, ${cells}`);
  }
  if (colours) {
    const background: Part = [4, `The default background is ${nameOfCode(field[field.length - 1], COLOURS)}`];
    const pairs: Part = [2 + 2 * field[5], `Colours: ${names(shown(colours), COLOURS)}`];
    return replies.backgroundColour ? [pairs, background] : [pairs];
  }
  if (highlights) return whole(`Highlighting: ${names(shown(highlights), HIGHLIGHTS)}`);
  if (transparencies) return whole(`Transparency: ${names(shown(transparencies), TRANSPARENCIES)}`);
  if (replyModes) return whole(`Reply modes: ${names(replyModes, REPLY_MODES)}`);
  if (sizes) return whole(`Default size ${sizeWords(sizes.default)}, alternate size ${sizeWords(sizes.alternate)}`);
  return symbolSets ? characterSets(field, symbolSets) : laterParts(field);
}

function characterSets(field: Uint8Array, { stores, graphicEscape, loadsSymbols }: SymbolSets): Part[] {
  const features = listed(
    counted(stores.length, 'symbol store'),
    graphicEscape && 'Graphic Escape',
    loadsSymbols && 'loadable symbols',
  );
  const descriptors = stores.map(({ store, id, loadable, triplePlane, doubleByte, cgcsgid, ccsid }): Part => {
    const words = listed(
      has(id, PARAMETER['free-store']) ? 'free' : `set ID ${toHex([id])}`,
      loadable && 'loadable',
      triplePlane && 'three planes',
      doubleByte && 'double-byte',
      !!cgcsgid?.codePage && `CGCSGID: character set ${cgcsgid.characterSet}, code page ${cgcsgid.codePage}`,
      !!ccsid && `CCSID ${ccsid}`,
    );
    return [field[12], `Store ${toHex([store])}: ${words}`];
  });
  return [[9, `${features}, in slots of ${field[6]} by ${field[7]} dots`], ...descriptors];
}

const PARTITION_FUNCTIONS = [
  'vertical-scrolling',
  'horizontal-scrolling',
  'all-points-addressability',
  'partition-protection',
  'local-copy',
  'modify-partition',
] as const;

function laterParts(field: Uint8Array): Part[] {
  switch (QUERY_CODES.find(({ code }) => code === field[3])?.name) {
    case 'alphanumeric-partitions': {
      const functions = PARTITION_FUNCTIONS.filter((name) => has(field[7], PARAMETER[name]));
      return [
        [1, field[4] ? `At most ${counted(field[4], 'partition')}` : 'One partition, with the ID 0'],
        [2, `${counted(halfwordAt(field, 5), 'byte')} of partition storage`],
        [1, `Partition functions: ${listed(...functions).replaceAll('-', ' ')}`],
      ];
    }
    case 'field-validation':
      return [[1, `Checks: ${flagWords('validation', field[4])}`]];
    case 'field-outlining':
      return [
        [2, `Underline and overline ${has(field[5], PARAMETER['separate-lines']) ? 'can' : 'cannot'} be separated`],
        [1, `The vertical line is at dot ${field[6]} of its cell`],
        [1, `The horizontal line is at dot ${field[7]}`],
        [2, `When separated, the overline is at dot ${field[8]} and the underline at dot ${field[9]}`],
      ];
    case 'ddm':
      return [
        [2, 'Reserved'],
        [2, `Inbound: ${limit(halfwordAt(field, 6))}`],
        [2, `Outbound: ${limit(halfwordAt(field, 8))}`],
        [1, counted(field[10], 'subset')],
        ...Array.from(field.subarray(11, 11 + field[10]), (subset): Part => {
          return [1, has(subset, PARAMETER['ddm-copy']) ? 'DDM Copy Subset 1' : 'A reserved subset'];
        }),
      ];
    case 'rpq-names':
      return [
        [4, field[4] ? `Device type ${ebcdicText(field.subarray(4, 8))}` : 'No device type'],
        [4, field.subarray(8, 12).some(Boolean) ? `Model ${toHex(field.subarray(8, 12))}` : 'All models'],
        [field[12] ?? 0, `RPQ name ${ebcdicText(field.subarray(13, 12 + field[12]))}`],
      ];
    default:
      return [];
  }
}
