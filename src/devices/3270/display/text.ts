import type { CodePage } from '../../shared/code-page.js';
import { has } from '../../shared/tables.js';
import { ATTRIBUTE } from '../datastream/codes.js';
import { isAttribute, type Buffer3270 } from './buffer.js';
import { graphicOf } from './image.js';

/** The characters of a screen in dual case, one to a position. It is many times quicker than the image with its looks. */
export function shownText(buffer: Buffer3270, codePage: CodePage): string {
  const { cells, size } = buffer;
  let attribute = buffer.attributeOf(size - 1);
  let text = '';
  for (let at = 0, end = 1; at < size; at = end++) {
    const cell = cells[at];
    while (end < size && cells[end] === cell) end++;
    if (isAttribute(cell)) attribute = cell;
    const unseen = isAttribute(cell) || has(attribute, ATTRIBUTE.hidden);
    const graphic = (!unseen && graphicOf(cell, attribute, codePage)) || ' ';
    text += end - at === 1 ? graphic : graphic.repeat(end - at);
  }
  return text;
}
