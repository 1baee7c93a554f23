import { Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import type { ChannelResult, Stage } from '../src/devices/shared/channel/channel.js';
import type { ChannelCheck } from '../src/devices/shared/channel/status.js';
import type { Ccw } from '../src/devices/shared/channel/transfer.js';
import { toHex } from '../src/devices/shared/hex.js';
import { parsePattern } from '../src/devices/shared/notation/notation.js';
import { CHANNEL_STATUS } from '../src/generated/channel/channel-status.js';
import { UNIT_STATUS } from '../src/generated/channel/unit-status.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { expectBytes } from './support/bytes.js';
import { allOf, printAddress, printStatus, readAddress, readProgram, readStatus } from './support/channel.js';
import { defineChoice } from './support/choice.js';
import { lacking } from './support/controls.js';

const NOTHING = '(nothing)';
/** Every System/370 device has this command. */
const SENSE = 0x04;

defineChoice('halt-or-clear', Object.entries({ 'Halt Device': 'halt-device', 'Clear I/O': 'clear-io' }));
defineChoice<ChannelCheck>('channel-check', [
  ['a channel data check', 'channel-data-check'],
  ['a channel control check', 'channel-control-check'],
  ['an interface control check', 'interface-control-check'],
]);
defineChoice(
  'time-unit',
  Object.entries({ millisecond: 1, second: 1000, minute: 60_000 }).flatMap(([unit, milliseconds]) => [
    [`${unit}s`, milliseconds] as const,
    [unit, milliseconds] as const,
  ]),
);

const unitStatus = (status: number): string => printStatus(status, UNIT_STATUS);
const inOrder = (statuses: number[]): string => statuses.map(unitStatus).join(', ') || NOTHING;
const lastResult = (world: World): Promise<ChannelResult> => world.part('channel').result();

/** Logs an I/O instruction, and how it ended. */
async function instruct(world: World, name: string, instruction: () => Promise<void>): Promise<void> {
  world.log('host', name);
  await instruction();
  const { device, conditionCode, statuses, channelStatus, stored } = await lastResult(world);
  if (stored.length > 0) world.logRecord('terminal', stored);
  const check = channelStatus ? `; channel status ${printStatus(channelStatus, CHANNEL_STATUS)}` : '';
  world.log(
    'terminal',
    `${printAddress(device)}: condition code ${conditionCode}; status ${inOrder(statuses)}${check}`,
  );
}

function start(world: World, program: Ccw[], until: Stage): Promise<void> {
  const channel = world.part('channel');
  for (const { command, data, count, flags } of program) {
    const heading = ['CCW', toHex([command]), ...flags, `count ${count ?? data.length}`].join(' ');
    if (data.length > 0) world.logRecord('host', data, `${heading} `);
    else world.log('host', heading);
  }
  return instruct(world, 'Start I/O', () => channel.start(program, until));
}

async function reads(this: World, notation: string): Promise<void> {
  expectBytes('What the channel read', parsePattern(notation, this.dialect.received), (await lastResult(this)).stored);
}

/** `status` is undefined when none is expected, and `device` when it is the addressed one. */
async function expectSignal(world: World, status?: string, device?: number): Promise<void> {
  const { addressed, interruption } = await world.part('channel').accept();
  const signal = (bits: number, from: number): string => `${unitStatus(bits)} from ${printAddress(from)}`;
  const actual = interruption ? signal(interruption.status, interruption.device) : NOTHING;
  if (interruption) world.log('terminal', `Asynchronous status ${actual}`);
  const expected = status === undefined ? NOTHING : signal(readStatus(status, UNIT_STATUS), device ?? addressed);
  expectText('The asynchronous status differs.', expected, actual);
}

/**
 * One Start I/O, run to the Device End of its last command. The flags are CC, CD, SLI and SKIP. The count is decimal,
 * and is the data's length unless given. Any column but the command may be left out.
 * @example When the channel runs:
 *   | command | data      | count | flags |
 *   | 05      | C3 'TEXT' |       | CC    |
 *   | 02      |           | 7     | SLI   |
 */
When('the channel runs:', function (this: World, table: unknown) {
  return start(this, readProgram(table, this.dialect.sent), 'device-end');
});

/**
 * The same, but the program goes on at the last Channel End. The device is busy until it signals Device End.
 * @example When the channel runs until channel end:
 *   | command |
 *   | 0F      |
 */
When('the channel runs until channel end:', function (this: World, table: unknown) {
  return start(this, readProgram(table, this.dialect.sent), 'channel-end');
});

/**
 * The same, but the program goes on before any data has moved.
 * @example When the channel starts:
 *   | command | count |
 *   | 02      | 1923  |
 */
When('the channel starts:', function (this: World, table: unknown) {
  return start(this, readProgram(table, this.dialect.sent), 'initial-status');
});

/**
 * Lets a channel program that was only started run to its end.
 * @example When the channel continues
 */
When('the channel continues', function (this: World) {
  return instruct(this, 'Wait', () => this.part('channel').resume());
});

/**
 * Sets the device address, in hex, for the steps that follow. It starts as the first device's.
 * @example When the channel addresses device "00A"
 */
When('the channel addresses device {string}', function (this: World, address: string) {
  return this.part('channel').address(readAddress(address));
});

/**
 * Test I/O, which sets the condition code and the status.
 * @example When the program issues Test I/O
 */
When('the program issues Test I\\/O', function (this: World) {
  return instruct(this, 'Test I/O', () => this.part('channel').test());
});

/**
 * Halt I/O. A command that was only started ends with no data moved, and the device signals its ending status.
 * @example When the program issues Halt I/O
 */
When('the program issues Halt I\\/O', function (this: World) {
  return instruct(this, 'Halt I/O', () => this.part('channel').halt());
});

/**
 * Halt Device or Clear I/O. Needs `halt-and-clear`.
 * @example When the program issues Halt Device
 */
When('the program issues {halt-or-clear}', function (this: World, instruction: 'halt-device' | 'clear-io') {
  this.need('halt-and-clear');
  const name = instruction === 'clear-io' ? 'Clear I/O' : 'Halt Device';
  return instruct(this, name, () => this.part('channel').issue?.(instruction) ?? lacking('halt-and-clear'));
});

/**
 * A system reset, as at IPL.
 * @example When the system is reset
 */
When('the system is reset', function (this: World) {
  return this.operate('Resets the system', () => this.part('channel').reset());
});

/**
 * The next command that moves data meets a channel data check, a channel control check or an interface control check.
 * @example When the next transfer meets a channel data check
 */
When('the next transfer meets {channel-check}', function (this: World, check: ChannelCheck) {
  return this.part('channel').fail(check);
});

/**
 * Checks all the status presented for the last command, ORed: in hex, or as the names of its bits.
 * @example Then the status is "channel-end device-end"
 */
Then('the status is {string}', async function (this: World, status: string) {
  const { statuses } = await lastResult(this);
  const actual = statuses.length > 0 ? unitStatus(allOf(statuses)) : NOTHING;
  expectText('The status differs.', unitStatus(readStatus(status, UNIT_STATUS)), actual);
});

/**
 * Checks each status byte of the last command, in order: initial, ending, then asynchronous. Commas separate them.
 * @example Then the status sequence is "00, 08, 04"
 */
Then('the status sequence is {string}', async function (this: World, list: string) {
  const expected = list === '' ? [] : list.split(',').map((status) => readStatus(status, UNIT_STATUS));
  expectText('The status sequence differs.', inOrder(expected), inOrder((await lastResult(this)).statuses));
});

/**
 * Checks the channel status byte: "00", or incorrect-length, program-check and the other checks, in hex or by name.
 * @example Then the channel status is "incorrect-length"
 */
Then('the channel status is {string}', async function (this: World, status: string) {
  const [expected, actual] = [readStatus(status, CHANNEL_STATUS), (await lastResult(this)).channelStatus];
  expectText('The channel status differs.', printStatus(expected, CHANNEL_STATUS), printStatus(actual, CHANNEL_STATUS));
});

/**
 * Checks the count that the last CCW had left.
 * @example Then the residual count is 97
 */
Then('the residual count is {int}', async function (this: World, count: number) {
  expectText('The residual count differs.', String(count), String((await lastResult(this)).residual));
});

/**
 * Checks the last I/O instruction: 0 started or available, 1 status stored, 2 channel busy, 3 not operational.
 * @example Then the condition code is 1
 */
Then('the condition code is {int}', async function (this: World, code: number) {
  expectText('The condition code differs.', String(code), String((await lastResult(this)).conditionCode));
});

/**
 * Checks what the last command stored, whole.
 * @example Then the channel reads "7D 40C4 'JOHN'"
 */
Then('the channel reads {string}', reads);
Then('the channel reads:', reads);

/**
 * Runs a Sense command, and checks all the bytes that it stores.
 * @example Then a Sense command reads "40"
 */
Then('a Sense command reads {string}', async function (this: World, notation: string) {
  await start(this, [{ command: SENSE, data: new Uint8Array(), count: 32, flags: ['SLI'] }], 'device-end');
  await reads.call(this, notation);
});

/**
 * Accepts the next asynchronous status, which must come from the addressed device.
 * @example Then the device signals "attention"
 */
Then('the device signals {string}', function (this: World, status: string) {
  return expectSignal(this, status);
});

/**
 * The same, from the device at a hex address.
 * @example Then device "00A" signals "04"
 */
Then('device {string} signals {string}', function (this: World, address: string, status: string) {
  return expectSignal(this, status, readAddress(address));
});

/**
 * No device on the channel has status to present.
 * @example Then the device signals nothing
 */
Then('the device signals nothing', function (this: World) {
  return expectSignal(this);
});

/**
 * Advances the device's virtual clock by milliseconds, seconds or minutes. The run does not wait.
 * @example When 10 minutes pass
 */
When('{int} {time-unit} pass(es)', function (this: World, count: number, unit: number) {
  if (count < 0) throw new InputError('Time cannot run backwards.');
  return this.operate(`Waits ${(count * unit) / 1000} s`, () => this.part('clock').advance(count * unit));
});
