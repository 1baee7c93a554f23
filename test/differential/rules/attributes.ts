// Extended attributes, the APL set and the reply modes.
import type { Address } from '../../../src/devices/3270/datastream/address.js';
import { ATTRIBUTE_TYPE } from '../../../src/devices/3270/datastream/attributes.js';
import { CONTROL } from '../../../src/devices/3270/datastream/codes.js';
import {
  codeOf,
  extendedOf,
  isEscaped,
  KEPT_TYPES,
  NULL_CELL,
  type Buffer3270,
  type Cell,
} from '../../../src/devices/3270/display/buffer.js';
import type { Display } from '../../../src/devices/3270/display/display.js';
import { APL_SET } from '../../../src/devices/shared/code-page.js';
import { byName } from '../../../src/devices/shared/tables.js';
import { DESIGNATORS } from '../../../src/generated/3270/designators.js';
import { HIGHLIGHTS } from '../../../src/generated/3270/highlights.js';
import type { Order, Pair } from '../cases.js';
import { addressOf } from '../encode.js';
import { codesOf, enters, restOfInput, restOfRow, type Rule } from './rule.js';

const { background, colour, highlight, reset, symbols } = ATTRIBUTE_TYPE;
const { normal, intensify } = byName(HIGHLIGHTS);

const hasAttributes = (cell: Cell = NULL_CELL): boolean =>
  cell !== NULL_CELL && KEPT_TYPES.some((type) => extendedOf(cell, type));
const pairsOf = (order: Order): Pair[] => ('pairs' in order ? order.pairs : 'pair' in order ? [order.pair] : []);
const highlights = (order: Order, { code }: { code: number }): boolean =>
  pairsOf(order).some(([type, value]) => type === highlight.code && value === code);
const escapes = (order: Order): boolean => order.name === 'graphic-escape' || ('escaped' in order && order.escaped);
const aplCodes = (order: Order, earlier: Order[]): number[] =>
  escapes(order) || inForce(earlier, symbols) ? codesOf(order) : [];

/** The value that the SA orders among `earlier` have left in force. */
function inForce(earlier: Order[], { code }: { code: number }): number {
  const pairs = earlier.flatMap((order) => ('pair' in order ? [order.pair] : []));
  return pairs.findLast(([type]) => type === code || type === reset.code)?.[1] ?? 0;
}

function erasesAttributes(buffer: Buffer3270, from: Address, stop: Address): boolean {
  const before = buffer.cells.slice();
  buffer.eraseUnprotected(from, stop);
  const found = before.some((cell, at) => cell !== buffer.cells[at] && hasAttributes(cell));
  buffer.cells.set(before);
  return found;
}

function selectsAplDesignator({ buffer }: Display): boolean {
  const field = buffer.fieldOf(buffer.cursor);
  const first = field === undefined ? NULL_CELL : buffer.cells[buffer.step(field)];
  const changes = DESIGNATORS.some((each) => 'becomes' in each && each.code === codeOf(first));
  return changes && (isEscaped(first) || extendedOf(first, symbols) !== 0);
}

export const ATTRIBUTE_RULES: Rule[] = [
  {
    name: 'Cursor Select on a designator in the APL set',
    entry: 'extended/graphic-escape#a-selected-designator-keeps-its-symbol-set',
    stroke: (stroke, display) => stroke === 'cursor-select' && selectsAplDesignator(display),
  },
  {
    name: 'Clear outside field mode',
    entry: 'extended/reply-modes#clear-returns-to-field-mode',
    stroke: (stroke, { replyMode }) => stroke === 'clear' && replyMode.name !== 'field',
  },
  {
    name: 'Erase/Reset outside field mode',
    entry: 'extended/reply-modes#erase-reset-returns-to-field-mode',
    command: ({ name }, { replyMode }) => name === 'erase-reset' && replyMode.name !== 'field',
  },
  {
    name: 'highlighting F8 for a field',
    entry: 'extended/attribute-values#41f8-is-read-back',
    order: (order) => 'pairs' in order && highlights(order, intensify),
  },
  {
    name: 'highlighting F0',
    entry: 'extended/attribute-values#41f0-is-read-back',
    order: (order) => highlights(order, normal),
  },
  {
    name: 'a colour on a monochrome display',
    entry: 'extended/attribute-values#a-3278-reads-back-a-colour-that-it-cannot-show',
    order: (order, { display }) =>
      !display.model.colour &&
      pairsOf(order).some(([type, value]) => value && (type === colour.code || type === background.code)),
  },
  {
    name: 'Erase EOF over character attributes',
    entry: 'extended/editing#erase-eof-resets-the-colours-that-it-erases',
    stroke: (stroke, display) => stroke === 'erase-eof' && restOfInput(display).some(hasAttributes),
  },
  {
    name: 'Erase Input over character attributes in a field',
    entry: 'extended/editing#erase-input-resets-the-colours-that-it-erases',
    stroke: (stroke, { buffer }) => stroke === 'erase-input' && buffer.formatted && erasesAttributes(buffer, 0, 0),
  },
  {
    name: 'Erase All Unprotected over character attributes in a field',
    entry: 'extended/editing#erase-all-unprotected-resets-the-colours-that-it-erases',
    command: ({ name }, { buffer }) =>
      name === 'erase-all-unprotected' && buffer.formatted && erasesAttributes(buffer, 0, 0),
  },
  {
    name: 'EUA over character attributes',
    entry: 'extended/editing#erase-unprotected-to-address-resets-the-colours-that-it-erases',
    order: (order, { buffer, address }) =>
      order.name === 'erase-unprotected-to-address' &&
      erasesAttributes(buffer, address, addressOf(order.place, buffer)),
  },
  {
    name: 'Delete that vacates a position with character attributes',
    entry: 'extended/editing#delete-resets-the-colour-of-the-position-that-it-vacates',
    stroke: (stroke, display) =>
      stroke === 'delete' &&
      hasAttributes(
        restOfInput(display)[display.buffer.formatted ? restOfInput(display).length - 1 : restOfRow(display) - 1],
      ),
  },
  {
    name: 'typing over a background colour',
    ungraded: 'The Color reply of s3270 does not claim background colour.',
    stroke: (stroke, { buffer }) =>
      enters(stroke) && extendedOf(buffer.cells[buffer.cursor], background) !== 0 && buffer.isInput(buffer.cursor),
  },
  {
    name: 'RA that changes a background colour',
    ungraded: 'The Color reply of s3270 does not claim background colour.',
    order: (order, { buffer, address, earlier }) => {
      if (order.name !== 'repeat-to-address') return false;
      const [value, span] = [inForce(earlier, background), buffer.span(address, addressOf(order.place, buffer))];
      return buffer.cells.some(
        (cell, at) => extendedOf(cell, background) !== value && buffer.step(at, -address) < span,
      );
    },
  },
  {
    name: 'GE while SA selects a symbol set',
    entry: 'extended/graphic-escape#an-escaped-character-keeps-the-symbol-set-that-sa-has-set',
    order: (order, { earlier }) => escapes(order) && inForce(earlier, symbols) !== 0,
  },
  {
    name: 'an underlined APL letter',
    entry: 'extended/graphic-escape#an-underlined-letter-is-given-as-a-circled-one',
    order: (order, { earlier }) => aplCodes(order, earlier).some((code) => /[Ⓐ-Ⓩ]/.test(APL_SET.character(code) ?? '')),
  },
  {
    name: 'DUP or FM in the APL set',
    entry: 'extended/graphic-escape#dup-and-fm-show-as-usual-in-the-apl-set',
    order: (order, { earlier }) =>
      aplCodes(order, earlier).some((code) => code === CONTROL.dup.code || code === CONTROL['field-mark'].code),
  },
];
