import { DataTable, Given, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { positionOf, sizeOf } from '../src/devices/3270/screen-image.js';
import { Mismatch } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import type { Application, ApplicationSetup } from '../src/targets/families/application.js';
import { Unsupported } from '../src/targets/target.js';
import { displayFor } from './display.js';
import { textOf } from './support/application-values.js';
import { addressOn, expectRow } from './support/screen.js';

const MOST_SECONDS = 86_400;
const ANY = '?';

/** Undefined where the harness is the host, and nothing comes by waiting. */
function applicationOf(world: World): Application | undefined {
  try {
    world.need('live-host');
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
  }
  return world.part('application');
}

function checked(seconds: number): number {
  if (seconds > 0 && seconds <= MOST_SECONDS) return seconds;
  throw new InputError(`A wait is above 0 seconds, up to ${MOST_SECONDS}.`);
}

function sought(world: World, value: string): string {
  const text = textOf(world, value);
  if (text.trim()) return text;
  throw new InputError('The text to look for is blank.');
}

async function expectAnywhere(world: World, value: string): Promise<void> {
  const { rows } = await world.part('screen').read();
  const text = sought(world, value);
  if (!rows.join('').includes(text)) throw new Mismatch(`The screen does not show "${text}".`);
}

function awaitText(world: World, value: string, seconds?: number): Promise<void> {
  return applicationOf(world)?.awaitText(sought(world, value), seconds) ?? expectAnywhere(world, value);
}

async function awaitKeyboard(world: World, seconds?: number): Promise<void> {
  world.need('keyboard');
  await applicationOf(world)?.awaitKeyboard(seconds);
  if (await world.part('keyboard').locked()) throw new Mismatch('The keyboard is locked.');
}

/**
 * Connects the model of greenbar.yaml to a live host, and waits for the first screen. Needs `live-host`.
 * @example Given a terminal connected to the application
 */
Given('a terminal connected to the application', function (this: World) {
  this.need('live-host');
  const [display, dialect] = displayFor(this, 3278, 2, {});
  const setup: ApplicationSetup = { ...display, modelFromSettings: true };
  return this.open(setup, dialect);
});

/**
 * Until the host unlocks it. A time-out fails.
 * @example When the operator waits for the keyboard
 */
When('the operator waits for the keyboard', function (this: World) {
  return awaitKeyboard(this);
});

/**
 * The same, with a time-out of its own.
 * @example When the operator waits up to 60 seconds for the keyboard
 */
When('the operator waits up to {float} second(s) for the keyboard', function (this: World, seconds: number) {
  return awaitKeyboard(this, checked(seconds));
});

/**
 * Until the text is anywhere on the screen, though the keyboard be locked. A time-out fails.
 * @example When the operator waits for "READY"
 */
When('the operator waits for {any-text}', function (this: World, value: string) {
  return awaitText(this, value);
});

/**
 * The same, with a time-out of its own.
 * @example When the operator waits up to 60 seconds for "JOB ENDED"
 */
When(
  'the operator waits up to {float} second(s) for {any-text}',
  function (this: World, seconds: number, value: string) {
    return awaitText(this, value, checked(seconds));
  },
);

/**
 * At the cursor. A secret is an environment variable's value, and appears in no output.
 * @example When the operator types the secret APP_PASSWORD
 */
When('the operator types {named-text}', async function (this: World, value: string) {
  this.need('keyboard');
  await this.part('screen').read();
  const text = textOf(this, value);
  await this.operate(`types ${value}`, () => this.part('keyboard').type(text));
});

/**
 * Anywhere. The text may run on into the next row.
 * @example Then the screen shows "SIGN-ON"
 */
Then('the screen shows {any-text}', function (this: World, value: string) {
  return expectAnywhere(this, value);
});

/**
 * Nowhere.
 * @example Then the screen does not show "ERROR"
 */
Then('the screen does not show {any-text}', async function (this: World, value: string) {
  const image = await this.part('screen').read();
  const text = sought(this, value);
  const at = image.rows.join('').indexOf(text);
  if (at < 0) return;
  const { row, column } = positionOf(at, sizeOf(image).columns);
  throw new Mismatch(`The screen shows "${text}" at row ${row} column ${column}.`);
});

/**
 * Every row, from the top. Rows that are left out must be blank. A `?` masks one position.
 * @example Then the screen is:
 *   """
 *    SIGN-ON      ??:??
 *   """
 */
Then('the screen is:', async function (this: World, picture: unknown) {
  if (picture instanceof DataTable) throw new InputError('A doc string must follow this step.');
  const lines = String(picture).trimEnd().split('\n');
  const image = await this.part('screen').read();
  addressOn(image, { row: lines.length, column: 1 });
  image.rows.forEach((row, index) => {
    const line = lines[index] ?? '';
    const masked = row.replace(/[^]/g, (character, at: number) => (line[at] === ANY ? ANY : character));
    expectRow({ ...image, rows: image.rows.with(index, masked) }, index + 1, line);
  });
});

/**
 * Waits for the host to end the connection, which is otherwise a failure. Needs `live-host`.
 * @example Then the application disconnects
 */
Then('the application disconnects', function (this: World) {
  this.need('live-host');
  return this.part('application').awaitDisconnection();
});
