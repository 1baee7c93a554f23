import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import type { KeyName } from '../src/devices/3270/display/keyboard.js';
import { lookAt, positionOf, sizeOf } from '../src/devices/3270/screen-image.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { fieldAfter, valueOf } from './support/application-fields.js';
import { notesOf, textOf } from './support/application-values.js';
import { defineChoice } from './support/choice.js';

defineChoice(
  'field-kind',
  ['protected', 'unprotected', 'non-display', 'displayed'].map((word) => [word, word]),
);

function presses(distance: number, forward: KeyName, back: KeyName): KeyName[] {
  return new Array<KeyName>(Math.abs(distance)).fill(distance > 0 ? forward : back);
}

/**
 * Moves the cursor there, erases the field and types. Text that the field will not take fails. Needs `fields`.
 * @example When the operator types "JOHN SMITH" into the field after "NAME:"
 */
When(
  'the operator types {any-text} into the field after {string}',
  async function (this: World, value: string, label: string) {
    const { subject, position, image, ...field } = await fieldAfter(this, label);
    const text = textOf(this, value);
    if (field.protected) throw new Mismatch(`${subject} is protected.`);
    if (text.length > field.text.length) {
      throw new Mismatch(`${subject} has ${field.text.length} positions, too few for the text.`);
    }
    const keyboard = this.part('keyboard');
    await this.operate(`types ${value} into the field after "${label}"`, async () => {
      await keyboard.press([
        ...presses(position.row - image.cursor.row, 'down', 'up'),
        ...presses(position.column - image.cursor.column, 'right', 'left'),
        'erase-eof',
      ]);
      await keyboard.type(text);
    });
    if (await keyboard.locked()) throw new Mismatch(`${subject} did not take the text: the keyboard is locked.`);
  },
);

/**
 * Keeps its value, which a later step of the scenario calls `the noted NAME`. Needs `fields`.
 * @example When the operator notes the field after "SERIAL NUMBER:" as serial
 */
When(
  'the operator notes the field after {string} as {word}',
  async function (this: World, label: string, word: string) {
    const [, name] = /^"?(\w+)"?$/.exec(word) ?? [];
    if (!name) throw new InputError(`A name has only letters, digits and underscores; not ${word}.`);
    notesOf(this).set(name, valueOf(await fieldAfter(this, label)));
  },
);

/**
 * The whole field, less blanks at either end. Needs `fields`.
 * @example Then the field after "LOCATION:" is "BOSTN"
 */
Then('the field after {string} is {any-text}', async function (this: World, label: string, value: string) {
  const field = await fieldAfter(this, label);
  const { rows, columns } = sizeOf(field.image);
  const start = field.address + Math.max(0, field.text.search(/[^ ]/));
  expectText(`${field.subject} holds other text.`, textOf(this, value).trim(), valueOf(field), (offset) =>
    positionOf((start + offset) % (rows * columns), columns),
  );
});

/**
 * Needs `fields`.
 * @example Then the field after "PASSWORD:" is non-display
 */
Then('the field after {string} is {field-kind}', async function (this: World, label: string, expected: string) {
  const field = await fieldAfter(this, label);
  const protection = field.protected ? 'protected' : 'unprotected';
  const actual = expected.endsWith('protected') ? protection : field.hidden ? 'non-display' : 'displayed';
  expectText(`${field.subject} is ${actual}.`, expected, actual, () => field.position);
});

/**
 * Of each character in it, or of its first position if it is blank. Needs `fields` and `appearance`.
 * @example Then the field after "NAME:" has the colour turquoise
 */
Then(
  'the field after {string} has the colour {screen-colour}',
  async function (this: World, label: string, expected: string) {
    this.need('appearance');
    const { subject, address, text, image } = await fieldAfter(this, label);
    const { rows, columns } = sizeOf(image);
    const offsets = text.trim() ? [...text.matchAll(/[^ ]/g)].map(({ index }) => index) : [0];
    for (const at of offsets.map((offset) => (address + offset) % (rows * columns))) {
      const actual = lookAt(image.looks ?? [], at)?.colour ?? 'unknown';
      expectText(`${subject} has another colour.`, expected, actual, () => positionOf(at, columns));
    }
  },
);
