import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { Schemas } from '../../src/base/schemas.js';
import { totalsOf, judgeRequirements } from '../../src/harness/results/judge.js';
import { Sandbox } from '../support.js';

const SLOW = 300_000;

it('names the rule that each planted fault breaks, and charges no other', { timeout: SLOW }, async () => {
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', 'test/causes/plant.ts']);
  const { startField, three, functions, nulls } = JSON.parse(stdout);
  expect(startField).toMatchObject({ causes: ['display.sf.store'], charged: ['display.sf.store'] });
  expect(startField.failing).toBeGreaterThan(40);
  // The scenarios of Erase All Unprotected use Insert Cursor, and check the cursor, yet do not depend on it.
  expect(three.causes).toEqual(['display.ic.move', 'display.ra.fill', 'display.eau.cursor']);
  // The negotiation is in the Background, and no scenario of the file cites its rule.
  expect(functions).toMatchObject({ causes: ['tn3270e.functions.accept'], charged: [] });
  expect(nulls.charged).toEqual(['extended.mode.character']);
});

it('opens each report with the one cause, which merged shards give too', { timeout: SLOW }, async () => {
  const box = new Sandbox();
  const example = readFileSync('examples/adapter/tiny3270.py', 'utf8');
  box.write('faulty.py', example.replace('self.cursor = at', 'self.cursor = (at + 1) % self.size'));
  const target = ['--target', 'exec:python3 faulty.py', '--out', 'out'];
  const { status, stdout } = await box.greenbar('run', 'bundled:display', 'bundled:panels', ...target);
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Fix these first: 1 cause of \d+ failed scenarios\n\n1\. display\.ic\.move /);
  expect(stdout).not.toContain('A selection');
  expect(box.read('out/summary.md')).toContain('1. **Insert Cursor moves the cursor to the buffer address.**');

  const results = box.results('out');
  const { summary, causes, scenarios, requirements } = results;
  const failed = scenarios.filter(({ verdict }) => verdict === 'fail');
  expect(new Schemas().check('results', results)).toEqual([]);
  expect(summary).toMatchObject({ families: ['display'] });
  expect(causes).toEqual([
    {
      requirement: 'display.ic.move',
      example: expect.stringContaining('display/insert-cursor#'),
      scenarios: failed.map(({ id }) => id),
    },
  ]);
  const charged = requirements.filter(({ verdict, blockedBy }) => verdict === 'fail' && !blockedBy);
  expect(charged.map(({ id }) => id)).toEqual(['display.ic.move']);

  // Shards as release 0982946 wrote them, with no causes.
  for (const index of [1, 2]) {
    const own = scenarios.filter((_, at) => at % 2 === index - 1);
    const run = { ...results.run, selection: { ...results.run.selection, shard: { index, count: 2 } } };
    const shard = {
      ...results,
      run,
      scenarios: own,
      totals: totalsOf(own),
      requirements: judgeRequirements(requirements, own),
    };
    const isNew = (key: string) => ['summary', 'causes', 'blockedBy'].includes(key);
    box.write(
      `${index}.json`,
      JSON.stringify(shard, (key, value) => (isNew(key) ? undefined : value)),
    );
  }
  expect(await box.greenbar('report', '1.json', '2.json', '--out', 'merged')).toMatchObject({ status: 0 });
  expect(box.results('merged')).toMatchObject({ summary, causes, scenarios, requirements });
});
