import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { GREENBAR, median, milliseconds, NodeProcess, SCRATCH, seconds, sideBySide, type Row } from './measure.js';

const CUCUMBER = resolve('node_modules/@cucumber/cucumber');
const RERUNS = 9;

const writeScenario = (text: string): void =>
  writeFileSync(
    join(SCRATCH, 'loop/one.feature'),
    `Feature: One\nScenario: One\nGiven a 3278 model 2 display\nWhen the host sends "EW WCC() '${text}'"\nThen row 1 is "${text}"\n`,
  );

/** From saving the feature to the end of its run. */
async function rerunTimes(): Promise<number[]> {
  const watcher = new NodeProcess(GREENBAR, 'run', 'loop/one.feature', '--out', 'out', '--watch');
  const nextRun = async (): Promise<void> => {
    watcher.output = '';
    while (!watcher.output.includes('Watching'))
      await once(watcher.child, 'output', { signal: AbortSignal.timeout(60_000) });
  };
  await nextRun();
  const times: number[] = [];
  while (times.length < RERUNS) {
    // The watcher takes saves that follow each other closely for one.
    await new Promise((resolve) => setTimeout(resolve, 200));
    times.push(await milliseconds(async () => (writeScenario(`RUN ${times.length}`), nextRun())));
  }
  watcher.child.kill('SIGINT');
  await watcher.finish();
  return times;
}

export async function editLoop(): Promise<Row[]> {
  mkdirSync(join(SCRATCH, 'loop/plain'), { recursive: true });
  writeScenario('FIRST');
  writeFileSync(join(SCRATCH, 'loop/plain/one.feature'), 'Feature: One\nScenario: One\nGiven nothing\n');
  const cucumber = pathToFileURL(join(CUCUMBER, 'lib/wrapper.mjs'));
  writeFileSync(
    join(SCRATCH, 'loop/plain/steps.mjs'),
    `import { Given } from '${cucumber}';\nGiven('nothing', () => {});\n`,
  );
  const [cold, plain] = await sideBySide(
    9,
    () => milliseconds(() => new NodeProcess(GREENBAR, 'run', 'loop/one.feature', '--out', 'out').finish()),
    () =>
      milliseconds(() =>
        new NodeProcess(join(CUCUMBER, 'bin/cucumber.js'), 'loop/plain', '--format', 'summary').finish(),
      ),
  );
  const rerun = median(await rerunTimes());
  return [
    {
      work: 'One scenario from a cold start, with reports',
      measured: `${seconds(cold)}: ${(cold / plain).toFixed(1)} times`,
      against: `cucumber-js on one empty scenario, ${seconds(plain)}`,
      goal: 'at most 1.3 times',
      met: cold <= plain * 1.3,
    },
    {
      work: 'The same again under `--watch`, from the save',
      measured: `${rerun.toFixed(0)} ms: ${(rerun / cold).toFixed(2)} times`,
      against: 'that cold start',
      goal: 'at most a quarter',
      met: rerun <= cold / 4,
    },
  ];
}
