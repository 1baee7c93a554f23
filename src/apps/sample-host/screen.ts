import type { Dialogue } from '../../net/transfer/host.js';
import { Panel, type Answer, type Content, type Field } from '../../panels/index.js';

export const FORMAT = { rows: 24, columns: 80 };
export const EXIT_HELP = 'PF9 MENU  PF12 SIGN OFF';

/** One step of the dialogue: what the terminal shows, and what follows from the operator's answer. */
export interface Screen {
  panel: Panel;
  content?: Content;
  /** What the host goes on to show by itself, unless the operator leaves first. */
  next?: { afterMs: number; screen: Screen };
  /** The answer's text has no blanks at either end. Undefined if the key means nothing here. */
  answer(answer: Answer): Screen | Complaint | Program | undefined;
}

/** Takes over the line, until it has a screen to show. */
export interface Program {
  program(extended: boolean): Dialogue<Screen>;
}

/** An error message, written over the panel that is showing. */
export interface Complaint {
  error: string;
  /** The input field at fault, which takes the cursor. */
  field?: string;
  /** What else to change, such as a field to erase. */
  content?: Content;
}

export function text(row: number, column: number, words: string): Field<never> {
  return { row, column, text: words, protected: true };
}

export function title(row: number, column: number, words: string): Field<never> {
  return { ...text(row, column, words), display: 'intensified', colour: 'yellow' };
}

export function output(name: string, row: number, column: number, length?: number): Field {
  return { name, row, column, length, protected: true, colour: 'turquoise' };
}

/** A bright label, and the field that follows it. */
export function labelled(row: number, column: number, label: string, field: Partial<Field>): Field[] {
  return [
    { ...text(row, column, label), display: 'intensified' },
    { row, column: column + label.length + 1, ...field },
  ];
}

export function input(name: string, length: number): Partial<Field> {
  return { name, length, upperCase: true, highlight: 'underscore' };
}

/** Every panel has its message in row 23, and its keys in row 24. */
export function framed(keys: string, fields: Field[]): Panel {
  return new Panel(FORMAT, [...fields, { ...output('message', 23, 1), display: 'intensified' }, text(24, 1, keys)]);
}
