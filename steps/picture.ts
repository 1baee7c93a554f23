import { Then } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import type { Picture, Point } from '../src/devices/3250/picture.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { defineChoice } from './support/choice.js';
import { elementsOf, ends, hasText, place, pointAt, readElements } from './support/picture.js';

const MOST_LISTED = 40;

defineChoice('a-no', Object.entries({ a: true, no: false }));

const pictureOf = (world: World): Promise<Picture> => world.part('picture').read();

function timedPicture(world: World): Promise<Picture> {
  world.need('graphics-timing');
  return pictureOf(world);
}

function expectPresence(what: string, expected: boolean, actual: boolean): void {
  if (actual !== expected) throw new Mismatch(`The picture ${actual ? 'has' : 'lacks'} ${what}.`);
}

/** What is said to be missing may lie outside the image area, where a faulty target would draw it. */
function positionAt(x: number, y: number, expected: boolean): Point {
  return expected ? pointAt(x, y) : { x, y };
}

function listed(elements: string[]): string {
  const more = elements.length > MOST_LISTED ? [`and ${elements.length - MOST_LISTED} more`] : [];
  return [...elements.slice(0, MOST_LISTED), ...more].join('; ') || '(nothing)';
}

async function pictureIs(this: World, list: string): Promise<void> {
  const [expected, actual] = [readElements(list), elementsOf(await pictureOf(this))];
  let same = 0;
  while (same < expected.length && expected[same] === actual[same]) same++;
  const message = `The picture differs${same > 0 ? `, after ${same} that agree of its sorted elements` : ''}.`;
  expectText(message, listed(expected.slice(same)), listed(actual.slice(same)));
}

async function expectCharacters(world: World, text: string, x: number, y: number, expected: boolean): Promise<void> {
  if (text === '') throw new InputError('There is no text to look for.');
  expectPresence(`"${text}" at ${x},${y}`, expected, hasText(await pictureOf(world), text, positionAt(x, y, expected)));
}

/**
 * The last regeneration has a line with these ends, drawn in either direction; or it has no such line.
 * @example Then the picture has a line from 200,200 to 600,200
 */
Then(
  'the picture has {a-no} line from {int},{int} to {int},{int}',
  async function (this: World, expected: boolean, x: number, y: number, toX: number, toY: number) {
    const wanted = ends({ from: positionAt(x, y, expected), to: positionAt(toX, toY, expected) });
    const found = (await pictureOf(this)).lines.some((line) => ends(line) === wanted);
    expectPresence(`a line from ${x},${y} to ${toX},${toY}`, expected, found);
  },
);

/**
 * The last regeneration has a point there, or has none.
 * @example Then the picture has a point at 512,512
 */
Then(
  'the picture has {a-no} point at {int},{int}',
  async function (this: World, expected: boolean, x: number, y: number) {
    const wanted = place(positionAt(x, y, expected));
    const found = (await pictureOf(this)).points.some((point) => place(point) === wanted);
    expectPresence(`a point at ${wanted}`, expected, found);
  },
);

/**
 * The first character is centred there, and the others follow it on its line.
 * @example Then the picture has "BOX NAME" at 200,700
 */
Then('the picture has {string} at {int},{int}', function (this: World, text: string, x: number, y: number) {
  return expectCharacters(this, text, x, y, true);
});

/**
 * The text does not stand there.
 * @example Then the picture has no "BOX" at 200,700
 */
Then('the picture has no {string} at {int},{int}', function (this: World, text: string, x: number, y: number) {
  return expectCharacters(this, text, x, y, false);
});

/**
 * The cursor is shown under the character position with this centre.
 * @example Then the picture has the cursor at 389,700
 */
Then('the picture has the cursor at {int},{int}', async function (this: World, x: number, y: number) {
  const { cursor } = await pictureOf(this);
  expectText('The cursor is not there.', place(pointAt(x, y)), cursor ? place(cursor) : '(not shown)');
});

/**
 * Counts each time that a character was drawn. Spaces are not drawn.
 * @example Then the picture has 1792 characters
 */
Then('the picture has {int} character(s)', async function (this: World, count: number) {
  const drawn = (await pictureOf(this)).characters.reduce((sum, { passes }) => sum + passes, 0);
  expectText('The picture has another number of characters.', String(count), String(drawn));
});

/**
 * Lists every element of the last regeneration, in any order. Unless it says otherwise, an element is solid, steady,
 * basic, of intensity 5 and drawn once.
 * @example Then the picture is "line 0,0 9,9 dotted 2 times; point 5,5 blink intensity 7; 'A' 7,7 large rotated"
 */
Then('the picture is {string}', pictureIs);
Then('the picture is:', pictureIs);

/**
 * The last regeneration showed nothing.
 * @example Then the picture is empty
 */
Then('the picture is empty', function (this: World) {
  return pictureIs.call(this, '');
});

/**
 * The execution time of this station's program, with its GSRT. Needs `graphics-timing`.
 * @example Then the regeneration took 752.4 microseconds
 */
Then('the regeneration took {float} microseconds', async function (this: World, expected: number) {
  const { microseconds } = await timedPicture(this);
  expectText('The execution time differs.', expected.toFixed(1), microseconds.toFixed(1));
});

/**
 * The same, to within a percentage of the time given.
 * @example Then the regeneration took 21700 microseconds, within 9%
 */
Then(
  'the regeneration took {float} microseconds, within {int}%',
  async function (this: World, expected: number, percent: number) {
    const { microseconds } = await timedPicture(this);
    if (Math.abs(microseconds - expected) <= (expected * percent) / 100) return;
    throw new Mismatch(`The regeneration took ${microseconds} microseconds, over ${percent}% from ${expected}.`);
  },
);

/**
 * To the nearest cycle per second. It is 0 for a program that stopped or met no GSRT. Needs `graphics-timing`.
 * @example Then the refresh rate is 46 cps
 */
Then('the refresh rate is {int} cps', async function (this: World, expected: number) {
  expectText('The refresh rate differs.', String(expected), (await timedPicture(this)).refreshRate.toFixed(0));
});
