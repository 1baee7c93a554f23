// What GA23-0059 chapter 6 asks of each query reply, beyond a length that fits its content.
import { HIGHLIGHTS } from '../../../generated/3270/highlights.js';
import { REPLY_MODES } from '../../../generated/3270/reply-modes.js';
import { TRANSPARENCIES } from '../../../generated/3270/transparencies.js';
import { halfwordAt, toHex } from '../../shared/hex.js';
import { has, type Coded } from '../../shared/tables.js';
import { DEFAULT_VALUE } from '../datastream/attributes.js';
import { PARAMETER, QUERY_CODE, REPLY_MODE } from '../datastream/codes.js';
import { ownLengthParts, type QueryReplies } from './query-replies.js';

/** Each entry is a fault in words, or false where the reply is sound. */
type Check = (field: Uint8Array, replies: QueryReplies) => (string | false | undefined)[];

const hex = (code: number): string => toHex([code]);

/** pp. 6-65 and 6-99. */
const undefinedIn = (pairs: Map<number, number> | undefined, rows: readonly Coded[]): string[] =>
  [...new Set([...(pairs ?? [])].flat())]
    .filter((value) => value !== DEFAULT_VALUE && !rows.some(({ code }) => code === value))
    .map((value) => `${hex(value)} is not defined`);

const CHECKS: Partial<Record<keyof typeof QUERY_CODE, Check>> = {
  // p. 6-96. It holds of the answer to the request type All.
  summary: (_, { summary = [], codes }) => [
    summary.includes(QUERY_CODE.null.code) && 'it lists the Null reply',
    ...summary.map((code) => !codes.includes(code) && `it lists ${hex(code)}, which is not sent`),
    ...codes.map((code) => !summary.includes(code) && `it lacks ${hex(code)}, which is sent`),
  ],
  'usable-area': (field, { usableArea: area, sizes }) => [
    !has(field[4], PARAMETER['fourteen-bit']) &&
      !has(field[4], PARAMETER['sixteen-bit']) &&
      'it does not allow 12-bit and 14-bit addresses',
    !has(field[10], PARAMETER.inches) && !has(field[10], PARAMETER.millimetres) && 'its unit of measure is reserved',
    // In dots, the area is larger still.
    ...[sizes?.default, sizes?.alternate].map(
      (size) =>
        size &&
        area &&
        (size.rows > area.rows || size.columns > area.columns) &&
        `it has no room for a screen of ${size.columns}x${size.rows}`,
    ),
  ],
  'implicit-partition': (_, { sizes }) => [
    !sizes && 'it gives no sizes',
    sizes && [sizes.default, sizes.alternate].some(({ rows, columns }) => !rows || !columns) && 'a size is zero',
  ],
  'symbol-sets': (field, { symbolSets: sets }) => {
    const stores = sets?.stores ?? [];
    return [
      stores.length === 0 && 'it has no descriptor',
      sets && field[12] < sets.descriptorLength && `its flags call for descriptors of ${sets.descriptorLength} bytes`,
      sets?.loadsExtended && !sets.loadsSymbols && 'it has the extended Load PS without Load PS',
      !sets?.loadsSymbols && stores.some(({ loadable }) => loadable) && 'it has a loadable set without Load PS',
    ];
  },
  colour: (field, { colours = new Map<number, number>() }) => [
    (field[6] !== DEFAULT_VALUE || !field[7]) && 'its first pair does not give the default colour',
    ...[...colours].map(
      ([value, shown]) =>
        // p. 6-37: F7 may stand for any colour.
        !has(value, PARAMETER['neutral-colour']) &&
        ![value, DEFAULT_VALUE, colours.get(DEFAULT_VALUE)].includes(shown) &&
        `${hex(value)} is shown as ${hex(shown)}`,
    ),
  ],
  highlighting: (_, { highlights }) => [
    !highlights?.has(DEFAULT_VALUE) && 'it lacks the default',
    ...undefinedIn(highlights, HIGHLIGHTS),
  ],
  transparency: (field, { transparencies }) => [
    field.length !== 5 + 2 * field[4] && 'its length disagrees with its number of pairs',
    ...undefinedIn(transparencies, TRANSPARENCIES),
  ],
  'reply-mode': (_, { replyModes = [] }) => [
    ...[REPLY_MODE.field, REPLY_MODE['extended-field']].map(
      ({ code, name }) => !replyModes.includes(code) && `it lacks ${name} mode`,
    ),
    ...replyModes.map((mode) => !REPLY_MODES.some(({ code }) => code === mode) && `mode ${hex(mode)} is reserved`),
  ],
  'field-validation': (field) => [field.length !== 5 && 'its length is not 5'],
  'field-outlining': (field) => [field.length !== 10 && 'its length is not 10'],
  'alphanumeric-partitions': (field) => [
    !ownLengthParts(field, 8) && 'its length disagrees with its content',
    halfwordAt(field, 5) === 0xffff && 'its amount of storage is the reserved value',
  ],
  ddm: (field) => [
    (field.length < 11 || !ownLengthParts(field, 11 + field[10])) && 'its length disagrees with its content',
    ...Array.from(
      field.subarray(11, 11 + field[10]),
      (subset) => !has(subset, PARAMETER['ddm-copy']) && `subset ${hex(subset)} is reserved`,
    ),
  ],
  'rpq-names': (field) => [!ownLengthParts(field, 12, 1) && 'its length disagrees with its content'],
};

/** What is wrong with one reply, taken with the others of its record. */
export function faultsIn(field: Uint8Array, replies: QueryReplies): string[] {
  const kind = Object.values(QUERY_CODE).find(({ code }) => code === field[3]);
  return ((kind && CHECKS[kind.name])?.(field, replies) ?? []).filter((fault) => typeof fault === 'string');
}
