import fc from 'fast-check';
import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { select } from '../../src/harness/suite/select.js';
import { fromHex, type Results } from '../../src/index.js';
import { Listener } from '../../src/net/listener.js';
import { Tn3270Host } from '../../src/net/tn3270/host.js';
import { GREENBAR, median, milliseconds, NodeProcess, SCRATCH, seconds, sideBySide, type Row } from './measure.js';

const CUCUMBER = resolve('node_modules/@cucumber/cucumber');
const BASELINE = resolve('reports/baselines/s3270.yaml');

const timeRun = (...args: string[]): Promise<number> =>
  milliseconds(() => new NodeProcess(GREENBAR, 'run', '--out', 'out', ...args).finish());
const lastResults = (): Results => JSON.parse(readFileSync(join(SCRATCH, 'out/results.json'), 'utf8'));

/** As many files, scenarios and steps as the bundled suite has, all of one step that does nothing. */
function writeEmptySuite(): void {
  const files = new Map<string, string>();
  for (const { file, steps } of select({ paths: [] }).all) {
    files.set(
      file,
      `${files.get(file) ?? 'Feature: Empty\n'}Scenario: Empty\n${'Given nothing\n'.repeat(steps.length)}`,
    );
  }
  mkdirSync(join(SCRATCH, 'empty'));
  [...files.values()].forEach((text, index) => writeFileSync(join(SCRATCH, 'empty', `${index}.feature`), text));
  const cucumber = pathToFileURL(join(CUCUMBER, 'lib/wrapper.mjs'));
  writeFileSync(
    join(SCRATCH, 'empty/steps.mjs'),
    `import { Given } from '${cucumber}';\nGiven('nothing', () => {});\n`,
  );
}

export async function builtinSuite(): Promise<Row[]> {
  writeEmptySuite();
  const [ours, empty] = await sideBySide(9, timeRun, () =>
    milliseconds(() => new NodeProcess(join(CUCUMBER, 'bin/cucumber.js'), 'empty', '--format', 'summary').finish()),
  );
  const count = lastResults().scenarios.length;
  writeFileSync(join(SCRATCH, 'package.json'), '{}');
  for (let copy = 0; copy < 10; copy++) cpSync('features', join(SCRATCH, 'tenfold', String(copy)), { recursive: true });
  const tenfold = await timeRun('tenfold');
  assert.equal(lastResults().totals.pass, count * 10);
  return [
    {
      work: `The ${count.toLocaleString('en')} scenarios on \`builtin\`, with reports`,
      measured: `${seconds(ours)}: ${(ours / empty).toFixed(1)} times`,
      against: `Cucumber on as many empty steps, ${seconds(empty)}`,
      goal: 'at most 3.5 times',
      met: ours <= empty * 3.5,
    },
    {
      work: 'Ten times the scenarios',
      measured: `${seconds(tenfold)}: ${(tenfold / ours).toFixed(1)} times`,
      against: seconds(ours),
      goal: 'at most 12 times',
      met: tenfold <= ours * 12,
    },
  ];
}

/** From starting s3270, as a user would, to its having taken a first screen. */
async function coldStart(): Promise<number> {
  const listener = await Listener.open(10_000);
  const started = performance.now();
  const child = spawn('s3270', ['-model', '3278-2', listener.address], { stdio: ['pipe', 'ignore', 'ignore'] });
  const host = new Tn3270Host(await listener.accept(), 10_000);
  await host.negotiate();
  await host.send(fromHex('F5C3'));
  const time = performance.now() - started;
  listener.close();
  host.close();
  child.kill('SIGKILL');
  await once(child, 'close');
  return time;
}

export async function s3270Suite(): Promise<Row[]> {
  const starts: number[] = [];
  while (starts.length < 21) starts.push(await coldStart());
  const flags = ['--target', 's3270', '--baseline', BASELINE];
  const time = await timeRun(...flags);
  const ran = lastResults().scenarios.filter(({ verdict }) => verdict !== 'skip');

  const [order] = fc.sample(fc.shuffledSubarray(ran, { minLength: ran.length }), { seed: 3270, numRuns: 1 });
  await timeRun(...flags, ...order.map(({ file, line }) => `${file}:${line}`));
  const shuffled = new Map(lastResults().scenarios.map(({ id, verdict }) => [id, verdict]));
  const changed = ran.filter(({ id, verdict, baseline }) => shuffled.get(id) !== verdict && !baseline?.varies);

  const [each, cold] = [time / ran.length, median(starts)];
  return [
    {
      work: `The suite on s3270: its whole time over the ${ran.length} scenarios that ran`,
      measured: `${each.toFixed(1)} ms: ${(each / cold).toFixed(2)} times; shuffled, ${changed.length} verdicts change`,
      against: `a cold start and connection, ${cold.toFixed(0)} ms`,
      goal: 'at most a third; none changes',
      met: each <= cold / 3 && changed.length === 0,
    },
  ];
}
