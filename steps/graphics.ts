import { Given, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import type { Wording } from '../src/client/exchange.js';
import type { Fault } from '../src/devices/3250/channel-control.js';
import { codePageOf, DEFAULT_CHARACTER_SET } from '../src/devices/3250/character-set.js';
import { QUANTITY } from '../src/devices/3250/codes.js';
import { Assembler } from '../src/devices/3250/notation/assembler.js';
import { loadAndStart, startAt, stopAndRead } from '../src/devices/3250/notation/channel-programs.js';
import { Dialect3250 } from '../src/devices/3250/notation/dialect.js';
import type { Ccw } from '../src/devices/shared/channel/transfer.js';
import { ANY_RUN, parseBytes, parsePattern } from '../src/devices/shared/notation/notation.js';
import { CHARACTER_SETS } from '../src/generated/3250/character-sets.js';
import { CONTROL_UNITS } from '../src/generated/3250/control-units.js';
import { SAMPLE_PROGRAMS } from '../src/generated/3250/sample-programs.js';
import { SPECIAL_KEYS } from '../src/generated/3250/special-keys.js';
import { UNIT_STATUS } from '../src/generated/channel/unit-status.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { USUAL_FITTINGS, type GraphicsSetup } from '../src/targets/families/graphics.js';
import './graphics-controls.js';
import './picture.js';
import { expectBytes } from './support/bytes.js';
import { allOf, printStatus, readStatus } from './support/channel.js';
import { defineChoice } from './support/choice.js';
import { pointAt } from './support/picture.js';
import { PLAYS_HOST } from './support/plays-host.js';
import { oneOf, onOrOff, readSettings, type SettingReaders } from './support/settings.js';

const MOST_REGENERATIONS = 1000;

function countOf(value: string): number {
  const most = QUANTITY['stations-per-3258'];
  if (/^[1-9]\d*$/.test(value) && Number(value) <= most) return Number(value);
  throw new InputError(`A 3258 takes 1 to ${most} stations, not "${value}".`);
}

const SETTINGS: SettingReaders<GraphicsSetup> = {
  stations: (value) => ({ stations: countOf(value) }),
  'stations per 3255': (value) => ({ stationsPer3255: countOf(value) }),
  'numeric keypad': (value) => ({ numericKeypad: onOrOff(value) }),
  'shared buffer': (value) => ({ sharedBuffer: onOrOff(value) }),
  'character set': (value) => ({
    characterSet: oneOf(value, 'character set', Object.fromEntries(CHARACTER_SETS.map(({ name }) => [name, name]))),
  }),
  'alphanumeric keyboard': (value) => ({ alphanumericKeyboard: onOrOff(value) }),
  'function keyboard': (value) => ({ functionKeyboard: onOrOff(value) }),
  'single element intensification': (value) => ({ intensification: onOrOff(value) }),
};

defineChoice(
  'special-key',
  SPECIAL_KEYS.map((key) => [key.label, key]),
);
defineChoice<Fault | 'self-test'>('fault-of-3258', [
  ['a command with bad parity', 'command-parity'],
  ['data with bad parity', 'data-parity'],
  ['a link error', 'link'],
  ['a failure of its self-test', 'self-test'],
]);

async function switchOn(world: World, number: number, changes: Partial<GraphicsSetup>): Promise<void> {
  const model = CONTROL_UNITS.find((row) => row.model === number);
  if (!model) throw new InputError(`There is no 3255 model ${number}. Use 1 or 2.`);
  const setup: GraphicsSetup = {
    kind: 'graphics',
    model: model.model,
    ...USUAL_FITTINGS,
    ...changes,
  };
  const features: readonly string[] = model.features;
  const each = setup.stationsPer3255 ?? model.stations;
  if (each > model.stations) throw new InputError(`A model ${number} takes ${model.stations} stations at most.`);
  if (setup.numericKeypad && !features.includes('numeric-keypad')) {
    throw new InputError(`A model ${number} has no numeric keypad keyboard.`);
  }
  if (setup.intensification && !features.includes('single-element-intensification')) {
    throw new InputError(`A model ${number} has no single element intensification.`);
  }
  const { characterSet, alphanumericKeyboard, functionKeyboard, intensification } = setup;
  world.need('graphics');
  if (number === 2) world.need('3255-model-2');
  if (Math.min(setup.stations, each) > 1) world.need('shared-3255');
  if (setup.stations > each) world.need('several-3255s');
  if (setup.numericKeypad) world.need('numeric-keypad');
  if (characterSet !== DEFAULT_CHARACTER_SET || !alphanumericKeyboard || !functionKeyboard || intensification) {
    world.need('graphics-features');
  }
  await world.open(setup, new Dialect3250(codePageOf(characterSet)));
}

function assemblerOf(world: World): Assembler {
  const { sent } = world.dialect;
  if (sent instanceof Assembler) return sent;
  throw new InputError('This step needs a 3251. Start with: Given a 3251 on a 3255 model 1');
}

function addressIn(world: World, notation: string): number {
  const [high, low] = parseBytes(`ADDRESS(${notation})`, assemblerOf(world));
  return (high << 8) | low;
}

/** Runs a channel program that must end well, and gives what it read. */
async function run(world: World, what: Wording, program: Ccw[]): Promise<Uint8Array> {
  const channel = world.part('channel');
  world.log('host', what);
  await channel.start(program, 'device-end');
  const { statuses, stored } = await channel.result();
  const [expected, actual] = [readStatus('channel-end device-end', UNIT_STATUS), allOf(statuses)];
  expectText('The channel program failed.', printStatus(expected, UNIT_STATUS), printStatus(actual, UNIT_STATUS));
  return stored;
}

async function startProgram(this: World, notation: string): Promise<void> {
  const program = assemblerOf(this).assemble(notation);
  const { dialect } = this;
  await run(this, () => `Loads and starts ${dialect.outbound(program.bytes)}`, loadAndStart(program));
}

async function bufferHolds(this: World, address: string, notation: string): Promise<void> {
  const expected = parsePattern(notation, assemblerOf(this));
  if (expected.includes(ANY_RUN) || expected.length === 0 || expected.length > QUANTITY['buffer-bytes']) {
    throw new InputError(
      `Give 1 to ${QUANTITY['buffer-bytes']} bytes, with no "...": their number is the count to read.`,
    );
  }
  const read = await run(
    this,
    `Stops and reads from ${address}`,
    stopAndRead(addressIn(this, address), expected.length),
  );
  expectBytes(`The display buffer from ${address}`, expected, read);
}

function holdPen(world: World, x: number, y: number, closed: boolean): Promise<void> {
  const hold = { at: pointAt(x, y), closed };
  const what = `${closed ? 'presses' : 'points'} the light pen at ${x},${y}`;
  return world.operate(what, () => world.part('graphics').holdPen(hold));
}

function cause(world: World, fault: Fault | 'self-test'): Promise<void> {
  world.need('3258-faults');
  if (fault === 'self-test') world.need('graphics-controls');
  return world.part('graphics').cause(fault);
}

/**
 * Switches on a 3251 with a light pen and both keyboards, on a 3255 model 1 or 2, on a 3258.
 * @example Given a 3251 on a 3255 model 1
 */
Given('a 3251 on a 3255 model {int}', function (this: World, model: number) {
  return switchOn(this, model, {});
});

/**
 * The same, with settings: stations, stations per 3255, shared buffer, character set, alphanumeric keyboard, numeric
 * keypad, function keyboard, and single element intensification.
 * @example Given a 3251 on a 3255 model 2 with:
 *   | stations      | 3      |
 *   | character set | german |
 */
Given('a 3251 on a 3255 model {int} with:', function (this: World, model: number, table: unknown) {
  return switchOn(this, model, readSettings(table, SETTINGS));
});

/**
 * From now on the channel addresses this 3251, and the operator sits at it. Station 2 has the device address 2.
 * @example When station 2 is selected
 */
When('station {int} is selected', async function (this: World, station: number) {
  const graphics = this.part('graphics');
  const { stations } = this.setup as GraphicsSetup;
  if (station < 1 || station > stations)
    throw new InputError(`There is no station ${station}: the 3258 has ${stations}.`);
  await this.operate(`moves to station ${station}`, () => graphics.select(station));
  await this.part('channel').address(station);
});

/**
 * Stops the 3251, writes the program, inserts the cursor at any label CURSOR, and starts at the label START or else at
 * the first byte.
 * @example When the host starts the buffer program "T: GSRT GEVM XY(0,0,blank) XY(500,500) GTRU(T)"
 */
When('the host starts the buffer program {string}', PLAYS_HOST, startProgram);
When('the host starts the buffer program:', PLAYS_HOST, startProgram);

/**
 * The same, for a program of the manual: box, entity, subroutine, flood, tracking or switch.
 * @example When the host starts the sample program "box"
 */
When('the host starts the sample program {string}', PLAYS_HOST, function (this: World, name: string) {
  const programs = Object.fromEntries(SAMPLE_PROGRAMS.map((sample) => [sample.name, sample.program]));
  return startProgram.call(this, oneOf(name, 'sample program', programs));
});

/**
 * Set Buffer Address Register and Start, with four hex digits or a label.
 * @example When the host restarts the buffer program at "0000"
 */
When('the host restarts the buffer program at {string}', PLAYS_HOST, async function (this: World, address: string) {
  await run(this, `Starts at ${address}`, startAt(addressIn(this, address)));
});

/**
 * Stops the program, and checks the bytes that Read Buffer gives from an address or a label.
 * @example Then the display buffer at "002E" holds "'NAME'"
 */
Then('the display buffer at {string} holds {string}', bufferHolds);
Then('the display buffer at {string} holds:', bufferHolds);

/**
 * Each running program goes through one GSRT and on to the next. Only this step makes a program run.
 * @example When the display regenerates 2 times
 */
When('the display regenerates {int} time(s)', function (this: World, times: number) {
  if (times < 0 || times > MOST_REGENERATIONS)
    throw new InputError(`A step regenerates 0 to ${MOST_REGENERATIONS} times.`);
  this.log('terminal', `Regenerates ${times} time${times === 1 ? '' : 's'}`);
  return this.part('graphics').regenerate(times);
});

/**
 * With the tip switch open.
 * @example When the operator points the light pen at 400,200
 */
When('the operator points the light pen at {int},{int}', function (this: World, x: number, y: number) {
  return holdPen(this, x, y, false);
});

/**
 * The tip switch stays closed until it is released. Pressing again first slides the pen, still closed.
 * @example When the operator presses the light pen at 400,200
 */
When('the operator presses the light pen at {int},{int}', function (this: World, x: number, y: number) {
  return holdPen(this, x, y, true);
});

/**
 * Opens the tip switch. The pen still points where it did.
 * @example When the operator releases the light pen
 */
When('the operator releases the light pen', function (this: World) {
  return this.operate('releases the light pen', () => this.part('graphics').releasePen());
});

/**
 * Takes the pen away from the screen.
 * @example When the operator puts the light pen down
 */
When('the operator puts the light pen down', function (this: World) {
  return this.operate('puts the light pen down', () => this.part('graphics').holdPen({ closed: false }));
});

/**
 * A key of the program function keyboard, from 0 to 31.
 * @example When the operator presses function key 31
 */
When('the operator presses function key {int}', function (this: World, code: number) {
  const last = QUANTITY['function-keys'] - 1;
  if (code < 0 || code > last) throw new InputError(`The function keys are 0 to ${last}.`);
  return this.operate(`presses function key ${code}`, () => this.part('graphics').press({ name: 'function', code }));
});

/**
 * A key of the 3251, in any letter case: END, CANCEL, CONTINUOUS and CANCEL, JUMP, ADVANCE, OVERSTRIKE or NULL.
 * @example When the operator presses END
 */
When('the operator presses {special-key}', function (this: World, { name, label }: (typeof SPECIAL_KEYS)[number]) {
  return this.operate(`presses ${label}`, () => this.part('graphics').press({ name }));
});

/**
 * The numbers of all the keys whose lamps are on.
 * @example Then the lit function keys are "0, 31"
 */
Then('the lit function keys are {string}', async function (this: World, list: string) {
  if (/[^\d\s,]/.test(list)) throw new InputError(`"${list}" is not a list of key numbers.`);
  const expected = (list.match(/\d+/g) ?? []).map(Number).sort((a, b) => a - b);
  expectText('Other keys are lit.', expected.join(', '), (await this.part('graphics').lamps()).join(', '));
});

/**
 * A command with bad parity, data with bad parity, a link error, or a failure of its self-test. Needs `3258-faults`.
 * @example When the 3258 next meets a link error
 */
When('the 3258 next meets {fault-of-3258}', function (this: World, fault: Fault | 'self-test') {
  return cause(this, fault);
});

/**
 * The 3258 is in the midst of a system reset until `the system is reset`. Needs `3258-faults`.
 * @example When a system reset begins
 */
When('a system reset begins', function (this: World) {
  return cause(this, 'resetting');
});
