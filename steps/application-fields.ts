import { DataTable, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { listProblem } from '../src/client/list.js';
import { locate, valueOf, type Found, type Place } from '../src/client/places.js';
import { describePosition, type View } from '../src/client/view.js';
import { addressOf } from '../src/devices/3270/screen-image.js';
import { Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { cellTextOf, notesOf, textOf } from './support/application-values.js';
import { defineChoice } from './support/choice.js';
import { compare } from './support/comparisons.js';
import { fill, goTo } from './support/entry.js';
import { onView } from './support/on-screen.js';
import { FIELD_KINDS, needsFields, placeOf } from './support/places.js';

const words = (...labels: string[]): [string, string][] => labels.map((label) => [label, label]);
defineChoice('field-kind', words(...FIELD_KINDS));
defineChoice('place-action', words('clears', 'moves the cursor to', 'selects'));
defineChoice('has-is', words('has', 'is'));

function after(label: string): Place {
  if (!label.trim()) throw new InputError('A label cannot be blank.');
  return { kind: 'field after', label };
}

/** `place` is the words of a `{place}`, or a place that has been read already. */
function at<T>(world: World, place: string | Place, check: (found: Found, view: View) => T): Promise<T> {
  const written = typeof place === 'string';
  return onView(world, !written || needsFields(place), (view) =>
    check(locate(view, written ? placeOf(world, place) : place), view),
  );
}

function check(world: World, place: string | Place, comparison: string): Promise<void> {
  return at(world, place, (found, view) => compare(world, view, found, comparison));
}

async function note(world: World, place: string | Place, word: string): Promise<void> {
  const [, name] = /^"?(\w+)"?$/.exec(word) ?? [];
  if (!name) throw new InputError(`A name has only letters, digits and underscores; not ${word}.`);
  notesOf(world).set(name, await at(world, place, valueOf));
}

function tableOf(table: unknown, shape: string): string[][] {
  if (table instanceof DataTable) return table.raw();
  throw new InputError(`A table must follow this step: ${shape}.`);
}

/**
 * Moves the cursor there, erases the field and types. At a bare row and column it types over what is there. Text that
 * the field will not take fails. Needs `fields`.
 * @example When the operator types "S" into the field before "B000312"
 */
When('the operator types {any-text} into/at {place}', function (this: World, value: string, place: string) {
  return fill(this, `types ${value} into ${place}`, () => [placeOf(this, place), textOf(this, value)]);
});

/**
 * The usual case of the step above.
 * @example When the operator types "JOHN SMITH" into the field after "NAME:"
 */
When(
  'the operator types {any-text} into the field after {string}',
  function (this: World, value: string, label: string) {
    const place = after(label);
    return fill(this, `types ${value} into the field after "${label}"`, () => [place, textOf(this, value)]);
  },
);

/**
 * Types into the field after each label, in turn. A value may be `the secret NAME` or `the noted NAME`, and an empty
 * one clears its field. Needs `fields`.
 * @example When the operator fills in:
 *   | NAME:     | JOHN SMITH              |
 *   | PASSWORD: | the secret APP_PASSWORD |
 */
When('the operator fills in:', async function (this: World, table: unknown) {
  const shape = 'a label and a value on each row';
  const rows = tableOf(table, shape);
  if (rows.some(({ length }) => length !== 2)) throw new InputError(`The table must have ${shape}.`);
  for (const [label, value] of rows) {
    await fill(this, `fills in "${label}"`, () => [after(cellTextOf(this, label)), cellTextOf(this, value)]);
  }
});

/**
 * To select is to move the cursor there and press Cursor Select. Needs `fields`.
 * @example When the operator clears the field after "NAME:"
 */
When('the operator {place-action} {place}', function (this: World, action: string, place: string) {
  const act = `${action} ${place}`;
  if (action === 'clears') return fill(this, act, () => [placeOf(this, place), '']);
  return goTo(this, act, () => placeOf(this, place), action === 'selects');
});

/**
 * Selects the field that shows this text. Needs `fields`.
 * @example When the operator selects "APPLY"
 */
When('the operator selects {any-text}', function (this: World, value: string) {
  return goTo(this, `selects ${value}`, () => ({ kind: 'text', label: textOf(this, value) }), true);
});

/**
 * Keeps its value, which a later step of the scenario calls `the noted NAME`.
 * @example When the operator notes the value after "INVOICE" as invoice
 */
When('the operator notes {place} as {word}', function (this: World, place: string, word: string) {
  return note(this, place, word);
});

/**
 * A case of the step above. Needs `fields`.
 * @example When the operator notes the field after "SERIAL NUMBER:" as serial
 */
When('the operator notes the field after {string} as {word}', function (this: World, label: string, word: string) {
  return note(this, after(label), word);
});

/**
 * What the place holds, less blanks at either end. `is` compares all of it, and `matches` takes a regular expression.
 * A place that names a field, or a value after a label, needs `fields`.
 * @example Then the value after "TOT DUE" is "$5,358.40"
 */
Then('{place} {comparison}', function (this: World, place: string, comparison: string) {
  return check(this, place, comparison);
});

/**
 * The whole field, less blanks at either end. Needs `fields`.
 * @example Then the field after "LOCATION:" is "BOSTN"
 */
Then('the field after {string} is {any-text}', function (this: World, label: string, value: string) {
  return check(this, after(label), `is ${value}`);
});

/**
 * Needs `fields`.
 * @example Then the field after "PASSWORD:" is non-display
 */
Then('the field after {string} is {field-kind}', function (this: World, label: string, kind: string) {
  return check(this, after(label), `is ${kind}`);
});

/**
 * Of each character in it, or of its first position if it is blank. Needs `fields` and `appearance`.
 * @example Then the field after "NAME:" has the colour turquoise
 */
Then('the field after {string} has the colour {screen-colour}', function (this: World, label: string, colour: string) {
  this.need('appearance');
  return check(this, after(label), `has the colour ${colour}`);
});

/**
 * At any of its positions.
 * @example Then the cursor is in the field after "NAME:"
 */
Then('the cursor is in {place}', function (this: World, place: string) {
  return at(this, place, ({ address, text }, view) => {
    const { cursor } = view.image;
    if (view.offset(address, addressOf(cursor, view.columns)) < text.length) return;
    throw new Mismatch(`The cursor is at ${describePosition(cursor)}, which is not in ${place}.`);
  });
});

/**
 * The columns are found by their headings, and any may be left out. The list has these rows, in this order; with `is`,
 * it has no others. A cell may be `the noted NAME`.
 * @example Then the list has:
 *   | ITEM   | QTY |
 *   | WASHER | 12  |
 */
Then('the list {has-is}:', function (this: World, verb: string, table: unknown) {
  const [headings, ...rows] = tableOf(table, 'the headings, then the rows');
  if (rows.length === 0 && verb === 'has')
    throw new InputError('The table has headings but no row, so it checks nothing.');
  return onView(this, false, (view) => {
    const expected = rows.map((row) => row.map((cell) => cellTextOf(this, cell)));
    const problem = listProblem(view, headings, expected, verb === 'is');
    if (problem) throw new Mismatch(problem);
  });
});
