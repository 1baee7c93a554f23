import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { findChromium } from '../src/base/chromium.js';
import { HOSTILE, runOf, sampleResults } from '../src/harness/report/fixture.js';
import { feature, RIGHT, Sandbox, WRONG } from './support.js';

const OUTPUTS = ['badge.svg', 'index.html', 'junit.xml', 'results.json', 'summary.md'];

function sandboxWith(files: Record<string, unknown>): Sandbox {
  const box = new Sandbox();
  for (const [name, content] of Object.entries(files)) box.write(name, JSON.stringify(content));
  return box;
}

describe('greenbar report', () => {
  it('makes a run’s outputs again, and merges shards into the same results', async () => {
    const box = new Sandbox();
    box.write(
      'mine.feature',
      feature({
        '@req:display.ra.wrap One': RIGHT,
        '@req:display.ra.wrap Two': WRONG,
        '@req:display.code.graphics Three': RIGHT,
        Four: RIGHT,
        Five: RIGHT,
      }),
    );
    await Promise.all([
      box.greenbar('run', 'mine.feature', '--out', 'whole'),
      ...['1', '2'].map((index) => box.greenbar('run', 'mine.feature', '--shard', `${index}/2`, '--out', index)),
    ]);
    const [again, merged, short] = await Promise.all([
      box.greenbar('report', 'whole/results.json', '--out', 'again'),
      box.greenbar('report', '2/results.json', '1', '--out', 'merged'),
      box.greenbar('report', '1/results.json', '--out', 'short'),
    ]);
    expect([again.status, merged.status, short.status]).toEqual([0, 0, 2]);
    for (const name of OUTPUTS) expect(box.read(`again/${name}`)).toBe(box.read(`whole/${name}`));
    expect(readdirSync(box.path('merged'))).toEqual(OUTPUTS);
    // Each run has its own times, and a rerun command names the folder of its own report.
    const lasting = (out: string) =>
      JSON.parse(box.read(`${out}/results.json`), (key, value) =>
        ['run', 'milliseconds', 'rerun'].includes(key) ? undefined : value,
      );
    expect(lasting('merged')).toEqual(lasting('whole'));
    expect(short.stderr).toBe('Shard 2/2 of builtin is missing.\n');
    expect(existsSync(box.path('short'))).toBe(false);
  });

  it('compares two runs of one target, or sets targets side by side', async () => {
    const box = sandboxWith({
      old: runOf('acme', { a: 'pass', b: 'fail' }).results,
      new: runOf('acme', { a: 'fail', b: 'pass' }, '2.0').results,
      other: runOf('other', { a: 'pass', b: 'pass' }).results,
    });
    await Promise.all([
      box.greenbar('report', 'old', 'new', '--out', 'changes'),
      box.greenbar('report', 'old', 'other', '--out', 'matrix'),
      box.greenbar('report', 'old', 'new', '--matrix', '--out', 'forced'),
    ]);
    expect(box.read('changes/summary.md')).toMatch(/Broke \(1\)\s+- \*\*pass → fail\*\* \(must\) a,/);
    expect(box.read('changes/summary.md')).toMatch(/Fixed \(1\)\s+- \*\*fail → pass\*\* \(must\) b,/);
    expect(readdirSync(box.path('matrix'))).toEqual(['index.html', 'summary.md']);
    expect(box.read('matrix/summary.md')).toContain('| b | must | **fail** | pass |');
    expect(box.read('forced/summary.md')).toContain('| Requirement | Level | acme 1.0 | acme 2.0 |');
  });

  it('sends no control character from a bad file to the terminal', async () => {
    const { results } = runOf('acme', { [HOSTILE]: 'fail' });
    results.requirements[0].verdict = 'pass';
    const { status, stderr } = await sandboxWith({ bad: results }).greenbar('report', 'bad', '--out', 'out');
    expect(status).toBe(2);
    expect(stderr).toMatch(/^bad: Requirement \P{Cc}*␛\P{Cc}*\n$/u);
  });

  it.skipIf(!findChromium() && process.env.CI !== 'true')('prints a PDF', async () => {
    const box = sandboxWith({ sample: sampleResults() });
    expect((await box.greenbar('report', 'sample', '--pdf', '--out', 'out')).status).toBe(0);
    const pdf = readFileSync(box.path('out/report.pdf'), 'latin1');
    expect(pdf).toMatch(/^%PDF-.*\/Title \(acme3270 2.4.1: Greenbar conformance report\).*%%EOF\s*$/s);
  });
});
