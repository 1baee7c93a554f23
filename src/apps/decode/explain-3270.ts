import { counted } from '../../base/text.js';
import { decodeAddress, sixBits } from '../../devices/3270/datastream/address.js';
import { ATTRIBUTE_TYPE } from '../../devices/3270/datastream/attributes.js';
import { ATTRIBUTE, commandOf, WCC, type Command, type Order } from '../../devices/3270/datastream/codes.js';
import type { Piece } from '../../devices/3270/notation/pieces.js';
import { positionOf } from '../../devices/3270/screen-image.js';
import { APL_SET } from '../../devices/shared/code-page.js';
import { toHex } from '../../devices/shared/hex.js';
import { decodeBits } from '../../devices/shared/notation/arguments.js';
import { has } from '../../devices/shared/tables.js';
import { AIDS } from '../../generated/3270/aids.js';
import { KEYS } from '../../generated/3270/keys.js';
import { ORDERS } from '../../generated/3270/orders.js';
import { WCC_BITS } from '../../generated/3270/wcc-bits.js';
import { extendedWords } from './explain-attributes.js';
import { explainFrame } from './explain-frame.js';
import { explainField, explainFieldData } from './explain-structured.js';
import { titled, type Line } from './listing.js';

const COMMAND_TITLES: Partial<Record<Command['name'], string>> = {
  'erase-write': 'Erase/Write',
  'erase-write-alternate': 'Erase/Write Alternate',
};

const WCC_FUNCTIONS: Record<string, string> = {
  [WCC.print.name]: 'start the printer',
  [WCC.alarm.name]: 'sound the alarm',
  [WCC.restore.name]: 'restore the keyboard',
  [WCC['reset-mdt'].name]: 'reset the modified data tags',
};

export function explain3270(pieces: Piece[]): Line[] {
  return pieces.flatMap((piece, index) =>
    piece.part === 'rest' && piece.field
      ? explainFieldData(piece.field, piece)
      : { ...piece, meaning: explainFrame(pieces, index) ?? meaningOf(piece, pieces[index - 1]) },
  );
}

function meaningOf(piece: Piece, previous?: Piece): string {
  const { bytes } = piece;
  switch (piece.part) {
    case 'command': {
      const { name, remote } = commandOf(bytes[0]) as Command;
      return `${COMMAND_TITLES[name] ?? titled(name)}${bytes[0] === remote ? '' : ', by its channel code'}`;
    }
    case 'wcc':
      return `Write control character: ${wccFunctions(bytes[0]).join(', ') || 'no function'}`;
    case 'aid': {
      const { name } = AIDS.find(({ code }) => code === bytes[0]) as (typeof AIDS)[number];
      return `Attention identifier: ${KEYS.find((key) => key.name === name)?.label ?? name.replace(/-/g, ' ')}`;
    }
    case 'test-request':
      return 'The heading of a test request';
    case 'cursor':
      return `The cursor is at ${place(bytes, piece)}`;
    case 'order':
      return explainOrder(piece);
    case 'text':
      return counted(bytes.length, 'character');
    case 'heading':
      return explainField(piece.field as Uint8Array);
    case 'rest':
      return explainRest(bytes, previous);
  }
}

function wccFunctions(wcc: number): string[] {
  return decodeBits(wcc, WCC_BITS)
    .filter((name) => name !== WCC.reset.name)
    .map((name) => WCC_FUNCTIONS[name] ?? `print lines of ${name} characters`);
}

function explainOrder(piece: Piece): string {
  const { bytes } = piece;
  const { name } = ORDERS.find(({ code }) => code === bytes[0]) as Order;
  const title = titled(name);
  switch (name) {
    case 'start-field':
      return `${title}: ${attributeWords(bytes[1])}`;
    case 'set-buffer-address':
      return `${title}: ${place(bytes.subarray(1), piece)}`;
    case 'repeat-to-address':
    case 'erase-unprotected-to-address':
      return `${title}: stop short of ${place(bytes.subarray(1), piece)}`;
    case 'start-field-extended':
    case 'modify-field':
      return `${title}: ${pairWords(bytes.subarray(2)) || 'no attributes'}`;
    case 'set-attribute':
      return `${title} of the characters that follow: ${pairWords(bytes.subarray(1))}`;
    case 'graphic-escape':
      return `${title}: ${APL_SET.character(bytes[1]) ?? 'a code with no character'} in the APL set`;
    default:
      return title;
  }
}

function place([first, second]: Uint8Array, { columns }: Piece): string {
  const address = decodeAddress(first, second);
  const { row, column } = positionOf(address, columns);
  return `row ${row}, column ${column} (${first === sixBits(first) ? '14-bit ' : ''}address ${address})`;
}

function attributeWords(attribute: number): string {
  return [
    has(attribute, ATTRIBUTE.protected) ? 'protected' : 'unprotected',
    has(attribute, ATTRIBUTE.numeric) && (has(attribute, ATTRIBUTE.skip) ? 'automatic skip' : 'numeric'),
    has(attribute, ATTRIBUTE.detectable) && 'pen detectable',
    has(attribute, ATTRIBUTE.intensified) && 'intensified',
    has(attribute, ATTRIBUTE.hidden) && 'non-display',
    has(attribute, ATTRIBUTE.mdt) && 'modified',
  ]
    .filter(Boolean)
    .join(', ');
}

function pairWords(pairs: Uint8Array): string {
  return Array.from({ length: pairs.length / 2 }, (_, index) => pairs.subarray(2 * index, 2 * index + 2))
    .map((pair) => (pair[0] === ATTRIBUTE_TYPE.field.code ? attributeWords(pair[1]) : extendedWords(pair)))
    .join(', ');
}

function explainRest(bytes: Uint8Array, previous?: Piece): string {
  if (!previous) return `${toHex(bytes.subarray(0, 1))} does not begin a record in this direction`;
  const amongOrders = ['wcc', 'cursor', 'test-request', 'order', 'text'].includes(previous.part);
  const order = amongOrders && ORDERS.find(({ code }) => code === bytes[0]);
  return order
    ? `${titled(order.name)}, cut short or with a bad address`
    : `${counted(bytes.length, 'byte')} left over`;
}
