import { cloneElement, toChildArray, type VNode } from 'preact';
import { render } from 'preact-render-to-string';
import { counted, visible, visibleCells } from '../../base/text.js';
import type { Picture } from '../../devices/3250/picture.js';
import { withoutTrailingBlanks, type PaperImage } from '../../devices/3270/paper-image.js';
import type { ScreenImage } from '../../devices/3270/screen-image.js';
import { PaperView } from '../../harness/report/html/paper.js';
import { PictureSvg } from '../../harness/report/picture-svg.js';
import { ScreenSvg } from '../../harness/report/screen-svg.js';
import { plot } from './plot.js';

export type Drawing = { screen: ScreenImage } | { paper: PaperImage } | { picture: Picture };

/** Every line is a comment of the notation, so a listing with its drawing still reads back. */
export function drawingText(drawing: Drawing): string {
  return linesOf(drawing)
    .map((line) => `${`# ${line}`.trimEnd()}\n`)
    .join('');
}

function linesOf(drawing: Drawing): string[] {
  if ('screen' in drawing) {
    const { rows, cursor } = drawing.screen;
    const cells = rows.map((row) => visibleCells(row).join(''));
    return [...framed(cells), `The cursor is at row ${cursor.row} column ${cursor.column}.`];
  }
  if ('picture' in drawing) {
    const { lines, points, characters } = drawing.picture;
    const counts = [
      counted(lines.length, 'line'),
      counted(points.length, 'point'),
      counted(characters.length, 'character'),
    ];
    return [...framed(plot(drawing.picture)), `${counts.join(', ')}.`];
  }
  const text = withoutTrailingBlanks(drawing.paper.text);
  if (!text) return ['Nothing is printed.'];
  return text.split('\f').flatMap((form, index) => [
    ...(index > 0 ? ['+- forms feed'] : []),
    ...form
      .replace(/\n$/, '')
      .split('\n')
      .map((line) => `|${visible(line)}`),
  ]);
}

function framed(rows: string[]): string[] {
  const edge = `+${'-'.repeat([...rows[0]].length)}+`;
  return [edge, ...rows.map((row) => `|${row}|`), edge];
}

export function drawingSvg(drawing: Drawing): string {
  // Preact escapes for HTML, which allows these three characters in text. XML does not.
  return markupOf(drawing).replaceAll(']]>', ']]&gt;');
}

function markupOf(drawing: Drawing): string {
  if ('screen' in drawing) return `${render(<ScreenSvg screen={drawing.screen} />)}\n`;
  if ('picture' in drawing) return `${render(<PictureSvg picture={drawing.picture} />)}\n`;
  // In a report, the paper is a figure: its picture, then a caption.
  const [picture] = toChildArray(PaperView(drawing).props.children);
  return `${render(cloneElement(picture as VNode, { xmlns: 'http://www.w3.org/2000/svg' }))}\n`;
}
