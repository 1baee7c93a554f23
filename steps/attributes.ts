import { Then, When } from '@cucumber/cucumber';
import { lookAt, type Look, type Position } from '../src/devices/3270/screen-image.js';
import { COLOURS } from '../src/generated/3270/colours.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { defineChoice } from './support/choice.js';
import { onScreen } from './support/on-screen.js';
import { addressOn } from './support/screen.js';

const NONE = 'none';
const NO_SYMBOL = '(no programmed symbol)';

const words = (...labels: string[]): [string, string][] => labels.map((label) => [label, label]);
defineChoice('screen-colour', words(...COLOURS.map(({ name }) => name), NONE));
defineChoice('highlighting', words('blink', 'reverse', 'underscore', NONE));
defineChoice('outlining', words('under', 'over', 'over-and-under', 'vertical', NONE));
defineChoice('an-no', words('an', 'no'));
defineChoice('intensity', words('intensified', 'not intensified'));

async function expectLook(
  world: World,
  position: Position,
  what: string,
  expected: string,
  read: (look: Look) => string,
): Promise<void> {
  world.need('appearance');
  await onScreen(world, (image) => {
    const look = lookAt(image.looks ?? [], addressOn(image, position));
    const place = `row ${position.row} column ${position.column}`;
    if (!look) throw new Mismatch(`The target does not say how ${place} looks.`);
    expectText(`The ${what} of ${place} is not as expected.`, expected, read(look), () => position);
  });
}

/**
 * Needs `appearance`.
 * @example Then row 1 column 2 is intensified
 */
Then('row {int} column {int} is {intensity}', function (this: World, row: number, column: number, expected: string) {
  return expectLook(
    this,
    { row, column },
    'intensity',
    expected,
    (look) => `${look.intensified ? '' : 'not '}intensified`,
  );
});

/**
 * The colour of the character, before any reverse video. Needs `appearance`.
 * @example Then row 1 column 2 has the colour turquoise
 */
Then(
  'row {int} column {int} has the colour {screen-colour}',
  function (this: World, row: number, column: number, expected: string) {
    return expectLook(this, { row, column }, 'colour', expected, (look) => look.colour);
  },
);

/**
 * A colour, or `none`. Needs `appearance`.
 * @example Then row 1 column 2 has the background blue
 */
Then(
  'row {int} column {int} has the background {screen-colour}',
  function (this: World, row: number, column: number, expected: string) {
    return expectLook(this, { row, column }, 'background', expected, (look) => look.background ?? NONE);
  },
);

/**
 * `blink`, `reverse`, `underscore` or `none`. Needs `appearance`.
 * @example Then row 1 column 2 has the highlighting underscore
 */
Then(
  'row {int} column {int} has the highlighting {highlighting}',
  function (this: World, row: number, column: number, expected: string) {
    return expectLook(this, { row, column }, 'highlighting', expected, (look) => look.highlight ?? NONE);
  },
);

/**
 * The lines of field outlining: `under`, `over` or `over-and-under` at a character, `vertical` at an attribute, or
 * `none`. Needs `appearance`.
 * @example Then row 1 column 2 has the outlining under
 */
Then(
  'row {int} column {int} has the outlining {outlining}',
  function (this: World, row: number, column: number, expected: string) {
    return expectLook(this, { row, column }, 'outlining', expected, (look) => look.lines ?? NONE);
  },
);

/**
 * The rows of a programmed symbol from the top, with blanks or line ends between them; `ROW*N` is N such rows. A dot
 * is `.` if unlit, `#` if lit in the position's colour, or the initial of the colour that its planes give it. Needs
 * `appearance`.
 * @example Then row 1 column 1 has the dots "######### #.......#*14 #########"
 */
Then('row {int} column {int} has the dots {string}', expectDots);
Then('row {int} column {int} has the dots:', expectDots);

function expectDots(this: World, row: number, column: number, dots: string): Promise<void> {
  const rows = dots.replace(/([^\s*]+)\*(\d{1,2})/g, (_, each: string, times: string) =>
    `${each} `.repeat(Number(times)),
  );
  const expected = rows.trim().split(/\s+/).join(' ');
  return expectLook(this, { row, column }, 'symbol', expected, (look) => look.dots?.join(' ') ?? NO_SYMBOL);
}

/**
 * The position shows a character of a built-in set, or nothing. Needs `appearance`.
 * @example Then row 1 column 2 has no programmed symbol
 */
Then('row {int} column {int} has no programmed symbol', function (this: World, row: number, column: number) {
  return expectDots.call(this, row, column, NO_SYMBOL);
});

/**
 * The bar over DUP and FM in dual case. Needs `appearance` and `case-switch`.
 * @example Then row 1 column 2 has an overscore
 */
Then(
  'row {int} column {int} has {an-no} overscore',
  function (this: World, row: number, column: number, expected: string) {
    this.need('case-switch');
    return expectLook(
      this,
      { row, column },
      'overscore',
      `${expected} overscore`,
      (look) => `${look.overscore ? 'an' : 'no'} overscore`,
    );
  },
);

/**
 * Off is the monochrome position of a 3279's switch. Needs `colour-switch`.
 * @example When the operator turns the base colour switch off
 */
When('the operator turns the base colour switch {on-off}', function (this: World, on: boolean) {
  this.need('colour-switch');
  return this.operate(`turns the base colour switch ${on ? 'on' : 'off'}`, () => this.part('colourSwitch').turn(on));
});

/**
 * Needs `selector-pen`.
 * @example When the operator touches row 3 column 12 with the selector pen
 */
When(
  'the operator touches row {int} column {int} with the selector pen',
  async function (this: World, row: number, column: number) {
    this.need('selector-pen');
    addressOn(await this.part('screen').read(), { row, column });
    await this.operate(`touches row ${row} column ${column} with the selector pen`, () =>
      this.part('selectorPen').touch({ row, column }),
    );
  },
);
