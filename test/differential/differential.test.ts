import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { Writer } from '../../src/devices/3270/display/writer.js';
import { describeWith, Sandbox } from '../support.js';
import { RULES } from './rules/index.js';
import { search } from './search.js';

const SEED = 3270;

test('every rule cites an entry of the baseline, or says why it has none', () => {
  const { known } = parse(readFileSync(new URL('../../reports/baselines/s3270.yaml', import.meta.url), 'utf8'));
  const ids = new Set(known.map(({ id }: { id: string }) => id));
  expect(RULES.filter(({ entry, ungraded }) => !ungraded && !ids.has(entry)).map(({ name }) => name)).toEqual([]);
});

describeWith('s3270', 'random cases on the core and on s3270', () => {
  test('show no difference that is not settled', async () => {
    const { feature, cases, actions, applied } = await search(SEED, 500);
    if (feature) expect.fail(feature);
    expect(cases).toBe(500);
    const takenOut = [...applied].reduce((sum, [rule, times]) => sum + (rule.reset ? 0 : times), 0);
    expect(takenOut / actions).toBeLessThan(0.05);
  });

  test('find a planted fault, and shrink it to a scenario that runs', async () => {
    const { repeatToAddress } = Writer.prototype;
    const fault = vi.spyOn(Writer.prototype, 'repeatToAddress').mockImplementation(function (
      this: Writer,
      stop,
      ...rest
    ) {
      if (stop !== this.address) repeatToAddress.call(this, stop, ...rest);
    });
    onTestFinished(() => fault.mockRestore());
    const { feature = '' } = await search(SEED, 500);
    expect(feature).toContain('RA(');
    expect(feature.match(/When /g)!.length).toBeLessThanOrEqual(4);

    // The built core has no such fault, so it fails the step at which the faulty one and s3270 parted.
    const sandbox = new Sandbox();
    const { status, stdout } = await sandbox.greenbar('run', sandbox.write('difference.feature', feature));
    expect(stdout).toContain('The record that the host received');
    expect(status).toBe(1);
  });
});
