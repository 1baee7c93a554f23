import assert from 'node:assert';
import { DisplayControl } from '../../src/devices/3250/display-control.js';
import { Dialect3250 } from '../../src/devices/3250/notation/dialect.js';
import { codePage, parseBytes } from '../../src/index.js';
import { USUAL_FITTINGS } from '../../src/targets/families/graphics.js';
import { median, type Row } from './measure.js';

const VECTORS = 8000;
const HARDWARE_MS = 21.7;

export async function frame(): Promise<Row[]> {
  const ends = Array.from({ length: VECTORS }, (_, index) => `XY(${(index * 37) % 900},${(index * 91) % 899})`);
  const program = parseBytes(`GSRT GENSD GEVM ${ends.join(' ')} GTRU 0000`, new Dialect3250(codePage()).sent);
  const control = new DisplayControl({
    model: 2,
    ...USUAL_FITTINGS,
    intensification: true,
  });
  const [station] = control.stations;
  for (let at = 0; at < program.length; at += 2)
    station.registers.buffer.store(at, (program[at] << 8) | program[at + 1]);
  station.start(0);
  // The pen is tested against every vector, and sees none, so each frame runs to its end.
  station.pen.move({ at: { x: 1000, y: 1000 }, closed: false });
  const times = Array.from({ length: 500 }, () => {
    const started = performance.now();
    control.regenerate();
    return performance.now() - started;
  });
  assert.equal(station.picture().lines.length, VECTORS);
  const time = median(times);
  return [
    {
      work: 'A 3250 frame of 8,000 vectors, pen enabled',
      measured: `${time.toFixed(2)} ms: ${(HARDWARE_MS / time).toFixed(0)} times faster`,
      against: `the hardware, ${HARDWARE_MS} ms`,
      goal: '50 times faster',
      met: HARDWARE_MS / time >= 50,
    },
  ];
}
