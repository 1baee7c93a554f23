import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DisplayBench } from '../src/apps/console/bench/display-bench.js';
import { GraphicsBench } from '../src/apps/console/bench/graphics-bench.js';
import { EXAMPLES_3270 } from '../src/apps/console/page/examples.js';
import { SAMPLE_PROGRAMS } from '../src/generated/3250/sample-programs.js';
import { SPECIAL_KEYS } from '../src/generated/3250/special-keys.js';
import { SWITCHES } from '../src/generated/3250/switches.js';
import { KEYS } from '../src/generated/3270/keys.js';
import { Sandbox } from './support.js';

const SIGN_ON = "EW WCC(restore) SF(protected) 'WORD' SF(hidden) IC SBA(1,20) SF(protected)";
const text = fc.string({ unit: fc.constantFrom(...'AB19 "\'\\|#<é€“'), minLength: 1, maxLength: 6 });
const between = (min: number, max: number) => fc.integer({ min, max });
const act = <Bench, T>(values: fc.Arbitrary<T>, action: (bench: Bench, value: T) => void) =>
  values.map((value) => (bench: Bench) => action(bench, value));

const displayAction = fc.oneof(
  act(
    fc.constantFrom(
      ...EXAMPLES_3270.map((each) => each.text),
      'EWA WCC(restore)',
      'RB',
      'W WCC() 11',
      '99',
      `W WCC(restore) '\\"""'`,
    ),
    (bench: DisplayBench, record) => bench.send(record),
  ),
  act(text, (bench: DisplayBench, text) => bench.type(text)),
  act(fc.constantFrom(...KEYS), (bench: DisplayBench, { name }) => bench.operate({ key: name })),
  act(
    fc.record({
      kind: fc.constantFrom('moveTo', 'touch'),
      at: fc.record({ row: between(1, 8), column: between(1, 20) }),
    }),
    (bench: DisplayBench, { kind, at }) => bench.operate({ [kind]: at }),
  ),
  act(
    fc.record({ kind: fc.constantFrom('keylock', 'colourSwitch'), on: fc.constantFrom(true, true, false) }),
    (bench: DisplayBench, { kind, on }) => bench.operate({ [kind]: on }),
  ),
);

const place = fc.constantFrom(
  { x: 400, y: 200 },
  { x: 300, y: 300 },
  { x: 512, y: 528 },
  { x: 125, y: 500 },
  undefined,
);
const graphicsAction = fc.oneof(
  act(between(1, 3), (bench: GraphicsBench, times) => Array.from({ length: times }, () => bench.regenerate())),
  act(fc.tuple(place, fc.boolean()), (bench: GraphicsBench, [at, closed]) =>
    bench.holdPen({ at, closed: closed && !!at }),
  ),
  act(text, (bench: GraphicsBench, text) => [...text].forEach((each) => bench.strike({ kind: 'type', text: each }))),
  act(between(0, 31), (bench: GraphicsBench, code) => bench.strike({ kind: 'press', key: { name: 'function', code } })),
  act(fc.constantFrom(...SPECIAL_KEYS.map(({ name }) => name), 'backspace', 'reset'), (bench: GraphicsBench, name) =>
    bench.strike({ kind: 'press', key: { name } }),
  ),
  act(between(1, 16), (bench: GraphicsBench, station) => bench.select(station)),
  act(
    fc.oneof(
      fc.record({
        kind: fc.constant('switch'),
        name: fc.constantFrom(...SWITCHES.map(({ name }) => name)),
        on: fc.boolean(),
      }),
      fc.record({ kind: fc.constant('brightness'), percent: fc.constantFrom(0, 20, 100) }),
      fc.record({ kind: fc.constant('shift'), key: fc.constantFrom('shift', 'lock'), down: fc.boolean() }),
      fc.record({
        kind: fc.constant('hold'),
        key: fc.constantFrom('continuous', 'advance', ' ', 'a'),
        down: fc.boolean(),
      }),
      fc.record({ kind: fc.constant('click') }),
    ),
    (bench: GraphicsBench, event) => bench.strike(event),
  ),
);

function sessions<Bench extends { scenario(): string }>(
  action: fc.Arbitrary<(bench: Bench) => void>,
  benches: Bench[],
) {
  return fc
    .sample(fc.array(action, { minLength: 25, maxLength: 25 }), { seed: 3270, numRuns: benches.length })
    .map((actions, index) => {
      for (const each of actions) each(benches[index]);
      return benches[index].scenario();
    });
}

test('the scenario of any session passes', async () => {
  const programs = [
    ...SAMPLE_PROGRAMS.map(({ program }) => program),
    "T: GSRT GEPM XY(5,5)\nGECF(basic) CURSOR: '\"  ' GTRU(T)",
    'GSRT GEOS',
  ];
  const displays = Array.from({ length: 10 }, () => [
    new DisplayBench({ model: '3279-3' }),
    new DisplayBench({ model: '3278-5', codePage: '273', numericLock: false }),
    new DisplayBench({ model: '3278-2', oversize: { rows: 30, columns: 100 } }),
  ]);
  const scenarios = [
    ...sessions(displayAction, displays.flat()),
    ...sessions(
      graphicsAction,
      [...programs, ...programs].map((program) => new GraphicsBench(program)),
    ),
  ];
  const box = new Sandbox();
  scenarios.forEach((scenario, index) => box.write(`copied/${index}.feature`, scenario));
  const { stdout, stderr } = await box.greenbar('run', 'copied');
  expect(stdout + stderr).toContain('46 passed, 0 failed, 0 skipped');
});

test.each([
  ['a word', 'tiger', /tiger|A3.?89.?87/i],
  ['one letter', 'q', /q|\b98\b/i],
  ['a long run', 'jjjjjjjjj', /j|\b91\b/i],
  ['a quote', "jj'kk", /jj|kk/i],
])(
  '%s typed in a non-display field is in neither the log nor the scenario, even when the host echoes it',
  (_, secret, leak) => {
    const bench = new DisplayBench({ model: '3278-2' });
    bench.send(SIGN_ON);
    bench.type(`${secret.slice(0, -1)}!`);
    bench.operate({ key: 'left' });
    bench.type(secret.slice(-1));
    bench.operate({ key: 'enter' });
    // Typed again, too soon.
    bench.type(secret);
    bench.send('RB');
    bench.send(`W WCC(restore) SBA(2,1) 'NOT ${secret.toUpperCase().replaceAll("'", "''")}'`);
    expect(bench.scenario()).toContain(`row 2 is "NOT ${'0'.repeat(secret.length)}"`);
    expect([bench.scenario(), ...bench.log.entries.flatMap(({ text, hex }) => [text, hex])].join('\n')).not.toMatch(
      leak,
    );
  },
);

test.each([
  ['cut short', "'BAD: WOMBATQ'"],
  ['without its start', "'MBATQZX7'"],
  ['in pieces that orders put together', "SBA(2,5) 'ATQZX7' SBA(2,1) 'WO' SA(colour=red) 'MB'"],
  ['over two records', "'WOMB' IC", "'ATQZ'"],
])('a password that the host echoes %s is not in the scenario', (_, ...writes) => {
  const bench = new DisplayBench({ model: '3279-2' });
  bench.send(SIGN_ON);
  bench.type('wombatqzx7');
  bench.operate({ key: 'enter' });
  bench.send('EW WCC(restore)');
  for (const write of writes) bench.send(`W WCC() ${write}`);
  expect(bench.scenario()).toMatch(/^(?![^]*(WO(?!RD)|MB|TQ))[^]*row \d is "[^"]*000000/);
});

test('a pen that wanders, and regenerations that change nothing, leave one step each', () => {
  const bench = new GraphicsBench(SAMPLE_PROGRAMS[0].program);
  for (let x = 0; x <= 100; x++) {
    bench.holdPen({ at: { x, y: 900 }, closed: false });
    bench.regenerate();
    bench.regenerate();
  }
  expect(bench.scenario().match(/(points|regenerates).*/g)).toEqual([
    'regenerates 1 time',
    'points the light pen at 100,900',
    'regenerates 1 time',
  ]);
});
