import { ATTRIBUTE_TYPES } from '../../../generated/3270/attribute-types.js';
import { QUERY_CODES } from '../../../generated/3270/query-codes.js';
import { REPLY_MODES } from '../../../generated/3270/reply-modes.js';
import { STRUCTURED_FIELDS } from '../../../generated/3270/structured-fields.js';
import { halfword, halfwordAt } from '../../shared/hex.js';
import { codeNamed, fixed, integer, named, nameOfCode } from '../../shared/notation/arguments.js';
import type { Mnemonic } from '../../shared/notation/notation.js';
import type { Coded } from '../../shared/tables.js';
import { PARAMETER, STRUCTURED_FIELD } from '../datastream/codes.js';
import type { Sizes } from '../datastream/models.js';
import { HEADING, PARTITION_READS, structuredField } from '../datastream/structured-fields.js';
import { sizeSetBy } from '../datastream/write-structured-field.js';

const { 'read-partition': READ, 'erase-reset': ERASE, 'set-reply-mode': MODE } = STRUCTURED_FIELD;
const {
  'outbound-3270ds': OUTBOUND,
  'load-ps': LOAD,
  'query-reply': REPLY,
  'reset-partition': RESET,
} = STRUCTURED_FIELD;
const [QUERY, QUERY_LIST] = ['QUERY', 'QUERYLIST'];
const PARTITION = PARAMETER['implicit-partition'].value;
const ANY_PARTITION = PARAMETER['query-partition'].value;

const coded = (...rows: { name: string; value: number }[]): Coded[] =>
  rows.map(({ name, value }) => ({ name, code: value }));
const SIZES = coded(PARAMETER.default, PARAMETER.alternate);
const REQUESTS = coded(PARAMETER.list, PARAMETER.equivalent, PARAMETER.all);
const READS = PARTITION_READS.map(({ mnemonic, remote }) => ({ name: mnemonic, code: remote }));

const lengthOf = (length = '0'): number[] => halfword(integer(length, 'length', 0, 0xffff));

const queryList: Mnemonic = ([request = '', ...kinds] = []) =>
  structuredField(READ.code, [
    ANY_PARTITION,
    PARAMETER['query-list'].value,
    codeNamed(request, 'request type', REQUESTS),
    ...kinds.map((kind) => codeNamed(kind, 'query reply', QUERY_CODES)),
  ]);

const replyMode: Mnemonic = ([mode = '', ...types] = []) =>
  structuredField(MODE.code, [
    PARTITION,
    codeNamed(mode, 'reply mode', REPLY_MODES),
    ...types.map((type) => codeNamed(type, 'attribute type', ATTRIBUTE_TYPES)),
  ]);

/** A field that carries data has a mnemonic for its heading alone, which gives the length of the whole field. */
export const STRUCTURED_MNEMONICS: [string, Mnemonic][] = [
  fixed(QUERY, ...structuredField(READ.code, [ANY_PARTITION, PARAMETER.query.value])),
  [QUERY_LIST, queryList],
  [READ.mnemonic, (args = []) => structuredField(READ.code, [PARTITION, named(args.join(), 'read', READS).code])],
  [ERASE.mnemonic, (args = []) => structuredField(ERASE.code, [named(args.join(), 'size', SIZES).code])],
  [MODE.mnemonic, replyMode],
  fixed(RESET.mnemonic, ...structuredField(RESET.code, [PARTITION])),
  [OUTBOUND.mnemonic, (args) => [...lengthOf(args?.join()), OUTBOUND.code, PARTITION]],
  [LOAD.mnemonic, (args) => [...lengthOf(args?.join()), LOAD.code]],
  [
    REPLY.mnemonic,
    ([kind = '', ...length] = []) => [
      ...lengthOf(length.join()),
      REPLY.code,
      codeNamed(kind, 'query reply', QUERY_CODES),
    ],
  ],
];

/** The likely notation for the start of a structured field, and how many bytes it stands for. */
export function headingOf(field: Uint8Array): [notation: string, length: number] {
  const names = (from: number, to: number | undefined, rows: readonly Coded[]): string[] =>
    Array.from(field.subarray(from, to), (code) => nameOfCode(code, rows));
  const whole = (mnemonic: string, ...args: string[][]): [string, number] => [
    `${mnemonic}(${args.flat().join()})`,
    field.length,
  ];
  const length = halfwordAt(field, 0);
  const sized = length ? `(${length})` : '';
  switch (STRUCTURED_FIELDS.find(({ code }) => code === field[2])?.name) {
    case 'read-partition':
      if (field[4] === PARAMETER.query.value) return [QUERY, field.length];
      if (field[3] !== ANY_PARTITION) return whole(READ.mnemonic, names(4, 5, READS));
      return whole(QUERY_LIST, names(5, 6, REQUESTS), names(6, undefined, QUERY_CODES));
    case 'reset-partition':
      return [RESET.mnemonic, field.length];
    case 'erase-reset':
      return whole(ERASE.mnemonic, names(3, 4, SIZES));
    case 'set-reply-mode':
      return whole(MODE.mnemonic, names(4, 5, REPLY_MODES), names(5, undefined, ATTRIBUTE_TYPES));
    case 'outbound-3270ds':
      return [OUTBOUND.mnemonic + sized, 4];
    case 'load-ps':
      return [LOAD.mnemonic + sized, 3];
    case 'query-reply':
      return [`${REPLY.mnemonic}(${names(3, 4, QUERY_CODES).join()},${length})`, 4];
    case undefined:
      return ['', field.length];
  }
}

/** How far each record has been read. The notation asks again at every address, as the record grows. */
const progress = new WeakMap<object, { at: number; selected?: keyof Sizes }>();

/** The size that the last Erase/Reset selects, among the whole fields so far of a Write Structured Field command. */
export function lastSizeSetIn(record: ArrayLike<number>): keyof Sizes | undefined {
  const read = progress.get(record) ?? { at: 1 };
  progress.set(record, read);
  // An Erase/Reset has four bytes, so a fifth is enough to rule one out.
  const sizeAt = (at: number, length: number): keyof Sizes | undefined =>
    sizeSetBy(Uint8Array.from({ length: Math.min(length, HEADING + 2) }, (_, index) => record[at + index]));
  for (;;) {
    const [length, left] = [halfwordAt(record, read.at), record.length - read.at];
    // A field of length zero runs to the end, so it is never finished with.
    if (length === 0) return sizeAt(read.at, left) ?? read.selected;
    if (length < HEADING || length > left) return read.selected;
    read.selected = sizeAt(read.at, length) ?? read.selected;
    read.at += length;
  }
}
