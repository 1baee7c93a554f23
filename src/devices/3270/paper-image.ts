/** What a printer has printed, as plain data: steps check it, results store it and reports draw it. */
export interface PaperImage {
  /** The characters in the order printed, with \n for a line feed, \r for a carriage return and \f for a forms feed. */
  text: string;
  /** Where each character fell, and how it looks. Absent when a target cannot tell. */
  runs?: PrintRun[];
}

export type Ink = 'black' | 'blue' | 'red' | 'green';

/** One character as printed. */
export interface Glyph {
  text: string;
  ink: Ink;
  underscore: boolean;
  /** A programmed symbol, printed in place of the character: one string to a row, each dot a value of `DOT`. */
  dots?: string[];
}

/** `ink` is the ink of the glyph. The others are for a dot whose colour planes decide its ink. */
export const DOT = { none: '.', ink: '#', black: 'k', blue: 'b', red: 'r', green: 'g' };

export const plainGlyph = (text: string): Glyph => ({ text, ink: 'black', underscore: false });

/** Characters side by side that look alike, or one programmed symbol. Pages, lines and columns count from 1. */
export interface PrintRun extends Glyph {
  page: number;
  line: number;
  column: number;
}

/** Blanks at the end of a line leave no mark, so paper cannot show whether they were printed. */
export function withoutTrailingBlanks(text: string): string {
  return text.replace(/(?<! ) +(?=[\n\r\f]|$)/g, '');
}
