import { Then } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { sizeOf, type Position, type Size } from '../src/devices/3270/screen-image.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { onScreen } from './support/on-screen.js';
import { addressOn, expectRow, expectShown } from './support/screen.js';

const place = ({ row, column }: Position): string => `row ${row} column ${column}`;

/**
 * Nulls, attributes and hidden text show as blanks. The text may run on into the next row.
 * @example Then row 2 column 12 shows "SIGN-ON"
 */
Then('row {int} column {int} shows {string}', async function (this: World, row: number, column: number, text: string) {
  if (text === '') throw new InputError('Every position shows "". Write " " to check for a blank.');
  await onScreen(this, (image) => {
    const start = addressOn(image, { row, column });
    const shown = image.rows.join('').slice(start, start + text.length);
    expectShown(image, { row, column }, `Row ${row} column ${column}`, text, shown);
  });
});

/**
 * The whole row, less trailing blanks.
 * @example Then row 1 is " NAME"
 */
Then('row {int} is {string}', async function (this: World, row: number, text: string) {
  await onScreen(this, (image) => expectRow(image, row, text));
});

/**
 * Both rows are included.
 * @example Then rows 2 to 24 are blank
 */
Then('rows {int} to {int} are blank', async function (this: World, first: number, last: number) {
  if (first > last) throw new InputError(`Row ${first} comes after row ${last}.`);
  await onScreen(this, (image) => {
    for (let row = first; row <= last; row++) expectRow(image, row, '');
  });
});

/**
 * Every position shows a blank.
 * @example Then the screen is blank
 */
Then('the screen is blank', async function (this: World) {
  await onScreen(this, (image) => {
    image.rows.forEach((_, index) => expectRow(image, index + 1, ''));
  });
});

/**
 * Every position shows this character.
 * @example Then the screen is filled with "*"
 */
Then('the screen is filled with {string}', async function (this: World, character: string) {
  if (character.length !== 1) throw new InputError('Give one character to fill the screen with.');
  await onScreen(this, (image) => {
    image.rows.forEach((row, index) => expectRow(image, index + 1, character.repeat(row.length)));
  });
});

/**
 * The size that the screen has now.
 * @example Then the screen has 43 rows and 80 columns
 */
Then('the screen has {int} rows and {int} columns', async function (this: World, rows: number, columns: number) {
  const words = (size: Size): string => `${size.rows} rows and ${size.columns} columns`;
  await onScreen(this, (image) => {
    const actual = words(sizeOf(image));
    expectText(`The screen has ${actual}.`, words({ rows, columns }), actual);
  });
});

/**
 * Rows and columns count from 1.
 * @example Then the cursor is at row 6 column 8
 */
Then('the cursor is at row {int} column {int}', async function (this: World, row: number, column: number) {
  await onScreen(this, ({ cursor }) => {
    expectText(`The cursor is at ${place(cursor)}.`, place({ row, column }), place(cursor), () => ({ row, column }));
  });
});
