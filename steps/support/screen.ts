import { InputError } from '../../src/base/input-error.js';
import { addressOf, positionOf, sizeOf, type Position, type ScreenImage } from '../../src/devices/3270/screen-image.js';
import { expectText, Mismatch } from '../../src/harness/runner/mismatch.js';

/** A position beyond the screen is the target's failure, since the screen may be the wrong size. */
export function addressOn(image: ScreenImage, position: Position): number {
  const { row, column } = position;
  const { rows, columns } = sizeOf(image);
  if (row < 1 || column < 1) throw new InputError('Rows and columns count from 1.');
  if (row > rows || column > columns) {
    throw new Mismatch(`The screen has ${rows} rows and ${columns} columns, so no row ${row} column ${column}.`);
  }
  return addressOf(position, columns);
}

/** Compares `actual`, which starts at `from` on the screen, and says where the first difference is. */
export function expectShown(
  image: ScreenImage,
  from: Position,
  subject: string,
  expected: string,
  actual: string,
): void {
  const { rows, columns } = sizeOf(image);
  const start = addressOn(image, from);
  expectText(`${subject} shows other text.`, expected, actual, (offset) =>
    positionOf(Math.min(start + offset, rows * columns - 1), columns),
  );
}

export function expectRow(image: ScreenImage, row: number, expected: string): void {
  const from = { row, column: 1 };
  addressOn(image, from);
  const trimmed = (text: string): string => text.replace(/ +$/, '');
  expectShown(image, from, `Row ${row}`, trimmed(expected), trimmed(image.rows[row - 1]));
}
