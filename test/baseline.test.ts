import { describe, expect, it } from 'vitest';
import { feature, RIGHT, Sandbox, WRONG } from './support.js';

const LISTED = '# Ours.\nformat: 1\nknown:\n  - id: mine#a\n    reason: Not built yet.\n';

async function runWith(baseline: string, scenarios: Record<string, string[]>, ...flags: string[]) {
  const box = new Sandbox();
  box.write('known.yaml', baseline);
  box.write('mine.feature', feature(scenarios));
  return { box, ...(await box.greenbar('run', 'mine.feature', '--baseline', 'known.yaml', ...flags)) };
}

describe('a baseline', () => {
  it('makes a listed failure known, wherever the scenario has moved to', async () => {
    const { box, status } = await runWith(LISTED, { New: RIGHT, A: WRONG });
    expect(status).toBe(0);
    expect(box.results().scenarios[1]).toMatchObject({ verdict: 'known', baseline: { reason: 'Not built yet.' } });
  });

  it.each([
    ['passes', { A: RIGHT }],
    ['matches-nothing', { B: RIGHT }],
  ])('is stale when an entry %s', async (why, scenarios) => {
    const { box, status } = await runWith(LISTED, scenarios);
    expect(status).toBe(1);
    expect(box.results().stale).toEqual([{ id: 'mine#a', why }]);
  });

  it('accepts either result of an entry that varies', async () => {
    for (const steps of [RIGHT, WRONG])
      expect((await runWith(`${LISTED}    varies: true\n`, { A: steps })).status).toBe(0);
  });

  it('is not made stale by scenarios that were not selected', async () => {
    const bundled = '  - id: display/erase-write#ew-with-no-wcc-does-not-erase\n    reason: Erases.\n';
    expect((await runWith(LISTED + bundled, { A: WRONG, '@b B': RIGHT }, '--tags', '@b')).status).toBe(0);
  });

  it('is updated without losing reasons or comments', async () => {
    const more = '  - id: mine#fixed\n    reason: Was broken.\n';
    const { box, status } = await runWith(LISTED + more, { A: WRONG, Fixed: RIGHT, B: WRONG }, '--update-baseline');
    expect(status).toBe(0);
    expect(box.read('known.yaml').split('# Which scenarios ran')[0]).toBe(
      `${LISTED}  - id: mine#b\n    reason: Not yet reviewed. Row 1 shows other text.\n`,
    );
    expect(box.results().totals).toMatchObject({ pass: 1, known: 2, fail: 0 });
  });

  it('is left alone by a run that cannot be trusted', async () => {
    const { box, status } = await runWith(LISTED, { A: RIGHT, B: ['the host sends "F"'] }, '--update-baseline');
    expect([status, box.read('known.yaml')]).toEqual([2, LISTED]);
  });

  it('is created by the first update', async () => {
    const box = new Sandbox();
    box.write('mine.feature', feature({ A: WRONG }));
    await box.greenbar('run', 'mine.feature', '--update-baseline');
    expect((await box.greenbar('run', 'mine.feature', '--baseline', 'reports/baselines/builtin.yaml')).status).toBe(0);
  });

  it('refuses an entry with no reason', async () => {
    const { status, stderr } = await runWith('format: 1\nknown:\n  - id: mine#a\n', { A: WRONG });
    expect([status, stderr]).toEqual([2, 'known.yaml:3:5: "reason" is missing.\n']);
  });
});
