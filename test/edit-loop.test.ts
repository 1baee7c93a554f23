import { rmSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startSampleHost } from '../src/apps/sample-host/server.js';
import { select } from '../src/harness/suite/select.js';
import { feature, RIGHT, Sandbox, WRONG } from './support.js';

const verdicts = (box: Sandbox, out?: string) =>
  box.results(out).scenarios.map(({ name, verdict }) => `${name} ${verdict}`);

async function sampleHost() {
  const host = await startSampleHost();
  onTestFinished(() => host.close());
  return `host:127.0.0.1:${host.port}`;
}

it('selects by any line of a scenario, and by name', () => {
  const lines = [
    ...['Feature: A', 'Background:', '* one', '@tag', 'Scenario: First', '* two', '  | a |', ''],
    ...['Scenario Outline: Second <n>', '* <n>', 'Examples:', '| n |', '| 1 |', '| 2 |'],
  ];
  const file = new Sandbox().write('a.feature', lines.join('\n'));
  const names = (path: string, name?: string) => select({ paths: [path], name }).selected.map((each) => each.name);
  for (const line of [4, 5, 6, 7, 8]) expect(names(`${file}:${line}`)).toEqual(['First']);
  for (const line of [9, 10, 12]) expect(names(`${file}:${line}`)).toEqual(['Second 1', 'Second 2']);
  expect(names(`${file}:14`)).toEqual(['Second 2']);
  for (const line of [1, 3, 15]) expect(() => names(`${file}:${line}`)).toThrow(`No scenario holds line ${line}`);
  expect(names(file, 'st$|2')).toEqual(['First', 'Second 2']);
  expect(() => names(file, '(')).toThrow('--name takes a regular expression');
});

it('stops at the first failure that is not known, and exits 1', async () => {
  const box = new Sandbox();
  box.write('a.feature', feature({ Known: WRONG, Good: RIGHT, Bad: WRONG, Later: RIGHT }));
  box.write('other/mine.yaml', 'features: [../a.feature]\nbaseline: b.yaml\nout: out');
  box.write('other/b.yaml', 'format: 1\nknown: [{ id: "a#known", reason: Known }]');
  expect(await box.greenbar('run', '--config', 'other/mine.yaml', '--fail-fast')).toMatchObject({ status: 1 });
  expect(verdicts(box, 'other/out')).toEqual(['Known known', 'Good pass', 'Bad fail']);
});

it('gives the same results, in the same order, from several processes', async () => {
  const box = new Sandbox();
  box.write('a.feature', feature({ A: RIGHT, B: WRONG, '@needs:live-host C': RIGHT, D: RIGHT, E: WRONG }));
  const outcome = async (...flags: string[]) => {
    expect(await box.greenbar('run', 'a.feature', ...flags)).toMatchObject({ status: 1 });
    return box.results().scenarios.map(({ milliseconds, ...scenario }) => scenario);
  };
  expect(await outcome('--parallel', '2')).toEqual(await outcome());
  expect(verdicts(box)).toEqual(['A pass', 'B fail', 'C skip', 'D pass', 'E fail']);
});

it('refuses --retry for an emulator, and --parallel for one port', async () => {
  const box = new Sandbox();
  expect(await box.greenbar('run', '--retry', '1')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('for an application'),
  });
  const { status, stderr } = await box.greenbar('run', '--target', 'listen:1', '--parallel', '2');
  expect([status, stderr]).toEqual([2, expect.stringContaining('started twice')]);
});

it("tries an application's scenario again, and marks it as flaky", async () => {
  const box = new Sandbox();
  box.write('greenbar.yaml', `target: ${await sampleHost()}`);
  box.write(
    'steps/steps.js',
    `import { Then } from 'greenbar';
     const tries = {};
     Then('try {int} is the first to hold', function (first) {
       tries[first] = (tries[first] ?? 0) + 1;
       if (tries[first] < first) throw new Error('Not yet.');
     });
     Then('it slips', function () { return undefined.x; });`,
  );
  const tries = (first: number) => [`try ${first} is the first to hold`];
  box.write('features/a.feature', feature({ Sound: tries(1), Flaky: tries(3), Broken: tries(4), Slip: ['it slips'] }));
  expect((await box.greenbar('run', '--retry', '2')).stdout).toContain('1 scenario passed only on a retry: Flaky');
  expect(
    box.results('reports/host').scenarios.map(({ verdict, attempts, flaky }) => [verdict, attempts, flaky]),
  ).toEqual([
    ['pass', undefined, undefined],
    ['pass', 3, true],
    ['fail', 3, false],
    ['error', undefined, undefined],
  ]);
});

it('names each unset secret before it calls the host, and reads .env', async () => {
  const box = new Sandbox();
  let calls = 0;
  const server = createServer((socket) => void (calls++, socket.destroy())).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await vi.waitFor(() => expect(server.listening).toBe(true));
  const types = (name: string) => [`the operator types the secret ${name}`, 'the screen does not show "the secret X"'];
  box.write('a.feature', feature({ One: types('UNSET_ONE'), Two: types('UNSET_TWO') }));
  const target = `host:127.0.0.1:${(server.address() as AddressInfo).port}`;
  const { status, stderr } = await box.greenbar('run', 'a.feature', '--target', target);
  expect([status, calls, stderr.match(/variable \w+/g)]).toEqual([2, 0, ['variable UNSET_ONE', 'variable UNSET_TWO']]);

  box.write('.env', '\uFEFFUNSET_ONE=ONE\r\nUNSET_TWO="TWO" # a note\r\nNO_COLOR=FROM_THE_FILE\r\n');
  const shows = (name: string, text: string) => [`the operator types the secret ${name}`, `row 1 is "${text}"`];
  box.write(
    'a.feature',
    feature({ A: shows('UNSET_ONE', 'ONE'), B: shows('UNSET_TWO', 'TWO'), C: shows('NO_COLOR', '1') }),
  );
  expect(await box.greenbar('run', 'a.feature')).toMatchObject({ status: 0 });
});

it('suggests the nearest real step, and on a live host only one that can run there', async () => {
  const box = new Sandbox();
  const steps = ['the operator presses F3', 'the operator presses PF03', 'the file after "NAME:" holds "SMITH"'];
  box.write('a.feature', feature({ Typos: steps }));
  const { stderr } = await box.greenbar('run', 'a.feature', '--target', await sampleHost());
  expect(stderr.match(/nearest steps are:\n +When the operator presses PF3\n/g)).toHaveLength(2);
  expect(stderr).not.toContain('PRINT.TXT');
});

it('runs again when a feature or a step changes, and outlasts a mistake', async () => {
  const box = new Sandbox();
  const step = (code: string) => `import { Then } from 'greenbar';\nThen('it holds', function () { ${code} });`;
  box.write('greenbar.yaml', '');
  box.write('steps/mine.js', step(''));
  box.write('features/a.feature', feature({ A: ['it holds'] }));
  const { child, done } = box.start('run', '--watch');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const after = async (change: () => void, expected: RegExp) => {
    output = '';
    change();
    await vi.waitFor(() => expect(output).toMatch(expected), 60_000);
  };
  await after(() => {}, /1 passed, 0 failed[^]*Watching/);
  await after(() => box.write('features/b.feature', 'Nonsense'), /b\.feature:1[^]*Watching/);
  await after(() => rmSync(box.path('features/b.feature')), /1 passed, 0 failed[^]*Watching/);
  await after(() => box.write('steps/mine.js', step('throw new Error("No.");')), /0 passed, 1 failed[^]*Watching/);
  child.kill('SIGINT');
  expect(await done).toMatchObject({ status: 1 });
});
