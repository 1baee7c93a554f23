// Runs that must not exit 0, or must not leave a report that says that they passed.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { feature, GREENBAR, RIGHT, Sandbox } from './support.js';

const EXAMPLE = readFileSync(join(PACKAGE_ROOT, 'examples/adapter/tiny3270.py'), 'utf8');
const TINY = ['--target', 'exec:python3 tiny.py'];
const CURSOR = 'bundled:display/insert-cursor.feature';

/** Writes the example adapter, with one piece of it replaced. */
function adapter(box: Sandbox, good = '', bad = '') {
  expect(EXAMPLE).toContain(good);
  box.write('tiny.py', EXAMPLE.replace(good, bad));
}
const beforeEachRequest = (python: string): [string, string] => [
  '    request = json.loads(line)\n',
  `    request = json.loads(line)\n    ${python}\n`,
];

describe('settings', () => {
  it.each(['greenbar.yaml', 'greenbar.yml'])('in %s are found from a subfolder, with their own paths', (name) => {
    const box = new Sandbox();
    adapter(box, 'IC: self.cursor = at', 'IC: self.cursor = at + 1');
    box.write(name, `target: exec:python3 tiny.py\nfeatures: ["${CURSOR}"]\nout: made`);
    mkdirSync(box.path('deep/down'), { recursive: true });
    expect(spawnSync(process.execPath, [GREENBAR, 'run'], { cwd: box.path('deep/down') }).status).toBe(1);
    expect(box.results('made').target.name).toBe('tiny3270');
  });

  it('under a wrong name stop the run', async () => {
    const box = new Sandbox();
    box.write('greenbar.yaml.txt', 'target: s3270');
    const { status, stderr } = await box.greenbar('run', CURSOR);
    expect([status, stderr]).toEqual([2, expect.stringContaining('greenbar.yaml.txt is not read')]);
  });
});

it('refuses each slip that would make a step or scenario vanish, and takes prose for prose', async () => {
  const box = new Sandbox();
  const steps = 'Given a 3278 model 2 display\nThen row 1 is "WRONG"\n';
  const good = 'Scenario: Good\nGiven a 3278 model 2 display\nThen the screen is blank\n';
  const outline = 'Scenario Outline: Rows\nGiven a 3278 model 2 display\nThen row <row> is "WRONG"\nExamples:\n';
  const background = 'Background:\nGiven a 3278 model 2 display\n';
  const slips: Record<string, [text: string, line: number]> = {
    'lower-case': [`scenario: Bad\n${steps}${good}`, 2],
    'no-colon': [`Scenario Bad\n${steps}${good}`, 3],
    misspelt: [`Senario: Bad\n${steps}${good}`, 3],
    then: [`${background}Scenario: Bad\nthen row 1 is "WRONG"\nAnd the cursor is at row 1 column 1\n`, 5],
    'no-keyword': [`${background}Scenario: Bad\nrow 1 is "WRONG"\nThen the screen is blank\n`, 5],
    tabs: [`${outline}\trow\n\t1\n${good}`, 5],
    'no-rows': [`${outline}| row |\n${good}`, 5],
  };
  for (const [name, [text]] of Object.entries(slips)) box.write(`${name}.feature`, `Feature: Slips\n${text}`);
  box.write(
    'prose.feature',
    `Feature: Prose\nWhen the host is slow we wait,\nand the screen is checked later.\n${good}`,
  );
  const [run, check] = [await box.greenbar('run', '.'), await box.greenbar('check', '.')];
  expect([run.status, check.status]).toEqual([2, 1]);
  for (const output of [run.stderr, check.stdout]) {
    for (const [name, [, line]] of Object.entries(slips)) expect(output).toContain(`${name}.feature:${line}:1: `);
    expect(output).not.toContain('prose.feature');
  }
});

it('does not pass a scenario that checks nothing', async () => {
  const box = new Sandbox();
  box.write('a.feature', 'Feature: A\nScenario: B\nGiven a 3278 model 2 display\nWhen the operator presses Enter\n');
  const { status, stdout } = await box.greenbar('run', 'a.feature');
  expect([status, stdout]).toEqual([2, expect.stringContaining('a.feature:2: The scenario has no Then')]);
});

it('fails an adapter that refuses an operation of what it claims', async () => {
  const box = new Sandbox();
  adapter(box, ...beforeEachRequest('if "3C" in request["args"].get("record", ""): request["op"] = "none"'));
  box.write(
    'a.feature',
    feature({ Repeats: [`the host sends "EW WCC() RA(1,3) 'A'"`, 'row 1 is "AA"'], Writes: RIGHT }),
  );
  expect(await box.greenbar('run', 'a.feature', ...TINY)).toMatchObject({ status: 1 });
  expect(box.results('reports/exec').scenarios.map(({ verdict }) => verdict)).toEqual(['fail', 'pass']);
});

it('notices that scenarios which ran for the baseline are now skipped, and checks coverage', async () => {
  const box = new Sandbox();
  const run = (...flags: string[]) => box.greenbar('run', 'a.feature', ...TINY, '--baseline', 'b.yaml', ...flags);
  box.write('a.feature', feature({ '@needs:14-bit-address Wide': RIGHT, '@needs:alarm Loud': RIGHT, Plain: RIGHT }));
  adapter(box, '"capabilities": ["display"]', '"capabilities": ["display", "14-bit-address"]');
  expect(await run('--update-baseline', '--min-coverage', '60')).toMatchObject({ status: 0 });
  adapter(box);
  const { status, stdout } = await run();
  expect([status, stdout]).toEqual([1, expect.stringMatching(/a#wide ran when the baseline was made/)]);
  expect(box.results('reports/exec').stale).toEqual([{ id: 'a#wide', why: 'now-skipped' }]);
  const low = await run('--update-baseline', '--min-coverage', '60');
  expect([low.status, low.stdout]).toEqual([1, expect.stringContaining('under the 60%')]);
  expect(box.results('reports/exec').stale).toEqual([]);
});

it('lets a baseline know a scenario by the id that it had', async () => {
  const box = new Sandbox();
  box.write('a.feature', feature({ '@formerly:a#old New': ['row 1 is "WRONG"'] }));
  box.write('b.yaml', 'format: 1\nknown: [{ id: "a#old", reason: Known }]');
  expect(await box.greenbar('run', 'a.feature', '--baseline', 'b.yaml')).toMatchObject({ status: 0 });
  expect(box.results().scenarios).toMatchObject([{ id: 'a#new', formerly: ['a#old'], verdict: 'known' }]);
});

it("removes the last run's report when a run cannot start, and nothing else", async () => {
  const box = new Sandbox();
  box.write('out/notes.txt', 'Mine');
  expect(await box.greenbar('run', CURSOR, '--out', 'out')).toMatchObject({ status: 0 });
  expect(await box.greenbar('run', '--target', 'exec:./no-such', '--out', 'out')).toMatchObject({ status: 2 });
  expect(readdirSync(box.path('out'))).toEqual(['notes.txt']);
});

it.each(['file/x', ...(process.platform === 'linux' ? ['/proc/nope'] : [])])(
  'finds that it cannot write to %s before it starts the target',
  async (out) => {
    const box = new Sandbox();
    box.write('file', '');
    adapter(box, 'import json', 'open("started", "w")\nimport json');
    const { status, stderr } = await box.greenbar('run', CURSOR, ...TINY, '--out', out);
    expect([status, stderr]).toEqual([2, expect.stringContaining(`Cannot write the report to ${out}`)]);
    expect(existsSync(box.path('started'))).toBe(false);
  },
);

it('gives up on a target that hangs in every scenario, with a partial report', async () => {
  const box = new Sandbox();
  adapter(box, ...beforeEachRequest('if request["op"] == "line.send": continue'));
  expect(await box.greenbar('run', 'bundled:display', ...TINY, '--timeout', '2')).toMatchObject({ status: 2 });
  const { run, totals } = box.results('reports/exec');
  expect(run.partial).toContain('given up');
  expect(totals.fail + totals.pass).toBeLessThanOrEqual(20);
});
