import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import type { Picture } from '../src/devices/3250/picture.js';
import { SWITCHES } from '../src/generated/3250/switches.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { defineChoice } from './support/choice.js';
import { lacking } from './support/controls.js';

/** A circle may be drawn as chords or as points: at least this many, and all this near to one radius. */
const SECTORS = 8;
const ROUNDNESS = 0.05;

defineChoice(
  'graphics-switch',
  SWITCHES.map((row) => [row.label, row]),
);

function isCircle({ lines, points, characters, cursor }: Picture): boolean {
  const marks = [...points, ...lines.flatMap(({ from, to }) => [from, to])];
  if (characters.length > 0 || cursor || marks.length === 0) return false;
  const middle = (values: number[]): number => (Math.min(...values) + Math.max(...values)) / 2;
  const [x, y] = [middle(marks.map((mark) => mark.x)), middle(marks.map((mark) => mark.y))];
  const radii = marks.map((mark) => Math.hypot(mark.x - x, mark.y - y));
  const sectors = marks.map((mark) => Math.round((Math.atan2(mark.y - y, mark.x - x) / (2 * Math.PI) + 1) * SECTORS));
  const allRound = new Set(sectors.map((sector) => sector % SECTORS)).size === SECTORS;
  return allRound && Math.min(...radii) >= Math.max(...radii) * (1 - ROUNDNESS);
}

/**
 * A switch of the selected 3251, of its 3255, or of the 3258. Needs `graphics-controls`.
 * @example When the operator turns the 3251 test switch on
 */
When(
  'the operator turns the {graphics-switch} {on-off}',
  function (this: World, { name, label }: (typeof SWITCHES)[number], on: boolean) {
    this.need('graphics-controls');
    return this.operate(
      `turns the ${label} ${on ? 'on' : 'off'}`,
      () => this.part('graphics').turn?.(name, on) ?? lacking('graphics-controls'),
    );
  },
);

/**
 * From 0%, which is fully counterclockwise, to 100%, where it starts. Needs `graphics-controls`.
 * @example When the operator sets the brightness to 0%
 */
When('the operator sets the brightness to {int}%', function (this: World, percent: number) {
  if (percent < 0 || percent > 100) throw new InputError('The brightness runs from 0% to 100%.');
  this.need('graphics-controls');
  return this.operate(
    `sets the brightness to ${percent}%`,
    () => this.part('graphics').brightness?.(percent) ?? lacking('graphics-controls'),
  );
});

/**
 * The indicator of the 3258. Needs `graphics-controls`.
 * @example Then the ONLINE indicator is on
 */
Then('the ONLINE indicator is {on-off}', async function (this: World, on: boolean) {
  this.need('graphics-controls');
  const actual = (await (this.part('graphics').online?.() ?? lacking('graphics-controls'))) ? 'on' : 'off';
  expectText(`The ONLINE indicator is ${actual}.`, on ? 'on' : 'off', actual);
});

/**
 * A circle of any size, and nothing else.
 * @example Then the picture is a circle
 */
Then('the picture is a circle', async function (this: World) {
  if (!isCircle(await this.part('picture').read())) throw new Mismatch('The picture is not a circle alone.');
});
