// A screen as lines of text, in which a ? masks a position that changes from run to run.
import { locate, type Place } from './places.js';
import type { View } from './view.js';

export const MASK = '?';

/** The rows, less trailing blanks and blank rows at the end. A pattern masks each match; a place, all its positions. */
export function pictureOf(view: View, masks: (Place | RegExp)[] = []): string {
  const cells = view.text.split('');
  const cover = (start: number, length: number): void => {
    for (let at = start; at < start + length; at++) cells[at % cells.length] = MASK;
  };
  for (const mask of masks) {
    if (mask instanceof RegExp) {
      const every = new RegExp(mask.source, `${mask.flags.replace(/[gy]/g, '')}g`);
      view.image.rows.forEach((row, index) => {
        for (const match of row.matchAll(every)) cover(index * view.columns + match.index, match[0].length);
      });
    } else {
      const { address, text } = locate(view, mask);
      cover(address, text.length);
    }
  }
  const row = (index: number): string => cells.slice(index * view.columns, (index + 1) * view.columns).join('');
  return view.image.rows
    .map((_, index) => row(index).trimEnd())
    .join('\n')
    .trimEnd();
}

/** `row`, with a mask wherever `line` has one. */
export function maskedLike(row: string, line = ''): string {
  return row.replace(/[^]/g, (character, at: number) => (line[at] === MASK ? MASK : character));
}
