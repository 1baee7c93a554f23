import { ATTRIBUTE, CONTROL } from '../../devices/3270/datastream/codes.js';
import { codeOf, isAttribute, isEscaped, type Cell } from '../../devices/3270/display/buffer.js';
import type { Display } from '../../devices/3270/display/display.js';
import { graphicOf } from '../../devices/3270/display/image.js';
import { has } from '../../devices/shared/tables.js';

export type View = Pick<Display, 'buffer' | 'codePage'>;

/** s3270 has a graphic for two codes that a code page lacks. */
const EXTRA_GRAPHICS = new Map<number, string>([
  [CONTROL.sub.code, '■'],
  [0xff, '●'],
]);

export function characterOf(cell: Cell, attribute: Cell, { codePage }: View): string | undefined {
  return graphicOf(cell, attribute, codePage) ?? (isEscaped(cell) ? undefined : EXTRA_GRAPHICS.get(codeOf(cell)));
}

/** `length` characters from an address, with blanks for what is hidden. The text ends where the screen does. */
export function textAt(view: View, from: number, length: number): string {
  let attribute = view.buffer.attributeOf(from);
  let text = '';
  for (const cell of view.buffer.cells.subarray(from, from + length)) {
    if (isAttribute(cell)) attribute = cell;
    text += (!isAttribute(cell) && !has(attribute, ATTRIBUTE.hidden) && characterOf(cell, attribute, view)) || ' ';
  }
  return text;
}
