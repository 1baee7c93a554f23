import { visibleCells } from '../../base/text.js';
import { EDGE } from '../../devices/3250/codes.js';
import type { Picture, Point } from '../../devices/3250/picture.js';

/** A column is as wide as a character of the basic size, so such text reads as text. */
const COLUMNS = 74;
const ROWS = 37;

/** A rough picture in characters, one string to a row. */
export function plot({ lines, points, characters }: Picture): string[] {
  const grid = Array.from({ length: ROWS }, () => new Array<string>(COLUMNS).fill(' '));
  const mark = ({ x, y }: Point, character: string): void => {
    if (Math.min(x, y) < 0 || Math.max(x, y) > EDGE) return;
    grid[Math.round(((EDGE - y) * (ROWS - 1)) / EDGE)][Math.round((x * (COLUMNS - 1)) / EDGE)] = character;
  };
  for (const { from, to } of lines) {
    const [across, up] = [to.x - from.x, to.y - from.y];
    const stroke =
      Math.abs(across) > 2 * Math.abs(up)
        ? '-'
        : Math.abs(up) > 2 * Math.abs(across)
          ? '|'
          : across * up > 0
            ? '/'
            : '\\';
    for (let step = 0; step <= COLUMNS; step++) {
      mark({ x: from.x + (across * step) / COLUMNS, y: from.y + (up * step) / COLUMNS }, stroke);
    }
  }
  for (const point of points) mark(point, '.');
  for (const each of characters) mark(each, visibleCells(each.character)[0]);
  return grid.map((row) => row.join(''));
}
