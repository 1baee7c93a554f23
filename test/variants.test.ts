import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { GREENBAR, Sandbox } from './support.js';

const VARIANT = pathToFileURL(join(PACKAGE_ROOT, 'test', 'variant.js')).href;

/** The extended data stream, on the reference emulator as test/variant.js changes it. */
async function grade(ways: string) {
  vi.stubEnv('VARIANT', ways);
  onTestFinished(() => void vi.unstubAllEnvs());
  const box = new Sandbox();
  const target = `exec:node --import '${VARIANT}' '${GREENBAR}' adapter`;
  await box.greenbar('run', 'bundled:extended', '--target', target, '--out', 'out');
  const { scenarios } = box.results('out');
  return {
    failed: scenarios.filter(({ verdict }) => verdict === 'fail' || verdict === 'error').map(({ id }) => id),
    missing: [...new Set(scenarios.flatMap(({ missing = [] }) => missing))].sort(),
  };
}

it(
  'fails nothing for the order of pairs, and one scenario for the attributes of nulls',
  { timeout: 120_000 },
  async () => {
    expect(await grade('pairs-backwards,no-sa-before-null')).toEqual({
      failed: ['extended/reply-modes#read-buffer-sends-sa-around-a-null-and-none-across-an-attribute'],
      missing: [],
    });
  },
);

it('skips what the query replies do not claim, and fails nothing for it', { timeout: 120_000 }, async () => {
  expect(await grade('no-character-mode,no-monochrome-colour')).toEqual({
    failed: [],
    missing: ['character-mode', 'monochrome-colour'],
  });
});
