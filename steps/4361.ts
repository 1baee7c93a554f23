import { Given, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { Dialect3270 } from '../src/devices/3270/notation/dialect.js';
import type { Fault } from '../src/devices/4361/conditions.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { PRINTER_SYMBOLS } from '../src/generated/adapter/printer-symbols.js';
import { RECOVERY_PROCEDURES } from '../src/generated/adapter/recovery-procedures.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import type { AdapterState, LocalSetup } from '../src/targets/families/4361.js';
import './channel.js';
import { channelDialect, configurationOf, DEVICE_TYPE, entryFor, LIMIT, readPorts, SCREEN } from './support/4361.js';
import { readAttachedDisplay } from './support/attached-display.js';
import { defineChoice } from './support/choice.js';
import { PLAYS_HOST } from './support/plays-host.js';
import { PRINTER_SETTINGS } from './support/printer-settings.js';
import { readSettings } from './support/settings.js';

const VERDICTS = {
  accepted: 'accepted',
  port: 'refused for its port',
  console: 'refused for its console',
  'system-printers': 'refused for its system printers',
  address: 'refused for its address',
};
const FAULTS: Record<string, Fault> = {
  'a parity check in the buffer transfer': 'transfer-check',
  'a cursor check in the buffer transfer': 'transfer-check',
  'a time-out in the buffer transfer': 'transfer-time-out',
  'a parity check': 'check',
  'a cursor check': 'check',
  'a time-out': 'time-out',
};

defineChoice(
  'configuration-verdict',
  Object.values(VERDICTS).map((words) => [words, words]),
);
defineChoice(
  'adapter-fault',
  Object.keys(FAULTS).map((words) => [words, words]),
);
defineChoice('enters-leaves', Object.entries({ enters: true, leaves: false }));

const stateOf = (world: World): Promise<AdapterState> => world.part('adapter').read();

function attachOne(world: World, type: number, table?: unknown): Promise<void> {
  const entry = entryFor(LIMIT['console-port'].value + 1, String(type));
  const setup: LocalSetup = { kind: 'adapter', ...configurationOf(LIMIT['basic-ports'].value, [entry]) };
  if (table !== undefined && 'model' in DEVICE_TYPE[entry.type])
    setup.display = readAttachedDisplay(world, table, entry);
  else if (table !== undefined) setup.printer = readSettings(table, PRINTER_SETTINGS);
  return world.open(setup, channelDialect((setup.display ?? setup.printer)?.codePage));
}

function needDevice(found: boolean, port: number): void {
  if (!found) throw new InputError(`Port ${port} has no device.`);
}

/**
 * A 3278, 3279 or 3287 on port 1, at address 011, with the console on port 0.
 * @example Given a 3278 on the 4361 adapter
 */
Given('a {int} on the 4361 adapter', function (this: World, type: number) {
  return attachOne(this, type);
});

/**
 * The same, with the settings of a printer, or of a display, which may have a `model` and `manual convergence` too.
 * @example Given a 3287 on the 4361 adapter with:
 *   | line time | 1 s |
 */
Given('a {int} on the 4361 adapter with:', function (this: World, type: number, table: unknown) {
  return attachOne(this, type, table);
});

/**
 * An adapter of 8 or 16 ports. The address is 010 plus the port, and the state is on, unless given; it may also be
 * off, or 1052 for the hard-copy printer. A console is added on port 0. Steps start at the first device listed.
 * @example Given the 4361 adapter with 8 ports:
 *   | port | device | address | state |
 *   | 1    | 3278   | 009     | on    |
 *   | 2    | 3287   | 00A     | off   |
 */
Given('the 4361 adapter with {int} ports:', function (this: World, ports: number, table: unknown) {
  const configuration = configurationOf(ports, readPorts(table, ['address', 'state']));
  return this.open({ kind: 'adapter', ...configuration }, channelDialect());
});

/**
 * A control unit on a line, which has the Copy command. Steps start at the first device listed.
 * @example Given a remote control unit with:
 *   | port | device |
 *   | 0    | 3278   |
 *   | 1    | 3287   |
 */
Given('a remote control unit with:', function (this: World, table: unknown) {
  const devices = readPorts(table, []).map(({ port, type }) => ({ port, type }));
  if (new Set(devices.map(({ port }) => port)).size < devices.length) throw new InputError('A port takes one device.');
  return this.open({ kind: 'remote-control-unit', devices }, new Dialect3270(SCREEN, codePage()));
});

/**
 * Later records go to this device of a remote control unit.
 * @example When the host selects port 1
 */
When('the host selects port {int}', PLAYS_HOST, async function (this: World, port: number) {
  this.log('host', `Selects port ${port}`);
  needDevice(await this.part('selection').select(port), port);
});

/**
 * Later steps about a display, or about a printer, mean the one on this port. The channel's address does not change.
 * @example When the operator turns to port 2
 */
When('the operator turns to port {int}', async function (this: World, port: number) {
  this.log('operator', `Turns to port ${port}`);
  needDevice(await this.part('cluster').turnTo(port), port);
});

/**
 * The power switch of a display on the adapter.
 * @example When the operator switches the display off
 */
When('the operator switches the display {on-off}', function (this: World, on: boolean) {
  return this.operate(`Switches the display ${on ? 'on' : 'off'}`, () => this.part('adapter').switchDisplay(on));
});

/**
 * By the TEST key, if the display is not in that state already.
 * @example When the display enters test mode
 */
When('the display {enters-leaves} test mode', function (this: World, on: boolean) {
  return this.operate(`${on ? 'Enters' : 'Leaves'} test mode`, () => this.part('adapter').testMode(on));
});

/**
 * A parity check, a cursor check or a time-out strikes the next command that is open to it, at the operator's device.
 * With "in the buffer transfer", it comes after Channel End. Repeat the step to make a retry fail too.
 * @example When the next command meets a time-out in the buffer transfer
 */
When('the next command meets {adapter-fault}', function (this: World, words: string) {
  return this.operate(`Injects ${words}`, () => this.part('adapter').fail(FAULTS[words]));
});

/**
 * Spoils a position of the operator's device, counted from 0, until something else is stored there.
 * @example When buffer address 81 has bad parity
 */
When('buffer address {int} has bad parity', function (this: World, address: number) {
  const last = SCREEN.default.rows * SCREEN.default.columns - 1;
  if (address < 0 || address > last) throw new InputError(`A buffer address is 0 to ${last}, not ${address}.`);
  return this.operate(`Injects bad parity at ${address}`, () => this.part('adapter').spoil(address));
});

/**
 * Enters a configuration, which takes effect at the next IML if it is accepted.
 * @example When the adapter is configured with 16 ports:
 *   | port | device | address |
 *   | 15   | 3287   | 009     |
 */
When('the adapter is configured with {int} ports:', function (this: World, ports: number, table: unknown) {
  const configuration = configurationOf(ports, readPorts(table, ['address', 'state']));
  return this.operate('Enters a configuration', () => this.part('adapter').configure(configuration));
});

/**
 * Initial machine load: the adapter starts afresh, with the configuration that it last accepted.
 * @example When the operator performs an IML
 */
When('the operator performs an IML', function (this: World) {
  return this.operate('Performs an IML', async () => {
    await this.part('channel').reset();
    await this.part('adapter').load();
  });
});

/**
 * Accepted, or refused for its port, its console, its system printers or its address.
 * @example Then the configuration is refused for its address
 */
Then('the configuration is {configuration-verdict}', async function (this: World, expected: string) {
  const actual = VERDICTS[(await stateOf(this)).refusal ?? 'accepted'];
  expectText(`The configuration is ${actual}.`, expected, actual);
});

/**
 * The procedure of GA33-1575 p. 5-11 for the last unit check, asked before Sense. Needs `recovery-procedure`.
 * @example Then the recovery procedure is 2
 */
Then('the recovery procedure is {int}', async function (this: World, number: number) {
  this.need('recovery-procedure');
  const describe = (name?: string): string =>
    `${name ?? 'none'} ${RECOVERY_PROCEDURES.find((row) => row.name === name)?.text ?? ''}`.trim();
  expectText('The recovery procedure differs.', describe(String(number)), describe((await stateOf(this)).recovery));
});

/**
 * The display's printer status symbol and port number, or "none". The symbols are Printer Assignment, Assign Printer,
 * Printer Printing, Printer Busy and Printer Not Working.
 * @example Then the printer status is "Printer Assignment 02"
 */
Then('the printer status is {string}', async function (this: World, expected: string) {
  const { printerStatus } = await stateOf(this);
  const symbol = PRINTER_SYMBOLS.find(({ name }) => name === printerStatus?.symbol);
  expectText('The printer status differs.', expected, symbol ? `${symbol.label} ${printerStatus?.port}` : 'none');
});

/**
 * The printer assigned to each port in turn, from port 0 to the last in use, with X for none.
 * @example Then the print matrix is "X 02 X X 06 06 X X"
 */
Then('the print matrix is {string}', async function (this: World, expected: string) {
  const { matrix } = await stateOf(this);
  const actual = matrix.map((port) => (port === null ? 'X' : String(port).padStart(2, '0'))).join(' ');
  expectText('The print matrix differs.', expected, actual);
});
