import type { VNode } from 'preact';
import { visible, visibleCells } from '../../base/text.js';
import type { AreaSymbol, Colour, Look, LookRun, Position, ScreenImage } from '../../devices/3270/screen-image.js';
import { byName } from '../../devices/shared/tables.js';
import { COLOURS } from '../../generated/3270/colours.js';
import { AREA_SYMBOLS } from '../../generated/station/area-symbols.js';

export const CELL = { width: 10, height: 20, baseline: 15 };
const MARGIN = 14;
const STATUS_HEIGHT = 28;
const AREA_COLUMNS = 80;
const DEFAULT_LOOK: Look = { colour: 'green', intensified: false };
const GLASS = '#040705';
const FONT = { 'font-family': 'Menlo,Consolas,monospace', 'font-size': 16 };
/** All that can be shown for a target that says only that its keyboard is locked. */
const DO_NOT_ENTER: AreaSymbol = {
  name: 'Do Not Enter',
  location: byName(AREA_SYMBOLS)['do-not-enter'].location,
  text: 'X',
};
const DIFFERENCE = '#ffb02e';

const PHOSPHORS: Record<Colour, { normal: string; intensified: string }> = {
  blue: { normal: '#7890f0', intensified: '#a9baff' },
  red: { normal: '#f0463c', intensified: '#ff7b70' },
  pink: { normal: '#e667d8', intensified: '#ff9cf3' },
  green: { normal: '#2fd158', intensified: '#8dffa6' },
  turquoise: { normal: '#3fd0d0', intensified: '#94ffff' },
  yellow: { normal: '#dcd63c', intensified: '#ffff85' },
  white: { normal: '#d4d8d4', intensified: '#ffffff' },
  'neutral-black': { normal: GLASS, intensified: GLASS },
  black: { normal: '#000000', intensified: '#000000' },
  'deep-blue': { normal: '#3548e0', intensified: '#5f70ff' },
  orange: { normal: '#f09a28', intensified: '#ffbc62' },
  purple: { normal: '#a558e8', intensified: '#c78cff' },
  'pale-green': { normal: '#98e098', intensified: '#c4ffc4' },
  'pale-turquoise': { normal: '#a0dcdc', intensified: '#ccffff' },
  grey: { normal: '#909490', intensified: '#b8bcb8' },
  'bright-white': { normal: '#ffffff', intensified: '#ffffff' },
};

/** Consecutive positions of one row that look alike. */
interface Span {
  look: Look;
  cells: string[];
  x: number;
  y: number;
}

function spansOf(rows: string[][], columns: number, looks: LookRun[] = []): Span[] {
  const spans: Span[] = [];
  let [run, end] = [-1, 0];
  rows.forEach((cells, row) =>
    cells.forEach((character, column) => {
      while (run < looks.length && row * columns + column >= end) end += looks[++run]?.length ?? 0;
      const look = looks[run] ?? DEFAULT_LOOK;
      if (column === 0 || spans[spans.length - 1].look !== look)
        spans.push({ look, cells: [], ...cornerOf({ row: row + 1, column: column + 1 }) });
      spans[spans.length - 1].cells.push(character);
    }),
  );
  return spans;
}

/** A results file may name a colour that we lack. */
function phosphor(colour: Colour, intensified = false): string {
  const { normal, intensified: bright } = Object.hasOwn(PHOSPHORS, colour) ? PHOSPHORS[colour] : PHOSPHORS.green;
  return intensified ? bright : normal;
}

function Text({ span: { look, cells, x, y }, ink }: { span: Span; ink: string }): VNode | null {
  // One blank keeps words apart for search and copying; SVG would collapse a second.
  const first = cells.findIndex((character) => character !== ' ');
  if (first < 0) return null;
  const shown = [...cells.keys()].filter((at) => cells[at] !== ' ' || (at > first && (cells[at + 1] ?? ' ') !== ' '));
  return (
    <text
      x={shown.map((at) => x + at * CELL.width).join(' ')}
      y={y + CELL.baseline}
      fill={ink}
      font-weight={look.intensified ? 'bold' : undefined}
    >
      {shown.map((at) => cells[at]).join('')}
    </text>
  );
}

/** A programmed symbol in each position of the span, one square to a dot, stretched to fill the cell. */
function Dots({ span: { cells, x, y }, dots, ink }: { span: Span; dots: string[]; ink: string }): VNode {
  const width = dots[0].length;
  const paths = new Map<string, string>();
  dots.forEach((row, down) => {
    for (const { 0: lit, index } of row.repeat(cells.length).matchAll(/([^.])\1*/g)) {
      const mix = COLOURS.find(({ name }) => name[0] === lit[0]);
      const fill = mix ? phosphor(mix.name) : ink;
      paths.set(fill, `${paths.get(fill) ?? ''}M${index} ${down}h${lit.length}v1h-${lit.length}z`);
    }
  });
  return (
    <g class="symbol" transform={`translate(${x} ${y}) scale(${CELL.width / width} ${CELL.height / dots.length})`}>
      {[...paths].map(([fill, d]) => (
        <path fill={fill} d={d} />
      ))}
    </g>
  );
}

function Blink(): VNode {
  return <animate attributeName="opacity" values="1;0.3" dur="1.2s" calcMode="discrete" repeatCount="indefinite" />;
}

/** A horizontal line runs half a cell past each end, to meet the vertical lines in the attribute positions. */
function Outlining({ span: { look, cells, x, y } }: { span: Span }): VNode {
  const half = CELL.width / 2;
  const across = (top: number): string => `M${x - half} ${top}h${(cells.length + 1) * CELL.width}`;
  const d = [
    look.lines === 'vertical' && cells.map((_, at) => `M${x + half + at * CELL.width} ${y}v${CELL.height}`).join(''),
    look.lines?.includes('over') && across(y),
    look.lines?.includes('under') && across(y + CELL.height),
  ];
  return <path class="outlining" d={d.filter(Boolean).join('')} stroke={phosphor(DEFAULT_LOOK.colour)} fill="none" />;
}

function SpanSvg({ span }: { span: Span }): VNode {
  const { look, x, y } = span;
  const width = span.cells.length * CELL.width;
  const colour = phosphor(look.colour, look.intensified);
  const background = look.background && phosphor(look.background);
  const [ink, ground] = look.highlight === 'reverse' ? [background ?? GLASS, colour] : [colour, background];
  const marks = look.dots ? <Dots span={span} dots={look.dots} ink={ink} /> : <Text span={span} ink={ink} />;
  return (
    <>
      {ground && <rect class="ground" x={x} y={y} width={width} height={CELL.height} fill={ground} />}
      {look.highlight === 'underscore' && (
        <rect class="underscore" x={x} y={y + CELL.height - 2} width={width} height="1" fill={ink} />
      )}
      {look.overscore && <rect class="overscore" x={x + 1} y={y + 1} width={width - 2} height="1" fill={ink} />}
      {look.lines && <Outlining span={span} />}
      {look.highlight === 'blink' ? (
        <g class="blink">
          <Blink />
          {marks}
        </g>
      ) : (
        marks
      )}
    </>
  );
}

function cornerOf({ row, column }: Position): { x: number; y: number } {
  return { x: (column - 1) * CELL.width, y: (row - 1) * CELL.height };
}

/** A rectangle lets the character under it show. */
function Cursor({ screen: { cursor, cursorLook } }: { screen: ScreenImage }): VNode | null {
  if (cursorLook?.shape === 'hidden') return null;
  const { x, y } = cornerOf(cursor);
  const [height, opacity] = cursorLook?.shape === 'rectangle' ? [CELL.height, 0.45] : [3, undefined];
  return (
    <rect
      class="cursor"
      x={x}
      y={y + CELL.height - height}
      width={CELL.width}
      height={height}
      fill="#fff"
      fill-opacity={opacity}
    >
      {cursorLook?.blink && <Blink />}
    </rect>
  );
}

function columnsOf(rows: string[][]): number {
  return Math.max(0, ...rows.map((row) => row.length));
}

/** The positions and the cursor, from 0,0. */
export function ScreenCells({ screen }: { screen: ScreenImage }): VNode {
  const rows = screen.rows.map(visibleCells);
  return (
    <g {...FONT}>
      {spansOf(rows, columnsOf(rows), screen.looks).map((span) => (
        <SpanSvg span={span} />
      ))}
      <Cursor screen={screen} />
    </g>
  );
}

/** One row, from 0,0. Each symbol has its name as a tooltip. */
export function InformationArea({ area }: { area: AreaSymbol[] }): VNode {
  return (
    <g class="area" {...FONT}>
      {area.map(({ name, location, text }) => (
        <g>
          <title>{visible(name)}</title>
          <Text
            span={{ look: DEFAULT_LOOK, cells: visibleCells(text), ...cornerOf({ row: 1, column: location }) }}
            ink={location === DO_NOT_ENTER.location ? PHOSPHORS.white.intensified : PHOSPHORS.blue.normal}
          />
        </g>
      ))}
    </g>
  );
}

function StatusLine(props: { top: number; width: number; screen: ScreenImage; locked?: boolean }): VNode {
  const { top, width, screen, locked } = props;
  const y = top + STATUS_HEIGHT - 4;
  return (
    <g fill={PHOSPHORS.blue.normal} {...FONT}>
      <rect y={top + 4} width={width} height="1" />
      <g transform={`translate(0 ${y - CELL.baseline})`}>
        <InformationArea area={screen.area ?? (locked ? [DO_NOT_ENTER] : [])} />
      </g>
      <text x={width} y={y} text-anchor="end">
        {[screen.cursor.row, screen.cursor.column].map((each) => String(each).padStart(3, '0')).join('/')}
      </text>
    </g>
  );
}

export interface ScreenProps {
  screen: ScreenImage;
  keyboardLocked?: boolean;
  /** The position to outline. */
  difference?: Position;
}

/** Needs no style sheet. Every character is placed by itself, so the grid holds in any font. */
export function ScreenSvg({ screen, keyboardLocked, difference }: ScreenProps): VNode {
  const rows = screen.rows.map(visibleCells);
  const columns = columnsOf(rows);
  // The information area is 80 locations wide, even under a screen of 40 columns.
  const width = Math.max(columns, screen.area ? AREA_COLUMNS : 0) * CELL.width;
  const height = rows.length * CELL.height;
  const glass = { x: -MARGIN, y: -MARGIN, width: width + 2 * MARGIN, height: height + STATUS_HEIGHT + 2 * MARGIN };
  const outline = difference && cornerOf(difference);
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`${glass.x} ${glass.y} ${glass.width} ${glass.height}`}
      width={glass.width}
      role="img"
      aria-label={`Screen of ${rows.length} rows by ${columns} columns`}
    >
      <rect {...glass} rx="10" fill={GLASS} />
      <ScreenCells screen={screen} />
      {outline && (
        <rect
          class="difference"
          x={outline.x - 1}
          y={outline.y - 1}
          width={CELL.width + 2}
          height={CELL.height + 2}
          fill="none"
          stroke={DIFFERENCE}
          stroke-width="1.5"
        />
      )}
      <StatusLine top={height} width={width} screen={screen} locked={keyboardLocked} />
    </svg>
  );
}
