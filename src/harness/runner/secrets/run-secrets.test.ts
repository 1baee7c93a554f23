import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLED_FEATURES } from '../../../base/package.js';
import type { ScenarioResult } from '../../results/results.js';
import type { Scenario } from '../../suite/scenario.js';
import { RunSecrets } from './run-secrets.js';

it("leaves a bundled scenario's failure readable, though a user's scenario hid the same text", () => {
  const scenarios = [
    { id: 'bundled', file: join(BUNDLED_FEATURES, 'a.feature'), steps: [] },
    { id: 'own', file: '/a.feature', steps: [], pickle: { steps: [] } },
  ] as unknown as Scenario[];
  const typed = [{ text: 'SECRET', pieces: ['SECRET'], shown: false, hidden: ['SECRET'] }];
  const secrets = new RunSecrets({ scenarios, variables: [], typed, live: false });
  const failure = { message: 'It shows SECRET.', steps: [], exchange: [], rerun: '' };
  const message = (id: string) =>
    secrets.concealIn({ id, name: id, failure } as unknown as ScenarioResult).failure!.message;
  expect([message('bundled'), message('own')]).toEqual(['It shows SECRET.', 'It shows ******.']);
});
