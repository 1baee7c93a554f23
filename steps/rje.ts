import { DataTable, Given, Then, When } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { BscDialect } from '../src/devices/rje/notation/dialect.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { parseBytes, parsePattern } from '../src/devices/shared/notation/notation.js';
import { byName } from '../src/devices/shared/tables.js';
import { WIRES } from '../src/generated/bsc/wires.js';
import { STATION_VALUES } from '../src/generated/rje/station-values.js';
import { STATIONS } from '../src/generated/rje/stations.js';
import { expectText, Mismatch } from '../src/harness/runner/mismatch.js';
import { needing } from '../src/harness/runner/step-needs.js';
import type { World } from '../src/harness/runner/world.js';
import type { LineFunction, RjeSetup } from '../src/targets/families/rje.js';
import './bsc.js';
import { expectBytes } from './support/bytes.js';
import { defineChoice } from './support/choice.js';
import { bytewise, FILE_VOCABULARY, textFile } from './support/file-notation.js';
import { oneOf, readSettings, type SettingReaders } from './support/settings.js';

interface Settings {
  wire: RjeSetup['wire'];
  connected: boolean;
}

const HIGHEST_ASCII = byName(STATION_VALUES)['highest-ascii'].value;

// Declared, so that a station in real time is spared a scenario that it could not finish.
const [DISKETTE, MODEM, CONSOLE] = ['rje-diskette', 'rje-modem', 'rje-console'].map((name) => needing(name));

const SETTINGS: SettingReaders<Settings> = {
  wire: (value) => ({ wire: oneOf(value, 'wire', Object.fromEntries(WIRES.map(({ name }) => [name, name]))) }),
  line: (value) => ({ connected: oneOf(value, 'value', { connected: true, disconnected: false }) }),
};

defineChoice('line-function', [
  ['connect line', 'connect'],
  ['disconnect line', 'disconnect'],
  ['wait connection', 'wait'],
]);
defineChoice('running-ended', Object.entries({ 'is running': true, 'has ended': false }));

async function switchOn(world: World, number: number, settings: Partial<Settings>, lines: string[]): Promise<void> {
  const { wire = 'hercules', connected = true } = settings;
  const type = STATIONS.find(({ name }) => name === String(number))?.name;
  if (!type) throw new InputError(`There is no ${number} station. Use ${STATIONS.map(({ name }) => name).join(', ')}.`);
  if (wire === 'line') world.need('rje-line-wire');
  world.need('rje');
  if (lines.length > 0) world.need('rje-reload');
  if (!connected) world.need('rje-modem');
  await world.open({ kind: 'rje', type, wire }, new BscDialect(wire, codePage()));
  if (lines.length > 0) await world.part('diskette').write(`C${type}.TXT`, textFile(lines));
  await world.part('station').load();
  if (connected) await connect(world);
}

function connect(world: World): Promise<void> {
  return world.operate('Connects the line', async () => {
    await world.part('station').select('connect');
    await world.part('modem').setDsr(true);
  });
}

/**
 * Loads a 2780 or 3780 from an empty diskette and connects its line. Frames have no SYN, PAD or CRC.
 * @example Given a 3780 station
 */
Given('a {int} station', function (this: World, type: number) {
  return switchOn(this, type, {}, []);
});

/**
 * The same, with a table of settings: `wire` is hercules or line, and `line` is connected or disconnected. A name in
 * capitals is a parameter, which goes into the configuration file.
 * @example Given a 3780 station with:
 *   | wire       | line |
 *   | PRINT-SIZE | 132  |
 */
Given('a {int} station with:', function (this: World, type: number, table: unknown) {
  const rows = table instanceof DataTable ? table.raw() : [];
  const parameters = rows.filter((row) => row.length === 2 && /^[A-Z-]+$/.test(row[0]));
  const others = rows.filter((row) => !parameters.some(([name]) => name === row[0]));
  const onlyParameters = parameters.length > 0 && others.length === 0;
  const settings = onlyParameters ? {} : readSettings(others.length > 0 ? new DataTable(others) : table, SETTINGS);
  const lines = parameters.map((row) => row.join('='));
  return switchOn(this, type, settings, lines);
});

function putFile(this: World, name: string, notation: string): Promise<void> {
  return this.part('diskette').write(name, parseBytes(bytewise(notation), FILE_VOCABULARY));
}

/**
 * Puts a file on the diskette. Its text is UTF-8, and its controls are CR, NL, FORMFEED, VT, HT and SUB.
 * @example Given the diskette has "JOB.TXT" holding "'//JOB' CR NL SUB"
 */
Given('the diskette has {string} holding {string}', DISKETTE, putFile);
Given('the diskette has {string} holding:', DISKETTE, putFile);

/**
 * Puts a text file on the diskette, with CR NL after each line and SUB at the end.
 * @example Given the diskette has "JOB.CMD" with the lines:
 *   """
 *   JOB.TXT
 *   TERM
 *   """
 */
Given('the diskette has {string} with the lines:', DISKETTE, function (this: World, name: string, text: string) {
  return this.part('diskette').write(name, textFile(text.split('\n')));
});

/**
 * The files can grow by no more than this.
 * @example Given the diskette has room for 100 bytes
 */
Given('the diskette has room for {int} byte(s)', needing('rje-full-diskette'), function (this: World, bytes: number) {
  if (bytes < 0) throw new InputError('The room cannot be less than 0 bytes.');
  return this.part('diskette').limit(bytes);
});

/**
 * Loads the emulator again, so that it reads its configuration and signon files. The line is left disconnected.
 * @example When the station is reloaded
 */
When('the station is reloaded', needing('rje-reload'), function (this: World) {
  return this.operate('Loads the emulator', () => this.part('station').load());
});

/**
 * The operator selects connect line, and the modem turns DSR on.
 * @example When the line is connected
 */
When('the line is connected', function (this: World) {
  return connect(this);
});

/**
 * Sends a file from the diskette. Its name may end in /T or /NT.
 * @example When the operator sends the file "JOB.TXT"
 */
When('the operator sends the file {string}', needing('rje-submit'), function (this: World, name: string) {
  return this.operate(`Sends ${name}`, () => this.part('station').send('file', name));
});

/**
 * Carries out a command file from the diskette.
 * @example When the operator runs the command file "JOB.CMD"
 */
When('the operator runs the command file {string}', needing('rje-command-files'), function (this: World, name: string) {
  return this.operate(`Runs ${name}`, () => this.part('station').send('command-file', name));
});

/**
 * Sends one record from the station's console.
 * @example When the operator enters the console command "$DA"
 */
When(
  'the operator enters the console command {string}',
  needing('rje-console-commands'),
  function (this: World, text: string) {
    return this.operate(`Enters ${text}`, () => this.part('station').send('command', text));
  },
);

/**
 * Selects connect line, disconnect line or wait connection.
 * @example When the operator selects wait connection
 */
When('the operator selects {line-function}', MODEM, function (this: World, action: LineFunction) {
  return this.operate(`Selects ${action}`, () => this.part('station').select(action));
});

/**
 * Changes Data Set Ready.
 * @example When the modem turns DSR on
 */
When('the modem turns DSR {on-off}', MODEM, function (this: World, on: boolean) {
  return this.operate(`DSR goes ${on ? 'on' : 'off'}`, () => this.part('modem').setDsr(on));
});

/**
 * Turns the calling indicator on.
 * @example When the modem rings
 */
When('the modem rings', MODEM, function (this: World) {
  return this.operate('The modem rings', () => this.part('modem').ring());
});

/**
 * Checks Data Terminal Ready.
 * @example Then DTR is off
 */
Then('DTR is {on-off}', MODEM, async function (this: World, on: boolean) {
  expectText('DTR is wrong.', on ? 'on' : 'off', (await this.part('modem').dtr()) ? 'on' : 'off');
});

async function checkFile(this: World, name: string, notation: string): Promise<void> {
  const expected = parsePattern(bytewise(notation), FILE_VOCABULARY);
  const bytes = await this.part('diskette').read(name, true);
  if (!bytes) throw new Mismatch(`The diskette has no ${name}.`);
  expectBytes(name, expected, bytes);
}

/**
 * Checks a file of the diskette, whole.
 * @example Then the file "PRINT.TXT" holds "'DONE' CR NL SUB"
 */
Then('the file {string} holds {string}', DISKETTE, checkFile);
Then('the file {string} holds:', DISKETTE, checkFile);

/**
 * No byte of the file is above 7F.
 * @example Then the file "PRINT.TXT" is ASCII
 */
Then('the file {string} is ASCII', DISKETTE, async function (this: World, name: string) {
  const bytes = await this.part('diskette').read(name, true);
  if (!bytes) throw new Mismatch(`The diskette has no ${name}.`);
  const at = bytes.findIndex((byte) => byte > HIGHEST_ASCII);
  if (at >= 0) throw new Mismatch(`Byte ${at + 1} of ${name} is ${toHex([bytes[at]])}, which is not ASCII.`);
});

/**
 * The file does not exist.
 * @example Then the diskette has no "PUNCH.TXT"
 */
Then('the diskette has no {string}', DISKETTE, async function (this: World, name: string) {
  if (await this.part('diskette').read(name)) throw new Mismatch(`The diskette has ${name}.`);
});

async function checkPrinted(this: World, notation: string): Promise<void> {
  const expected = parsePattern(bytewise(notation), FILE_VOCABULARY);
  expectBytes('What the station printed', expected, (await this.part('station').read()).printed);
}

/**
 * Checks everything that has gone straight to the station's printer.
 * @example Then the station has printed "'DONE' CR NL"
 */
Then('the station has printed {string}', CONSOLE, checkPrinted);
Then('the station has printed:', CONSOLE, checkPrinted);

async function consoleText(world: World): Promise<string> {
  const { messages } = await world.part('station').read();
  return messages.map(({ text }) => text).join('\n');
}

/**
 * The console has told the operator that something was refused or not transferred.
 * @example Then the station reports a failure
 */
Then('the station reports a failure', CONSOLE, async function (this: World) {
  const { messages } = await this.part('station').read();
  if (!messages.some(({ failure }) => failure)) throw new Mismatch('The station has reported no failure.');
});

/**
 * The opposite.
 * @example Then the station reports no failure
 */
Then('the station reports no failure', CONSOLE, async function (this: World) {
  const failure = (await this.part('station').read()).messages.find((message) => message.failure);
  if (failure) throw new Mismatch(`The station has reported a failure: ${failure.text}`);
});

/**
 * Some message on the console starts with this text.
 * @example Then the station says "Sent JOB.TXT"
 */
Then('the station says {string}', CONSOLE, async function (this: World, text: string) {
  this.need('rje-messages');
  const said = await consoleText(this);
  if (!`\n${said}`.includes(`\n${text}`)) expectText('The console has no such message.', text, said);
});

/**
 * The console is empty.
 * @example Then the station has said nothing
 */
Then('the station has said nothing', CONSOLE, async function (this: World) {
  this.need('rje-messages');
  expectText('The console is not empty.', '', await consoleText(this));
});

/**
 * Checks whether EXIT has left the emulator: it "is running" or "has ended".
 * @example Then the emulator has ended
 */
Then('the emulator {running-ended}', CONSOLE, async function (this: World, expected: boolean) {
  const { running } = await this.part('station').read();
  if (running !== expected) throw new Mismatch(`The emulator ${running ? 'is running' : 'has ended'}.`);
});
