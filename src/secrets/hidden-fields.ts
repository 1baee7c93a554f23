import { ATTRIBUTE_TYPE } from '../devices/3270/datastream/attributes.js';
import { ATTRIBUTE, ORDER } from '../devices/3270/datastream/codes.js';
import { codeOf, isAttribute, isNull, type Buffer3270, type Cell } from '../devices/3270/display/buffer.js';
import type { Piece } from '../devices/3270/notation/pieces.js';
import type { CodePage } from '../devices/shared/code-page.js';
import { has } from '../devices/shared/tables.js';
import type { Redactor } from './redactor.js';

const PRIVATE_USE = 0xe000;

/** The first position of each non-display field. */
export function hiddenStarts(buffer: Buffer3270): number[] {
  return buffer.fields().flatMap((at) => (has(buffer.cells[at], ATTRIBUTE.hidden) ? [buffer.step(at)] : []));
}

/** One character to a cell. A code with no graphic gets a character of its own, so that it can still be matched. */
export function textOfCells(cells: Iterable<Cell>, codePage: CodePage): string {
  return Array.from(cells, (cell) => {
    if (isAttribute(cell) || isNull(cell)) return ' ';
    return codePage.character(codeOf(cell)) ?? String.fromCharCode(PRIVATE_USE + codeOf(cell));
  }).join('');
}

/** Tells a redactor what non-display fields hold. */
export class HiddenFields {
  constructor(
    readonly redactor: Redactor,
    private readonly codePage: CodePage,
  ) {}

  /** `typed` is false for text that only the host has put there. */
  add(cells: Iterable<Cell>, typed = false): void {
    const text = textOfCells(cells, this.codePage);
    for (const phrase of [...text.split(/ {2,}/), ...(typed ? [text] : [])]) {
      // A field may be padded with blanks, underscores or dots, which an echo lacks.
      for (const secret of [phrase.trim(), phrase.replace(/^[ _.]+|(?<![ _.])[ _.]+$/g, '')]) {
        this.redactor.add(secret, !typed || new Set(secret.replaceAll(' ', '')).size === 1);
      }
    }
  }

  addFields(buffer: Buffer3270): void {
    for (const start of hiddenStarts(buffer)) {
      const cells = buffer.restOfField(start).map((at) => buffer.cells[at]);
      this.add(cells, buffer.isInput(start) && has(buffer.attributeOf(start), ATTRIBUTE.mdt));
    }
  }

  /** Adds the text that comes straight after each non-display attribute. True if the last attribute is such a one. */
  addPieces(pieces: Piece[]): boolean {
    let hidden = false;
    for (const { part, bytes } of pieces) {
      if (part === 'text' && hidden) this.add(bytes);
      if (part !== 'order') continue;
      if (bytes[0] === ORDER['set-buffer-address'].code) hidden = false;
      if (bytes[0] === ORDER['start-field'].code) hidden = has(bytes[1], ATTRIBUTE.hidden);
      if (bytes[0] === ORDER['start-field-extended'].code) {
        const at = bytes.findLastIndex(
          (type, index) => index % 2 === 0 && index > 0 && type === ATTRIBUTE_TYPE.field.code,
        );
        hidden = at > 0 && has(bytes[at + 1], ATTRIBUTE.hidden);
      }
    }
    return hidden;
  }
}
