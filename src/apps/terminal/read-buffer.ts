import { ATTRIBUTE_TYPE } from '../../devices/3270/datastream/attributes.js';
import type { Buffer3270, Cell } from '../../devices/3270/display/buffer.js';
import * as cells from '../../devices/3270/display/buffer.js';
import { toHex } from '../../devices/shared/hex.js';
import { byName } from '../../devices/shared/tables.js';
import { HIGHLIGHTS } from '../../generated/3270/highlights.js';
import { fail } from './fail.js';

type Graphic = (cell: Cell, attribute: Cell) => string | undefined;
type Form = (cell: Cell, character?: string) => string;

const hex = (...bytes: number[]): string => toHex(bytes).toLowerCase();
/** s3270 shows a field attribute with its two top bits set, not as on the wire. */
const TOP_BITS = 0xc0;
const NORMAL = byName(HIGHLIGHTS).normal.code;

const FORMS: Record<string, Form> = {
  ascii: (cell, character) => (cells.isNull(cell) ? '00' : hex(...Buffer.from(character ?? '■'))),
  ebcdic: (cell) => (cells.isEscaped(cell) ? `GE(${hex(cells.codeOf(cell))})` : hex(cells.codeOf(cell))),
  unicode: (_, character) => (character?.codePointAt(0) ?? 0).toString(16).padStart(4, '0'),
};

/** `ReadBuffer([Ascii|Ebcdic|Unicode][,Field])`: a word to a position, and SA() where character attributes change. */
export function readBuffer(buffer: Buffer3270, args: string[], graphic: Graphic): string[] {
  const keywords = args.map((word) => word.toLowerCase());
  if (keywords.some((word) => word !== 'field' && !Object.hasOwn(FORMS, word))) {
    fail('ReadBuffer(): Parameter must be ascii, ebcdic, unicode or field');
  }
  const form = FORMS[keywords.filter((word) => word !== 'field').at(-1) ?? 'ascii'];
  const { columns, cursor, size } = buffer;
  if (!keywords.includes('field')) {
    const words = wordsFor(buffer, 0, size, form, graphic);
    return Array.from({ length: size / columns }, (_, row) =>
      words.slice(row * columns, (row + 1) * columns).join(' '),
    );
  }
  const start = buffer.fieldOf(cursor) ?? fail('ReadBuffer(): Screen is not formatted');
  const place = (address: number): string => `${Math.floor(address / columns) + 1} ${(address % columns) + 1}`;
  const words = wordsFor(buffer, start, 1 + buffer.restOfField(buffer.step(start)).length, form, graphic);
  return [
    `Start1: ${place(start)}`,
    `StartOffset: ${start}`,
    `Cursor1: ${place(cursor)}`,
    `CursorOffset: ${cursor}`,
    `Contents: ${words.join(' ')}`,
  ];
}

function wordsFor(buffer: Buffer3270, from: number, length: number, form: Form, graphic: Graphic): string[] {
  let attribute = buffer.attributeOf(from);
  let previous = cells.NULL_CELL;
  return Array.from({ length }, (_, index) => {
    const cell = buffer.cells[buffer.step(from, index)];
    if (cells.isAttribute(cell)) {
      attribute = cell;
      const field = `${hex(ATTRIBUTE_TYPE.field.code)}=${hex(TOP_BITS | cells.codeOf(cell))}`;
      return `SF(${[field, ...changes(cells.NULL_CELL, cell)].join()})`;
    }
    const changed = changes(previous, cell);
    previous = cell;
    return `${changed.length > 0 ? `SA(${changed.join()}) ` : ''}${form(cell, graphic(cell, attribute))}`;
  });
}

/** The extended attributes in which `cell` differs, as TYPE=VALUE. s3270 does not tell default highlighting from normal. */
function changes(before: Cell, cell: Cell): string[] {
  if (before === cell) return [];
  return cells.KEPT_TYPES.flatMap((type) => {
    const [was, is] = [before, cell].map(
      (each) => cells.extendedOf(each, type) || (type.name === 'highlight' ? NORMAL : 0),
    );
    return was === is ? [] : [`${hex(type.code)}=${hex(is)}`];
  });
}
