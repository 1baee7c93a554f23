import { counted } from '../../../base/text.js';
import type { HeldKey } from '../../../devices/3250/key-switches.js';
import type { GraphicsKey } from '../../../devices/3250/keyboards.js';
import type { Hold } from '../../../devices/3250/light-pen.js';
import type { Point } from '../../../devices/3250/picture.js';
import type { GraphicsStation } from '../../../devices/3250/station.js';
import { toHex } from '../../../devices/shared/hex.js';
import { byName } from '../../../devices/shared/tables.js';
import { ENGINEERING_SYMBOLS } from '../../../generated/3250/engineering-symbols.js';
import { SAMPLE_PROGRAMS } from '../../../generated/3250/sample-programs.js';
import { SPECIAL_KEYS } from '../../../generated/3250/special-keys.js';
import { SWITCHES } from '../../../generated/3250/switches.js';
import { featureText, quoted, UNQUOTABLE, type ScenarioWriter } from '../../../gherkin/writer.js';
import type { GraphicsEvent, Touch } from './graphics-events.js';
import { CODE_PAGE, configurationOf, GraphicsRig } from './graphics-rig.js';
import { FEATURE_TITLE, type History } from './history.js';

const MOST_CHECKED = 12;
const MOST_REGENERATIONS = 1000;

const place = ({ x, y }: Point): string => `${x},${y}`;

/** Plays the history on a fresh 3251, and writes down what that one does. */
export function graphicsScenario(program: string, history: History<GraphicsEvent>, numericKeypad: boolean): string {
  const sample = SAMPLE_PROGRAMS.find((each) => each.program.trim() === program.trim());
  const writer = history.begin(sample?.title ?? 'A buffer program');
  switchOn(writer, history.events, numericKeypad);

  let [typed, regenerations] = ['', 0];
  const flush = (): void => {
    if (typed) writer.step('When', `the operator types ${quoted(typed)}`);
    if (regenerations)
      writer.step('When', `the display regenerates ${regenerations} time${regenerations > 1 ? 's' : ''}`);
    [typed, regenerations] = ['', 0];
  };
  const rig = new GraphicsRig(
    program,
    {
      load: () => {
        flush();
        if (sample) writer.step('When', `the host starts the sample program "${sample.name}"`);
        else writer.docString('When', 'the host starts the buffer program', program.trim().split('\n'));
      },
      select: (station) => {
        flush();
        writer.step('When', `station ${station} is selected`);
      },
      signal: (status) => {
        flush();
        writer.step('Then', `the device signals "${toHex([status])}"`);
      },
      command: (code, data, read) => {
        const [heading, value] = read ? ['count', String(read.length)] : ['data', toHex(data)];
        writer.step('When', 'the channel runs', [
          ['command', heading],
          [toHex([code]), value],
        ]);
        if (read) writer.step('Then', `the channel reads "${toHex(read)}"`);
      },
    },
    numericKeypad,
  );
  for (const event of history.events) {
    if (event.kind === 'regenerate') {
      if (regenerations === MOST_REGENERATIONS) flush();
      regenerations++;
    } else if (event.kind === 'type') {
      // The keyboard has no key for the one, and a step cannot hold the other.
      const symbol = ENGINEERING_SYMBOLS.some(({ character }) => character === event.text);
      if ((CODE_PAGE.code(event.text) === undefined && !symbol) || UNQUOTABLE.test(event.text)) continue;
      const shifted = rig.station.keys.upperCase;
      if (regenerations || shifted) flush();
      if (shifted) writer.step('When', `the operator strikes the keys ${quoted(event.text)}`);
      else typed += event.text;
    } else if (event.kind !== 'select') {
      flush();
      writer.step(
        'When',
        `the operator ${event.kind === 'pen' ? penWords(event.hold, rig.station.pen.hold) : touchWords(event)}`,
      );
    }
    rig.play(event);
  }
  flush();
  check(writer, rig.station);
  return featureText(FEATURE_TITLE, [writer]);
}

function switchOn(writer: ScenarioWriter, events: readonly GraphicsEvent[], numericKeypad: boolean): void {
  const stations = Math.max(1, ...events.map((event) => (event.kind === 'select' ? event.station : 1)));
  const settings = [
    ...(stations > 1
      ? [
          ['stations', String(stations)],
          ['stations per 3255', '1'],
        ]
      : []),
    ...(numericKeypad ? [['numeric keypad', 'on']] : []),
  ];
  const given = `a 3251 on a 3255 model ${configurationOf(numericKeypad).model}`;
  if (settings.length > 0) writer.step('Given', `${given} with`, settings);
  else writer.step('Given', given);
}

function touchWords(event: Exclude<Touch, { kind: 'type' }>): string {
  switch (event.kind) {
    case 'press':
      return keyWords(event.key);
    case 'hold':
      return `${event.down ? 'holds' : 'releases'} ${heldWords(event.key)}`;
    case 'shift':
      return `${event.down ? 'holds' : 'releases'} ${event.key === 'lock' ? 'Lock' : 'Shift'}`;
    case 'click':
      return 'presses Click';
    case 'switch':
      return `turns the ${byName(SWITCHES)[event.name].label} ${event.on ? 'on' : 'off'}`;
    case 'brightness':
      return `sets the brightness to ${event.percent}%`;
  }
}

function heldWords(key: HeldKey): string {
  if (key === ' ') return 'SPACE';
  return key.length === 1 ? `the key ${quoted(key)}` : key.toUpperCase().replace('-', ' ');
}

function penWords({ at, closed }: Hold, before: Hold): string {
  if (!at) return 'puts the light pen down';
  if (closed) return `presses the light pen at ${place(at)}`;
  const still = before.closed && before.at && place(before.at) === place(at);
  return still ? 'releases the light pen' : `points the light pen at ${place(at)}`;
}

function keyWords(key: GraphicsKey): string {
  if (key.name === 'function') return `presses function key ${key.code}`;
  return `presses ${SPECIAL_KEYS.find(({ name }) => name === key.name)?.label ?? key.name.toUpperCase()}`;
}

function check(writer: ScenarioWriter, station: GraphicsStation): void {
  const { lines, points, characters, cursor } = station.picture();
  const facts = [
    ...lines.map(({ from, to }) => `a line from ${place(from)} to ${place(to)}`).slice(0, MOST_CHECKED),
    ...points.map((point) => `a point at ${place(point)}`).slice(0, MOST_CHECKED),
    ...(cursor ? [`the cursor at ${place(cursor)}`] : []),
    counted(
      characters.reduce((sum, { passes }) => sum + passes, 0),
      'character',
    ).replaceAll(',', ''),
  ];
  for (const fact of facts) writer.step('Then', `the picture has ${fact}`);
  if (station.lamps.length > 0) writer.step('Then', `the lit function keys are "${station.lamps.join(', ')}"`);
  writer.step('Then', 'the device signals nothing');
}
