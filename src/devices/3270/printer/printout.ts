import { FORMATS } from '../../../generated/printer/formats.js';
import { has } from '../../shared/tables.js';
import type { Address } from '../datastream/address.js';
import { ATTRIBUTE, CONTROL, WCC } from '../datastream/codes.js';
import { codeOf, isAttribute, isNull, type Buffer3270, type Cell } from '../display/buffer.js';

/** A character to print, with the attribute of its field. */
export interface Printable {
  cell: Cell;
  attribute: Cell;
}

/** One sweep of the print head from the left margin. */
export interface PrintLine {
  /** The forms are fed before it. */
  formsFeed: boolean;
  /** One to a print position; undefined for a space. */
  positions: (Printable | undefined)[];
  /** What follows it. `forms-feed` is left to the next pass. With none, the paper stays as it was. */
  end?: 'line-feed' | 'carriage-return' | 'forms-feed';
}

export interface Platen {
  /** The maximum print position. */
  width: number;
  /** Without page length control, no FF is valid. */
  feedsForms: boolean;
}

const NL = CONTROL['new-line'].code;
const EM = CONTROL['end-of-message'].code;
const CR = CONTROL['carriage-return'].code;
const FF = CONTROL['forms-feed'].code;
const PRINTER_ORDERS: number[] = [NL, EM, CR, FF];

/** Scans a buffer into print lines. GA33-1575 chapter 4. */
export class Printout {
  private address: Address = 0;
  /** The last pass ended in a CR, so the line under the print head is not empty. */
  private returned = false;
  /** Undefined in an unformatted printout. */
  private readonly lineLength?: number;

  constructor(
    private readonly buffer: Buffer3270,
    wcc: number,
    /** An FF is valid only in the first print position. GA23-0059 p. 8-4 has it valid in any. */
    private readonly period: boolean,
  ) {
    this.lineLength = FORMATS.find((format) => has(wcc, WCC[format.wcc]))?.length;
  }

  get done(): boolean {
    return this.address === this.buffer.size;
  }

  restart(): void {
    this.address = 0;
  }

  /** The next pass that moves the paper or the print head. Undefined if the buffer has none. */
  next(platen: Platen): PrintLine | undefined {
    const pass = this.skipSuppressed(platen);
    this.returned = pass?.end === 'carriage-return';
    // Look ahead, so that the printout ends with its last line and not after the nulls that follow it.
    const { address } = this;
    if (this.skipSuppressed(platen)) this.address = address;
    return pass;
  }

  private skipSuppressed(platen: Platen): PrintLine | undefined {
    while (!this.done) {
      const pass = this.scan(platen);
      if (pass.end) return pass;
    }
    return undefined;
  }

  private scan({ width, feedsForms }: Platen): PrintLine {
    const { buffer, lineLength } = this;
    // p. 4-2: a line that runs to its end gets a line feed only if it holds something that prints, if only as a space.
    const pass: PrintLine = { formsFeed: false, positions: [], end: this.returned ? 'line-feed' : undefined };
    const stop = Math.min(buffer.size, this.address + width, this.endOfLine());
    let attribute = buffer.attributeOf(this.address);
    while (this.address < stop) {
      const cell = buffer.cells[this.address++];
      if (isAttribute(cell)) attribute = cell;
      const code = isAttribute(cell) ? undefined : codeOf(cell);
      const atMargin = pass.positions.length === 0;
      const prints = code !== undefined && !isNull(cell) && !has(attribute, ATTRIBUTE.hidden);
      if (prints && !lineLength) {
        if (code === NL) return { ...pass, end: 'line-feed' };
        if (code === CR) return { ...pass, end: 'carriage-return' };
        if (code === EM) {
          this.address = buffer.size;
          return { ...pass, end: atMargin ? undefined : 'line-feed' };
        }
      }
      if (code === FF && atMargin && feedsForms) pass.formsFeed = true;
      else if (code === FF && feedsForms && !this.period) {
        // It becomes the first print position of the next pass.
        this.address--;
        return { ...pass, end: 'forms-feed' };
      }
      if (prints || pass.formsFeed) pass.end = 'line-feed';
      pass.positions.push(prints && !PRINTER_ORDERS.includes(code) ? { cell, attribute } : undefined);
    }
    return pass;
  }

  private endOfLine(): Address {
    const { address, lineLength } = this;
    return lineLength ? address - (address % lineLength) + lineLength : Infinity;
  }
}
