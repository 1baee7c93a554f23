import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { SPECIAL_KEYS } from '../src/generated/3250/special-keys.js';
import { KEYS } from '../src/generated/3270/keys.js';
import { Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import type { GraphicsSetup } from '../src/targets/families/graphics.js';
import { defineChoice } from './support/choice.js';
import { controlsOf, lacking } from './support/controls.js';
import { addressOn } from './support/screen.js';

interface Key {
  name: string;
  label: string;
}

const KEYPAD = [...'0123456789'].map((digit) => ({ name: `keypad-${digit}`, label: `Keypad ${digit}` }));
const ONLY_3251: Key[] = [
  ...SPECIAL_KEYS.filter(({ name }) => name !== 'continuous-cancel'),
  { name: 'continuous', label: 'CONTINUOUS' },
  { name: ' ', label: 'SPACE' },
  ...KEYPAD,
];
const ON_BOTH = ['backspace', 'reset'];

defineChoice<Key>(
  'held-key',
  [...KEYS, ...ONLY_3251].map((key) => [key.label, key]),
);

function hold(world: World, key: Key, down: boolean): Promise<void> {
  const graphics = world.setup.kind === 'graphics';
  if (KEYS.some((each) => each === key) === graphics && !ON_BOTH.includes(key.name)) {
    throw new InputError(`A ${graphics ? '3251' : '3270 display'} has no ${key.label} key to hold.`);
  }
  if (KEYPAD.includes(key) && !(world.setup as GraphicsSetup).numericKeypad) {
    throw new InputError('This 3251 has no keypad. Give it the setting "numeric keypad".');
  }
  const controls = controlsOf(world, 'typamatic');
  return world.operate(
    `${down ? 'holds' : 'releases'} ${key.label}`,
    () => controls.hold?.(key.name, down) ?? lacking('held keys'),
  );
}

/**
 * A key goes down, acts, and stays down; or it comes up. On a 3270 a typamatic key then repeats as time passes (needs
 * `typamatic`). On a 3251 a key repeats as the display regenerates, while CONTINUOUS is held too (`graphics-keys`).
 * @example When the operator holds Right
 */
When('the operator {holds-releases} {held-key}', function (this: World, down: boolean, key: Key) {
  return hold(this, key, down);
});

/**
 * The same, for the key of a 3251 that bears this character.
 * @example When the operator holds the key "A"
 */
When('the operator {holds-releases} the key {string}', function (this: World, down: boolean, character: string) {
  if (character.length !== 1) throw new InputError(`A key bears one character, not "${character}".`);
  return hold(this, { name: character, label: JSON.stringify(character) }, down);
});

/**
 * For a rate that the manual gives only roughly. Locations are counted along the rows.
 * @example Then the cursor is within 10 locations of row 1 column 41
 */
Then(
  'the cursor is within {int} location(s) of row {int} column {int}',
  async function (this: World, most: number, row: number, column: number) {
    const image = await this.part('screen').read();
    const { cursor } = image;
    const distance = Math.abs(addressOn(image, cursor) - addressOn(image, { row, column }));
    if (distance <= most) return;
    throw new Mismatch(`The cursor is at row ${cursor.row} column ${cursor.column}, ${distance} locations away.`);
  },
);
