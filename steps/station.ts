import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { areaRow, type AreaSymbol } from '../src/devices/3270/screen-image.js';
import { STATION_KEYS } from '../src/generated/station/station-keys.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import './held-keys.js';
import { defineChoice } from './support/choice.js';
import { controlsOf } from './support/controls.js';

type StationKey = (typeof STATION_KEYS)[number];
type ShiftKey = Extract<StationKey, { kind: 'shift' }>;

const LOCATIONS = 80;
const CURSORS = ['an underscore', 'a rectangle', 'a blinking underscore', 'a blinking rectangle', 'hidden'];

defineChoice(
  'station-key',
  STATION_KEYS.flatMap((key) =>
    [key.label, ...(key.name === 'lock' ? ['Shift Lock'] : [])].map((label) => [label, key] as const),
  ),
);
defineChoice(
  'shift-key',
  STATION_KEYS.filter(({ kind }) => kind === 'shift').map((key) => [key.label, key]),
);
defineChoice('holds-releases', Object.entries({ holds: true, releases: false }));
defineChoice('mono-dual', Object.entries({ mono: false, dual: true }));
defineChoice(
  'cursor-look',
  CURSORS.map((words) => [words, words]),
);

async function areaOf(world: World, first: number, last: number): Promise<AreaSymbol[]> {
  if (first < 1 || last < first || last > LOCATIONS)
    throw new InputError(`The information area has locations 1 to ${LOCATIONS}, so no ${first} to ${last}.`);
  world.need('information-area');
  const { area } = await world.part('screen').read();
  if (!area) throw new Mismatch('The target does not say what its information area shows.');
  return area;
}

/**
 * Presses and releases a shift key (needs `shift-keys`), Alt Cursr or Cursr Blink (`cursor-look`), or Click (`clicker`).
 * A 3251 has Shift, Shift Lock and Click (`graphics-keys`).
 * @example When the operator presses Lock
 */
When('the operator presses {station-key}', function (this: World, key: StationKey) {
  const station = controlsOf(this, key.needs);
  return this.operate(`presses ${key.label}`, async () => {
    if (key.kind === 'toggle') return station.toggle(key.name);
    await station.shift(key.name, true);
    await station.shift(key.name, false);
  });
});

/**
 * A shift key goes down and stays there, or comes up. Needs `shift-keys`.
 * @example When the operator holds Shift
 */
When('the operator {holds-releases} {shift-key}', function (this: World, down: boolean, key: ShiftKey) {
  const station = controlsOf(this, key.needs);
  return this.operate(`${down ? 'holds' : 'releases'} ${key.label}`, () => station.shift(key.name, down));
});

/**
 * Each character names the key that bears it, and the shift in force decides what that key gives. Needs `shift-keys`.
 * @example When the operator strikes the keys "AB"
 */
When('the operator strikes the keys {string}', function (this: World, keys: string) {
  const station = controlsOf(this, 'shift-keys');
  return this.operate(`strikes the keys ${JSON.stringify(keys)}`, () => station.strike(keys));
});

/**
 * A display starts in dual case. Needs `case-switch`.
 * @example When the operator sets the display to mono case
 */
When('the operator sets the display to {mono-dual} case', function (this: World, dual: boolean) {
  const station = controlsOf(this, 'case-switch');
  return this.operate(`sets the display to ${dual ? 'dual' : 'mono'} case`, () => station.dualCase(dual));
});

/**
 * The names of all the symbols that reach into these locations, in any order. Each must lie wholly within them. Needs
 * `information-area`.
 * @example Then the information area has "NUM, Upshift" in locations 39 to 43
 */
Then(
  'the information area has {string} in locations {int} to {int}',
  async function (this: World, names: string, first: number, last: number) {
    const found = (await areaOf(this, first, last)).flatMap(({ name, location, text }) => {
      const end = location + text.length - 1;
      if (end < first || location > last) return [];
      return location >= first && end <= last ? name : `${name} at ${location} to ${end}`;
    });
    const listed = (each: string[]): string => each.sort().join(', ');
    const expected = listed(names.split(',').map((name) => name.trim()));
    expectText(`Locations ${first} to ${last} of the information area have other symbols.`, expected, listed(found));
  },
);

/**
 * The characters from this location on. Needs `information-area`.
 * @example Then the information area reads "TEST" at location 3
 */
Then(
  'the information area reads {string} at location {int}',
  async function (this: World, text: string, first: number) {
    if (text === '') throw new InputError('Every location reads "". Write " " to check for a blank.');
    const last = first + text.length - 1;
    const row = areaRow(await areaOf(this, first, last), LOCATIONS);
    expectText(`The information area reads other text at location ${first}.`, text, row.slice(first - 1, last));
  },
);

/**
 * An underscore or a rectangle, perhaps blinking, or hidden. Needs `cursor-look`.
 * @example Then the cursor is a blinking rectangle
 */
Then('the cursor is {cursor-look}', async function (this: World, expected: string) {
  this.need('cursor-look');
  const { cursorLook } = await this.part('screen').read();
  if (!cursorLook) throw new Mismatch('The target does not say how its cursor looks.');
  const { shape, blink } = cursorLook;
  const article = blink ? 'a blinking' : shape === 'underscore' ? 'an' : 'a';
  const actual = shape === 'hidden' ? shape : `${article} ${shape}`;
  expectText(`The cursor is ${actual}.`, expected, actual);
});

/**
 * Whether a keystroke would click now. Needs `clicker`.
 * @example Then the key click is off
 */
Then('the key click is {on-off}', async function (this: World, on: boolean) {
  const actual = (await controlsOf(this, 'clicker').clicking()) ? 'on' : 'off';
  expectText(`The key click is ${actual}.`, on ? 'on' : 'off', actual);
});
