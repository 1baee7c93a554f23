import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, it } from 'vitest';
import { FAULTS } from './faults.js';

const { stdout } = await promisify(execFile)(process.execPath, ['--import', 'tsx', 'test/faults/plant.ts']);
const findings = JSON.parse(stdout);

// It must be the target's failure, not a slip in the edit; and the fault's doing, not the scenario's.
it.each(FAULTS)('a scenario fails when $name', ({ name }) => {
  expect(findings[name]).toEqual({ verdict: 'fail', passesWithoutIt: true });
});
