import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { Schemas } from '../src/base/schemas.js';
import { feature, RIGHT, Sandbox, WRONG } from './support.js';

async function runFeature(text: string | Uint8Array, ...flags: string[]) {
  const box = new Sandbox();
  box.write('mine.feature', text);
  return { box, ...(await box.greenbar('run', 'mine.feature', ...flags)) };
}

describe('greenbar run', () => {
  it('exits 0 and writes the four outputs when all passes', async () => {
    const { box, status } = await runFeature(feature({ Right: RIGHT }));
    expect(status).toBe(0);
    expect(readdirSync(box.path('reports/builtin'))).toEqual([
      'badge.svg',
      'index.html',
      'junit.xml',
      'results.json',
      'summary.md',
    ]);
    expect(box.results().scenarios).toMatchObject([{ id: 'mine#right', level: 'must', verdict: 'pass' }]);
  });

  it('explains a failure, and its rerun command runs just that scenario and keeps the report', async () => {
    const { box, status, stdout } = await runFeature(feature({ Right: RIGHT, '@req:display.ra.wrap Wrong': WRONG }));
    expect(status).toBe(1);
    expect(stdout).toContain('GA33-1575, Repeat to Address (RA) Order');
    expect(stdout).toContain('first difference, at row 1 column 4');
    expect(stdout).toMatch(/host +EW WCC\(\) 'HELLO'/);
    const results = box.results();
    expect(new Schemas().check('results', results)).toEqual([]);
    expect(results.requirements).toMatchObject([{ id: 'display.ra.wrap', verdict: 'fail' }]);
    const rerun = results.scenarios[1].failure!.rerun.split(' ');
    expect(rerun.slice(0, 3)).toEqual(['npx', '--no', 'greenbar']);
    await box.greenbar(...rerun.slice(3));
    expect(box.results(rerun.at(-1)).scenarios.map(({ name }) => name)).toEqual(['Wrong']);
    expect(box.results()).toEqual(results);
  });

  it('fails each kind of check that is wrong', async () => {
    const checks = [
      'the host receives "7D 4041"',
      'the host receives "7D 4040"',
      'the host receives "7D 4040 \'HI\' 00"',
      'the host receives nothing',
      'row 1 column 2 shows "H"',
      'row 1 is "H"',
      'row 25 is ""',
      'rows 1 to 2 are blank',
      'the screen is blank',
      'the screen is filled with "H"',
      'the screen has 24 rows and 132 columns',
      'row 1 column 1 is intensified',
      'the cursor is at row 1 column 2',
      'the keyboard is unlocked',
      'input is inhibited by Numeric',
      'insert mode is on',
      'the alarm has sounded 1 time',
      'the display reports an operation check',
    ];
    const before = [`the host sends "EW WCC() 'HI'"`, 'the operator presses ENTER'];
    const scenarios = Object.fromEntries(checks.map((check, index) => [`Check ${index}`, [...before, check]]));
    const { box } = await runFeature(feature({ ...scenarios, Silent: ['the host receives "..."'] }));
    expect(box.results().totals).toEqual({ pass: 0, fail: checks.length + 1, known: 0, skip: 0, error: 0 });
  });

  it.each([
    ['should', 'keyboard.alarm.next-to-last', 0, 1],
    ['info', 'keyboard.insert.unformatted', 0, 0],
  ])('grades a failed %s by its level', async (level, requirement, plain, strict) => {
    const text = feature({ [`@req:${requirement} Wrong`]: WRONG });
    const { box, status } = await runFeature(text);
    expect(box.results().scenarios[0]).toMatchObject({ level, verdict: 'fail' });
    expect([status, (await runFeature(text, '--strict')).status]).toEqual([plain, strict]);
  });

  it('skips a scenario that needs what the target lacks, and judges its requirement by those that ran', async () => {
    const tag = '@req:display.ra.wrap';
    const { box, status } = await runFeature(feature({ [`${tag} A`]: RIGHT, [`${tag} @needs:wings B`]: RIGHT }));
    expect(status).toBe(0);
    expect(box.results().scenarios[1]).toMatchObject({ verdict: 'skip', missing: ['wings'] });
    expect(box.results().requirements[0].verdict).toBe('pass');
  });

  it.each([
    [feature({ A: [...WRONG, 'pigs fly'] }), [], 'mine.feature:8:1: Undefined step: pigs fly'],
    [feature({ A: RIGHT }), ['--tags', '@none'], 'No scenario in mine.feature matches the tags "@none"'],
    [feature({ A: RIGHT }), ['--tags', '@a and'], 'could not be parsed'],
    [feature({ '@needs:wings A': RIGHT }), [], 'No scenario ran'],
    [feature({ '@req:display.ra.warp A': RIGHT }), [], 'Did you mean "display.ra.wrap"?'],
    [feature({ A: ['the host sends "EW WC()"'] }), [], 'Bad byte notation at "WC()"'],
    [feature({ A: ['the host sends:'] }), [], 'A doc string or table must follow'],
    ['Feature: A\nScenario: B\n', [], 'no steps'],
    ['Feature: A\nScenario: B\nThen row 1 is ""', [], 'There is no device yet'],
    ['Hello', [], 'mine.feature:1:1: This is not Gherkin'],
    [feature({ A: RIGHT }), ['--target', 's327'], 'Did you mean "s3270"?'],
    [feature({ A: RIGHT }), ['--shard', '3/2'], 'A shard is I/N'],
    [feature({ A: RIGHT }), ['--baseline', 'none.yaml'], 'Cannot read none.yaml'],
    [feature({ A: RIGHT }), ['--out', 'mine.feature/x'], 'Cannot write the report'],
    [feature({ A: RIGHT }), ['--bogus'], 'unknown option'],
  ])('exits 2 with a cause and no stack (%#)', async (text, flags, cause) => {
    const { status, stdout, stderr } = await runFeature(text, ...flags);
    expect(stdout + stderr).toContain(cause);
    expect(stdout + stderr).not.toMatch(/^\s+at /m);
    expect(status).toBe(2);
  });

  it('reads a feature saved as UTF-16 with CRLF', async () => {
    const text = `\uFEFF${feature({ Right: RIGHT }).replaceAll('\n', '\r\n')}`;
    expect((await runFeature(Buffer.from(text, 'utf16le'))).status).toBe(0);
  });

  it('gives each scenario to exactly one shard', async () => {
    const names = [];
    for (const shard of ['1/2', '2/2']) {
      const { box } = await runFeature(feature({ A: RIGHT, B: RIGHT, C: RIGHT }), '--shard', shard);
      names.push(box.results().scenarios.map(({ name }) => name));
    }
    expect(names).toEqual([['A', 'C'], ['B']]);
  });

  it('takes settings from greenbar.yaml, under the flags', async () => {
    const box = new Sandbox();
    box.write('mine.feature', feature({ '@a A': RIGHT, '@b B': WRONG }));
    box.write('greenbar.yaml', 'features: [mine.feature]\ntags: "@b"\nout: out\n');
    expect((await box.greenbar('run')).status).toBe(1);
    expect((await box.greenbar('run', '--tags', '@a')).status).toBe(0);
    expect(box.results('out').totals.pass).toBe(1);
    box.write('greenbar.yaml', 'targte: s3270\n');
    expect((await box.greenbar('run')).stderr).toMatch(
      /greenbar.yaml:1:\d+: Unknown key "targte". Did you mean "target"/,
    );
  });
});
