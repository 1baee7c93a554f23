import { visible } from '../base/text.js';
import { ATTRIBUTE } from '../devices/3270/datastream/codes.js';
import type { Display } from '../devices/3270/display/display.js';
import { shownText } from '../devices/3270/display/text.js';
import { positionOf, type Position, type ScreenImage } from '../devices/3270/screen-image.js';
import { has } from '../devices/shared/tables.js';

export interface Field {
  /** Of the position after its attribute, from 0. */
  address: number;
  /** As it shows, one character to a position. */
  text: string;
  protected: boolean;
  hidden: boolean;
}

/** In buffer order. An unformatted screen has none. */
export function fieldsOf(display: Display, shown = display.image().rows.join('')): Field[] {
  const { buffer } = display;
  const attributes = buffer.fields();
  return attributes.map((attribute, index) => ({
    address: buffer.step(attribute),
    text:
      shown.slice(attribute + 1, attributes[index + 1]) +
      (index === attributes.length - 1 ? shown.slice(0, attributes[0]) : ''),
    protected: has(buffer.cells[attribute], ATTRIBUTE.protected),
    hidden: has(buffer.cells[attribute], ATTRIBUTE.hidden),
  }));
}

export const describePosition = ({ row, column }: Position): string => `row ${row} column ${column}`;

/** A screen at one moment, in which things are looked for. */
export class View {
  readonly columns: number;

  constructor(
    readonly image: ScreenImage,
    readonly fields: Field[] = [],
    /** Every position, so that an offset in it is a buffer address. */
    readonly text = image.rows.join(''),
  ) {
    this.columns = image.rows[0].length;
  }

  /** Its image has no looks, which take far longer to work out than all the rest. */
  static of(display: Display): View {
    const { buffer, codePage } = display;
    const { columns, size, cursor } = buffer;
    const text = shownText(buffer, codePage);
    const rows: string[] = [];
    for (let at = 0; at < size; at += columns) rows.push(text.slice(at, at + columns));
    return new View({ rows, cursor: positionOf(cursor, columns) }, fieldsOf(display, text), text);
  }

  positionOf(address: number): Position {
    return positionOf(address % this.text.length, this.columns);
  }

  /** The address of the first position of the row that holds `address`. */
  rowStart(address: number): number {
    return address - (address % this.columns);
  }

  /** How far `address` is past `start`, with wrap. */
  offset(start: number, address: number): number {
    return (address - start + this.text.length) % this.text.length;
  }

  /** Undefined at an attribute, and on an unformatted screen. */
  fieldAt(address: number): Field | undefined {
    return this.fields.find((field) => this.offset(field.address, address) < field.text.length);
  }

  /** Text may run on into the next row. A pattern sees one line to a row, with or without its trailing blanks. */
  shows(sought: string | RegExp): boolean {
    if (typeof sought === 'string') return this.text.includes(sought);
    const pattern = new RegExp(sought.source, `${sought.flags.replace(/[gmy]/g, '')}m`);
    const { rows } = this.image;
    return pattern.test(rows.join('\n')) || pattern.test(rows.map((row) => row.trimEnd()).join('\n'));
  }
}

export const describeSought = (sought: string | RegExp): string =>
  typeof sought === 'string' ? `"${sought}"` : String(sought);

/** The rows that are not blank, each after its number. Several lines, with no line feed after the last. */
export function screenText({ rows, cursor }: ScreenImage): string {
  const lines = rows.flatMap((row, index) =>
    row.trim() ? [`  ${String(index + 1).padStart(3)} |${visible(row.trimEnd())}`] : [],
  );
  const heading = `  Screen${lines.length > 0 ? '' : ' (blank)'}, with the cursor at ${describePosition(cursor)}:`;
  return [heading, ...lines].join('\n');
}
