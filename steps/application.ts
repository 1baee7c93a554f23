import { DataTable, Given, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { maskedLike } from '../src/client/picture.js';
import { millisecondsOf, soughtOf } from '../src/client/terminal.js';
import { describePosition } from '../src/client/view.js';
import type { KEYS } from '../src/generated/3270/keys.js';
import { Mismatch } from '../src/harness/runner/mismatch.js';
import { CHECKS } from '../src/harness/runner/step-needs.js';
import type { World } from '../src/harness/runner/world.js';
import type { Application, ApplicationSetup } from '../src/targets/families/application.js';
import { displayFor } from './display.js';
import { textOf } from './support/application-values.js';
import { defineChoice } from './support/choice.js';
import { patternOf } from './support/comparisons.js';
import { liveTerminalOf, onScreen, onView, terminalOf } from './support/on-screen.js';
import { addressOn, expectRow } from './support/screen.js';

defineChoice('matches-or-not', Object.entries({ matches: true, 'does not match': false }));

const checked = (seconds: number): number => millisecondsOf(seconds) / 1000;
const sought = (world: World, value: string): string => soughtOf(textOf(world, value));

function expectAnywhere(world: World, value: string): Promise<void> {
  return onView(world, false, (view) => {
    const text = sought(world, value);
    if (!view.shows(text)) throw new Mismatch(`The screen does not show "${text}".`);
  });
}

function expectNowhere(world: World, value: string): Promise<void> {
  return onView(world, false, (view) => {
    const text = sought(world, value);
    const at = view.text.indexOf(text);
    if (at >= 0) throw new Mismatch(`The screen shows "${text}" at ${describePosition(view.positionOf(at))}.`);
  });
}

async function awaitText(world: World, value: string, timeout?: number): Promise<void> {
  const terminal = await liveTerminalOf(world);
  await (terminal ? terminal.waitFor(sought(world, value), { timeout }) : expectAnywhere(world, value));
}

async function awaitGone(world: World, value: string, timeout?: number): Promise<void> {
  const terminal = await liveTerminalOf(world);
  await (terminal ? terminal.waitUntilGone(sought(world, value), { timeout }) : expectNowhere(world, value));
}

async function awaitKeyboard(world: World, timeout?: number): Promise<void> {
  world.need('keyboard');
  await (await liveTerminalOf(world))?.waitForKeyboard({ timeout });
  if (await world.part('keyboard').locked()) throw new Mismatch('The keyboard is locked.');
}

async function type(world: World, value: string): Promise<void> {
  world.need('keyboard');
  await world.part('screen').read();
  const text = textOf(world, value);
  await world.operate(`types ${value}`, () => world.part('keyboard').type(text));
}

/** Undefined before the scenario's first terminal. */
function openApplication(world: World): Application | undefined {
  try {
    return world.part('application');
  } catch {
    return undefined;
  }
}

function connect(world: World, terminalName?: string): Promise<void> {
  world.need('live-host');
  const [display, dialect] = displayFor(world, 3278, 2, {});
  const setup: ApplicationSetup = { ...display, modelFromSettings: true, terminalName };
  return openApplication(world)?.connect(terminalName) ?? world.open(setup, dialect);
}

/**
 * Connects the model of greenbar.yaml to a live host, and waits for the first screen. Needs `live-host`.
 * @example Given a terminal connected to the application
 */
Given('a terminal connected to the application', function (this: World) {
  return connect(this);
});

/**
 * The same, for one of several. The operator turns to it. Needs `live-host`.
 * @example Given a terminal "clerk" connected to the application
 */
Given('a terminal {string} connected to the application', function (this: World, name: string) {
  return connect(this, name);
});

/**
 * The steps that follow work that terminal. Noted values stay. Needs `live-host`.
 * @example When the operator turns to terminal "clerk"
 */
When('the operator turns to terminal {string}', function (this: World, name: string) {
  this.need('live-host');
  return this.part('application').turnTo(name);
});

/**
 * Until the host unlocks it. A time-out fails.
 * @example When the operator waits for the keyboard
 */
When('the operator waits for the keyboard', CHECKS, function (this: World) {
  return awaitKeyboard(this);
});

/**
 * The same, with a time-out of its own.
 * @example When the operator waits up to 60 seconds for the keyboard
 */
When('the operator waits up to {float} second(s) for the keyboard', CHECKS, function (this: World, seconds: number) {
  return awaitKeyboard(this, checked(seconds));
});

/**
 * Until the text is anywhere on the screen, though the keyboard be locked. A time-out fails.
 * @example When the operator waits for "READY"
 */
When('the operator waits for {any-text}', CHECKS, function (this: World, value: string) {
  return awaitText(this, value);
});

/**
 * The same, with a time-out of its own.
 * @example When the operator waits up to 60 seconds for "JOB ENDED"
 */
When(
  'the operator waits up to {float} second(s) for {any-text}',
  CHECKS,
  function (this: World, seconds: number, value: string) {
    return awaitText(this, value, checked(seconds));
  },
);

/**
 * Until the host has answered, and the text is nowhere on the screen. A time-out fails.
 * @example When the operator waits until "PLEASE WAIT" is gone
 */
When('the operator waits until {any-text} is gone', CHECKS, function (this: World, value: string) {
  return awaitGone(this, value);
});

/**
 * The same, with a time-out of its own.
 * @example When the operator waits up to 60 seconds until "PLEASE WAIT" is gone
 */
When(
  'the operator waits up to {float} second(s) until {any-text} is gone',
  CHECKS,
  function (this: World, seconds: number, value: string) {
    return awaitGone(this, value, checked(seconds));
  },
);

/**
 * At the cursor. A secret is an environment variable's value, and appears in no output.
 * @example When the operator types the secret APP_PASSWORD
 */
When('the operator types {named-text}', function (this: World, value: string) {
  return type(this, value);
});

/**
 * Types at the cursor, and presses Enter.
 * @example When the operator enters "CESN"
 */
When('the operator enters {any-text}', async function (this: World, value: string) {
  await type(this, value);
  await this.operate('presses Enter', () => this.part('keyboard').press(['enter']));
});

/**
 * Waits for each page before it presses again. It fails if the pages stop changing, or come round again. Needs
 * `live-host`.
 * @example When the operator presses PF8 until the screen shows "TOTAL"
 */
When(
  'the operator presses {key} until the screen shows {any-text}',
  CHECKS,
  async function (this: World, key: (typeof KEYS)[number], value: string) {
    const terminal = await terminalOf(this);
    await terminal.pressUntil(key.label, sought(this, value));
  },
);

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
Then('the screen does not show {any-text}', function (this: World, value: string) {
  return expectNowhere(this, value);
});

/**
 * A regular expression, sought anywhere. It sees one line to a row, so `^` and `$` are a row's ends.
 * @example Then the screen matches "INVOICE +\d{6}"
 */
Then('the screen {matches-or-not} {any-text}', function (this: World, wanted: boolean, value: string) {
  if (/^["']/.test(value)) patternOf(textOf(this, value));
  return onView(this, false, (view) => {
    const source = textOf(this, value);
    if (view.shows(patternOf(source)) === wanted) return;
    throw new Mismatch(`The screen ${wanted ? 'does not match' : 'matches'} "${source}".`);
  });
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
  await onScreen(this, (image) => {
    addressOn(image, { row: lines.length, column: 1 });
    const rows = image.rows.map((row, index) => maskedLike(row, lines[index]));
    rows.forEach((_, index) => expectRow({ ...image, rows }, index + 1, lines[index] ?? ''));
  });
});

/**
 * From the last key that called the host to its last write so far. On a host that unlocks early, check the answer
 * first. Needs `live-host`.
 * @example Then the host answered within 2 seconds
 */
Then('the host answered within {float} second(s)', async function (this: World, seconds: number) {
  const mostMs = millisecondsOf(seconds);
  const transaction = await (await terminalOf(this)).lastTransaction();
  if (!transaction) throw new InputError('No key has called the host yet.');
  const { key, finishedMs } = transaction;
  if (finishedMs === undefined) throw new Mismatch(`The host has not answered ${key}.`);
  if (finishedMs > mostMs)
    throw new Mismatch(`The host took ${(finishedMs / 1000).toPrecision(3)} s to answer ${key}.`);
});

/**
 * Waits for the host to end the connection, which is otherwise a failure. Needs `live-host`.
 * @example Then the application disconnects
 */
Then('the application disconnects', function (this: World) {
  this.need('live-host');
  return this.part('application').awaitDisconnection();
});
