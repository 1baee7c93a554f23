import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { KEYS } from '../src/generated/3270/keys.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import type { Keyboard } from '../src/targets/families/display.js';
import { defineChoice } from './support/choice.js';
import { addressOn } from './support/screen.js';

type Key = (typeof KEYS)[number];

const MOST_PRESSES = 20_000;

defineChoice(
  'key',
  KEYS.map((key) => [key.label, key]),
);
defineChoice('lock-state', Object.entries({ locked: 'locked', unlocked: 'unlocked' }));

function keyboardOf(world: World): Keyboard {
  world.need('keyboard');
  return world.part('keyboard');
}

function repeated(name: Key['name'], times: number): Key['name'][] {
  return new Array<Key['name']>(times).fill(name);
}

/**
 * One keystroke to a character. Text that ends in a backslash needs the doc-string form.
 * @example When the operator types "JOHN"
 */
When('the operator types {string}', type);
When('the operator types:', type);

function type(this: World, text: string): Promise<void> {
  return this.operate(`types ${JSON.stringify(text)}`, () => keyboardOf(this).type(text));
}

/**
 * A key by its label, in any letter case.
 * @example When the operator presses Enter
 */
When('the operator presses {key}', function (this: World, key: Key) {
  return this.operate(`presses ${key.label}`, () => keyboardOf(this).press([key.name]));
});

/**
 * The same key several times.
 * @example When the operator presses Tab 3 times
 */
When('the operator presses {key} {int} time(s)', function (this: World, key: Key, times: number) {
  if (times < 0 || times > MOST_PRESSES) throw new InputError(`A key can be pressed 0 to ${MOST_PRESSES} times.`);
  return this.operate(`presses ${key.label} ${times} times`, () => keyboardOf(this).press(repeated(key.name, times)));
});

/**
 * With the arrow keys.
 * @example When the operator moves the cursor to row 2 column 5
 */
When(
  'the operator moves the cursor to row {int} column {int}',
  async function (this: World, row: number, column: number) {
    const image = await this.part('screen').read();
    addressOn(image, { row, column });
    const [down, right] = [row - image.cursor.row, column - image.cursor.column];
    const keys = [
      ...repeated(down > 0 ? 'down' : 'up', Math.abs(down)),
      ...repeated(right > 0 ? 'right' : 'left', Math.abs(right)),
    ];
    await this.operate(`moves the cursor to row ${row} column ${column}`, () => keyboardOf(this).press(keys));
  },
);

/**
 * Needs `keylock`.
 * @example When the operator turns the security key off
 */
When('the operator turns the security key {on-off}', function (this: World, on: boolean) {
  this.need('keylock');
  return this.operate(`turns the security key ${on ? 'on' : 'off'}`, () => this.part('keylock').turn(on));
});

/**
 * Whether input is inhibited, for any reason.
 * @example Then the keyboard is locked
 */
Then('the keyboard is {lock-state}', async function (this: World, expected: string) {
  const actual = (await keyboardOf(this).locked()) ? 'locked' : 'unlocked';
  expectText(`The keyboard is ${actual}.`, expected, actual);
});
