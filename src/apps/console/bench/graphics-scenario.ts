import { counted } from '../../../base/text.js';
import type { GraphicsKey } from '../../../devices/3250/keyboards.js';
import type { Hold } from '../../../devices/3250/light-pen.js';
import type { Point } from '../../../devices/3250/picture.js';
import type { GraphicsStation } from '../../../devices/3250/station.js';
import { toHex } from '../../../devices/shared/hex.js';
import { SAMPLE_PROGRAMS } from '../../../generated/3250/sample-programs.js';
import { SPECIAL_KEYS } from '../../../generated/3250/special-keys.js';
import { featureText, quoted, UNQUOTABLE, type ScenarioWriter } from '../../../gherkin/writer.js';
import { CODE_PAGE, CONTROL_UNIT_MODEL, GraphicsRig, type GraphicsEvent } from './graphics-rig.js';
import { FEATURE_TITLE, type History } from './history.js';

const MOST_CHECKED = 12;
const MOST_REGENERATIONS = 1000;

const place = ({ x, y }: Point): string => `${x},${y}`;

/** Plays the history on a fresh 3251, and writes down what that one does. */
export function graphicsScenario(program: string, history: History<GraphicsEvent>): string {
  const sample = SAMPLE_PROGRAMS.find((each) => each.program.trim() === program.trim());
  const writer = history.begin(sample?.title ?? 'A buffer program');
  writer.step('Given', `a 3251 on a 3255 model ${CONTROL_UNIT_MODEL}`);
  if (sample) writer.step('When', `the host starts the sample program "${sample.name}"`);
  else writer.docString('When', 'the host starts the buffer program', program.trim().split('\n'));

  let [typed, regenerations] = ['', 0];
  const flush = (): void => {
    if (typed) writer.step('When', `the operator types ${quoted(typed)}`);
    if (regenerations)
      writer.step('When', `the display regenerates ${regenerations} time${regenerations > 1 ? 's' : ''}`);
    [typed, regenerations] = ['', 0];
  };
  const rig = new GraphicsRig(program, {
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
  });
  for (const event of history.events) {
    if (event.kind === 'regenerate') {
      if (regenerations === MOST_REGENERATIONS) flush();
      regenerations++;
    } else if (event.kind === 'type') {
      // The keyboard has no key for the one, and a step cannot hold the other.
      if (CODE_PAGE.code(event.text) === undefined || UNQUOTABLE.test(event.text)) continue;
      if (regenerations) flush();
      typed += event.text;
    } else {
      flush();
      writer.step(
        'When',
        `the operator ${event.kind === 'pen' ? penWords(event.hold, rig.station.pen.hold) : keyWords(event.key)}`,
      );
    }
    rig.play(event);
  }
  flush();
  check(writer, rig.station);
  return featureText(FEATURE_TITLE, [writer]);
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
