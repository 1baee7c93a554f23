import type { COLOURS } from '../../generated/3270/colours.js';

/** What a display shows, as plain data: steps check it, results store it and reports draw it. */
export interface ScreenImage {
  /** One string to a row, one character to a position. Nulls, attributes and hidden text are blanks. */
  rows: string[];
  cursor: Position;
  /** In buffer order, covering the whole screen. Absent when a target cannot tell. */
  looks?: LookRun[];
  /** `cursor-look`. */
  cursorLook?: CursorLook;
  /** `information-area`: the symbols under the screen, from left to right. */
  area?: AreaSymbol[];
}

export interface CursorLook {
  shape: 'underscore' | 'rectangle' | 'hidden';
  blink: boolean;
}

/** A symbol of the operator information area (GA33-1575 Figure A-2). */
export interface AreaSymbol {
  /** As the figure has it, with any number that goes with it: "Go Elsewhere", "Printer Busy 02". */
  name: string;
  /** Of its first character, counted from 1. */
  location: number;
  /** One character to a location. */
  text: string;
}

/** Rows and columns count from 1. */
export interface Position {
  row: number;
  column: number;
}

export interface Size {
  rows: number;
  columns: number;
}

export type Colour = (typeof COLOURS)[number]['name'];
export type Highlight = 'blink' | 'reverse' | 'underscore';

export interface Look {
  /** Of the character, before any reverse video. */
  colour: Colour;
  intensified: boolean;
  background?: Colour;
  highlight?: Highlight;
  /** DUP or FM, in dual case. */
  overscore?: boolean;
  /** Field outlining, in the default colour: lines along a character's position, or through that of an attribute. */
  lines?: 'under' | 'over' | 'over-and-under' | 'vertical';
  /**
   * A programmed symbol, shown in place of the character: one string to a row of dots. A dot is `.` if unlit, `#` if
   * lit in `colour`, or the initial of one of the seven colours if its planes decide that.
   */
  dots?: string[];
}

/** `length` consecutive positions that look alike. */
export interface LookRun extends Look {
  length: number;
}

export function positionOf(address: number, columns: number): Position {
  return { row: Math.floor(address / columns) + 1, column: (address % columns) + 1 };
}

export function addressOf({ row, column }: Position, columns: number): number {
  return (row - 1) * columns + column - 1;
}

export function sizeOf(image: ScreenImage): Size {
  return { rows: image.rows.length, columns: image.rows[0].length };
}

export function lookAt(looks: LookRun[], address: number): Look | undefined {
  let end = 0;
  return looks.find((run) => address < (end += run.length));
}

/** The operator information area as one more row of the screen. */
export function areaRow(area: AreaSymbol[], columns: number): string {
  return area.reduce((row, { location, text }) => row.padEnd(location - 1) + text, '').padEnd(columns);
}
