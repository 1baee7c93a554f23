import type { VNode } from 'preact';
import { counted, visibleCells } from '../../../base/text.js';
import { DOT, plainGlyph, type Ink, type PaperImage, type PrintRun } from '../../../devices/3270/paper-image.js';
import { Paper } from '../../../devices/3270/printer/paper.js';

const CELL = { width: 7, height: 15 };
const TRACTOR = 24;
const MARGIN = TRACTOR + 28;
const COLUMNS = { least: 80, most: 140 };
const MOST_LINES = 72;
const MOST_CHARACTERS = 50_000;
/** The listing shows at least this many lines of each form. */
const LEAST_LINES = 3;
const INKS: Record<Ink, string> = { black: '#1b1b1b', blue: '#1747b5', red: '#c2231a', green: '#12752f' };
const STOCK = { white: '#fdfdf8', band: '#dcefd9', rule: '#7fa982' };

/** A line of the listing, and the line of a form that it shows. */
interface Row {
  page: number;
  line: number;
  runs: PrintRun[];
}

/** For a target that gives only text: where it would fall on forms of unknown length. */
function layOut(text: string): PrintRun[] {
  const paper = new Paper(0);
  for (const piece of text.slice(0, MOST_CHARACTERS).split(/([\n\r\f])/)) {
    if (piece === '\n') paper.lineFeed();
    else if (piece === '\f') paper.formsFeed();
    else if (piece !== '\r') paper.print(Array.from(piece, plainGlyph));
  }
  return paper.image().runs ?? [];
}

/** Each form down to its last printed line, as far as the listing has room. */
function rowsOf(runs: PrintRun[]): Row[] {
  const rows: Row[] = [];
  const lastPage = runs.at(-1)?.page ?? 1;
  for (let page = 1; page <= lastPage && rows.length < MOST_LINES; page++) {
    const onPage = runs.filter((run) => run.page === page);
    const depth = Math.max(onPage.at(-1)?.line ?? 0, LEAST_LINES);
    for (let line = 1; line <= depth && rows.length < MOST_LINES; line++) {
      rows.push({ page, line, runs: onPage.filter((run) => run.line === line) });
    }
  }
  return rows;
}

function Dots({ dots, ink, x }: { dots: string[]; ink: Ink; x: number }): VNode {
  const [width, height] = [CELL.width / dots[0].length, (CELL.height - 4) / dots.length];
  const inkOf = (dot: string): Ink => (Object.keys(INKS) as Ink[]).find((each) => DOT[each] === dot) ?? ink;
  const marks = dots.flatMap((row, down) =>
    [...row].map(
      (dot, across) =>
        dot !== DOT.none && (
          <rect x={x + across * width} y={1 + down * height} width={width} height={height} fill={INKS[inkOf(dot)]} />
        ),
    ),
  );
  return <>{marks}</>;
}

function Run({ run: { text, column, ink, underscore, dots } }: { run: PrintRun }): VNode {
  const cells = visibleCells(text).slice(0, COLUMNS.most);
  const x = MARGIN + (column - 1) * CELL.width;
  return (
    <g fill={INKS[ink]}>
      {dots?.length ? (
        <Dots dots={dots} ink={ink} x={x} />
      ) : (
        <text x={cells.map((_, index) => x + index * CELL.width).join(' ')} y={CELL.height - 4} style="white-space:pre">
          {cells.join('')}
        </text>
      )}
      {underscore && <rect x={x} y={CELL.height - 2.5} width={cells.length * CELL.width} height={1} />}
    </g>
  );
}

/** Bands are three lines deep, as on stock ruled at six lines to the inch. */
function Line({ row: { page, line, runs }, index, width }: { row: Row; index: number; width: number }): VNode {
  const banded = Math.floor((line - 1) / 3) % 2 === 0;
  return (
    <g transform={`translate(0 ${index * CELL.height})`}>
      {banded && <rect x={TRACTOR} width={width - 2 * TRACTOR} height={CELL.height} fill={STOCK.band} />}
      {page > 1 && line === 1 && (
        <path d={`M0 0H${width}`} stroke={STOCK.rule} stroke-dasharray="5 3" stroke-width={2} />
      )}
      {index % 2 === 0 &&
        [TRACTOR / 2, width - TRACTOR / 2].map((x) => (
          <circle cx={x} cy={CELL.height / 2} r={3.5} fill="none" stroke={STOCK.rule} />
        ))}
      <text x={MARGIN - 8} y={CELL.height - 4} font-size={8} text-anchor="end" fill={STOCK.rule}>
        {line}
      </text>
      {runs.map((run) => (
        <Run run={run} />
      ))}
    </g>
  );
}

/** The paper as a listing on green-bar stock. What is overprinted is drawn over what was there. */
export function PaperView({ paper }: { paper: PaperImage }): VNode {
  const runs = paper.runs ?? layOut(paper.text);
  const rows = rowsOf(runs);
  const shown = rows.flatMap((row) => row.runs);
  const widest = shown.reduce((most, run) => Math.max(most, run.column - 1 + run.text.length), COLUMNS.least);
  const [width, height] = [2 * MARGIN + Math.min(widest, COLUMNS.most) * CELL.width, rows.length * CELL.height];
  return (
    <figure class="listing-paper">
      <svg viewBox={`0 0 ${width} ${height}`} width={width} font-family="monospace" font-size={11.6}>
        <title>The paper</title>
        <rect width={width} height={height} fill={STOCK.white} stroke={STOCK.rule} />
        {rows.map((row, index) => (
          <Line row={row} index={index} width={width} />
        ))}
      </svg>
      <figcaption class="aside">
        {runs.length === 0 ? 'The paper is blank.' : `The paper: ${counted(runs[runs.length - 1].page, 'form')}.`}
        {shown.length < runs.length && ' The rest of it is in results.json.'}
      </figcaption>
    </figure>
  );
}
