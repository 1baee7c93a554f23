import { ATTRIBUTE_TYPE, DEFAULT_VALUE } from '../devices/3270/datastream/attributes.js';
import { ATTRIBUTE } from '../devices/3270/datastream/codes.js';
import { codeOf, inherited, isAttribute, isEscaped, isNull } from '../devices/3270/display/buffer.js';
import type { Display } from '../devices/3270/display/display.js';
import { has } from '../devices/shared/tables.js';
import { quoted, type ScenarioWriter } from './writer.js';

/** Stands for a position that is not checked. */
const GAP = '\0';
/** A step's string cannot hold every backslash, and the others are shown in various ways. */
const AWKWARD = /[\\\u00A0\u00AD]/;
/** Of the APL set, emulators agree on these. */
const BOX_DRAWING = /[\u2500-\u257F]/;

/** Checks of the reference emulator's screen. After the first, they cover only the rows that have changed. */
export class ScreenChecks {
  private checked: string[] = [];

  constructor(private readonly writer: ScenarioWriter) {}

  /** Every row is checked next time. */
  forget(): void {
    this.checked = [];
  }

  check(display: Display): void {
    const { writer, checked } = this;
    const rows = checkable(display);
    const isNew = (index: number): boolean => index < rows.length && rows[index] !== checked[index];
    for (let index = 0; index < rows.length; index++) {
      if (!isNew(index)) continue;
      const first = index;
      while (rows[first] === '' && rows[index + 1] === '' && isNew(index + 1)) index++;
      if (index > first) writer.step('Then', `rows ${first + 1} to ${index + 1} are blank`);
      else if (!rows[index].includes(GAP)) writer.step('Then', `row ${index + 1} is ${quoted(rows[index])}`);
      else {
        for (const { 0: text, index: at } of rows[index].matchAll(/[^\0 ](?:[^\0]*[^\0 ])?/g)) {
          writer.step('Then', `row ${index + 1} column ${at + 1} shows ${quoted(text)}`);
        }
      }
    }
    this.checked = rows;
    const { row, column } = display.image().cursor;
    writer.step('Then', `the cursor is at row ${row} column ${column}`);
  }
}

/** The rows less trailing blanks, with a gap wherever the manuals leave the graphic to the terminal. */
function checkable(display: Display): string[] {
  const { buffer, codePage } = display;
  let attribute = buffer.attributeOf(0);
  return display.image().rows.map((row, index) =>
    Array.from(row, (character, column) => {
      const cell = buffer.cells[index * buffer.columns + column];
      if (isAttribute(cell)) attribute = cell;
      if (isAttribute(cell) || has(attribute, ATTRIBUTE.hidden)) return character;
      const usualSet = !isEscaped(cell) && inherited(cell, attribute, ATTRIBUTE_TYPE.symbols) === DEFAULT_VALUE;
      const graphic = isNull(cell) || codePage.character(codeOf(cell)) !== undefined;
      return (usualSet ? graphic && !AWKWARD.test(character) : BOX_DRAWING.test(character)) ? character : GAP;
    })
      .join('')
      .replace(/ +$/, ''),
  );
}
