import { Given, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { patternWords } from '../src/devices/shared/notation/match.js';
import { parsePattern } from '../src/devices/shared/notation/notation.js';
import type { World } from '../src/harness/runner/world.js';
import { telnetDialect } from '../src/net/telnet/dialect.js';
import type { DisplaySetup } from '../src/targets/families/display.js';
import { DISPLAY_SETTINGS, displayFor } from './display.js';
import { negotiateTn3270, negotiateTn3270e } from './support/negotiation.js';
import { PLAYS_HOST } from './support/plays-host.js';
import { readSettings, type SettingReaders } from './support/settings.js';
import { matches, mismatch, take, transmit, waiting } from './support/wire.js';

type Settings = DisplaySetup & { luNames: string[] };

const wordsOf = (list: string): string[] => list.split(/[\s,]+/).filter(Boolean);

const SETTINGS: SettingReaders<Settings> = {
  ...DISPLAY_SETTINGS,
  'LU name': (value) => {
    if (!/^[\w$#.\s,-]+$/.test(value)) throw new InputError(`"${value}" is not an LU name, or a list of them.`);
    return { luNames: wordsOf(value) };
  },
};

function connect(world: World, type: number, number: number, settings: Partial<Settings>): Promise<void> {
  const { luNames = [], ...changes } = settings;
  const [display, dialect] = displayFor(world, type, number, changes);
  if (luNames.length > 0) world.need('lu-name');
  return world.open({ kind: 'telnet', display, luNames }, telnetDialect(dialect));
}

function send(this: World, notation: string): Promise<void> {
  return transmit(this, notation);
}

async function receive(this: World, notation: string): Promise<void> {
  await take(this, notation);
}

/**
 * A display that has just connected, with nothing negotiated. Its host speaks raw Telnet.
 * @example Given a 3278 model 2 display on a Telnet connection
 */
Given('a {int} model {int} display on a Telnet connection', function (this: World, type: number, number: number) {
  return connect(this, type, number, {});
});

/**
 * The same, with a display's settings and the LU names that it asks for in turn.
 * @example Given a 3278 model 2 display on a Telnet connection with:
 *   | LU name | TERM01, TERM02 |
 */
Given(
  'a {int} model {int} display on a Telnet connection with:',
  function (this: World, type: number, number: number, table: unknown) {
    return connect(this, type, number, readSettings(table, SETTINGS));
  },
);

/**
 * Agrees the terminal type, end of record and binary, as in RFC 1576.
 * @example When the host negotiates TN3270
 */
When('the host negotiates TN3270', PLAYS_HOST, function (this: World) {
  return negotiateTn3270(this);
});

/**
 * Agrees basic TN3270E, which has no functions. The LU is TERM0001. Needs `tn3270e`.
 * @example When the host negotiates TN3270E
 */
When('the host negotiates TN3270E', PLAYS_HOST, function (this: World) {
  return negotiateTn3270e(this, []);
});

/**
 * The same, with exactly these of BIND-IMAGE, RESPONSES, SYSREQ and CONTENTION-RESOLUTION. Needs the capability of each.
 * @example When the host negotiates TN3270E with "RESPONSES SYSREQ"
 */
When('the host negotiates TN3270E with {string}', PLAYS_HOST, function (this: World, functions: string) {
  return negotiateTn3270e(this, wordsOf(functions));
});

/**
 * Puts bytes on the wire as they are, and returns once the terminal has taken them in. They must not end inside a command.
 * @example When the host sends Telnet "EW WCC(restore) 'READY' IAC EOR"
 */
When('the host sends Telnet {string}', PLAYS_HOST, send);
When('the host sends Telnet:', PLAYS_HOST, send);

/**
 * The same, with each byte in a read of its own.
 * @example When the host sends Telnet "IAC DO 18" one byte at a time
 */
When('the host sends Telnet {string} one byte at a time', PLAYS_HOST, function (this: World, notation: string) {
  return transmit(this, notation, true);
});

/**
 * Takes one whole command, subnegotiation, record or run of text from among those waiting, as it was on the wire.
 * @example Then the host receives Telnet "FF FB 18"
 */
Then('the host receives Telnet {string}', PLAYS_HOST, receive);
Then('the host receives Telnet:', PLAYS_HOST, receive);

/**
 * The same, where the RFC allows two answers.
 * @example Then the host receives Telnet "FF FB 06" or "FF FC 06"
 */
Then(
  'the host receives Telnet {string} or {string}',
  PLAYS_HOST,
  async function (this: World, one: string, other: string) {
    await take(this, one, other);
  },
);

/**
 * Nothing that is waiting matches. With "...", nothing is waiting.
 * @example Then the host receives no Telnet "FF FA 28 ..."
 */
Then('the host receives no Telnet {string}', PLAYS_HOST, async function (this: World, notation: string) {
  const pattern = parsePattern(notation, this.dialect.received);
  const found = (await waiting(this)).filter((unit) => matches(pattern, unit));
  if (found.length > 0)
    throw mismatch('The terminal sent what it should not.', `no ${patternWords(pattern).join(' ')}`, found);
});
