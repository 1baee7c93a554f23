import { createHash } from 'node:crypto';
import { VERSION } from '../../base/package.js';
import type { SuiteRecord } from '../results/results.js';
import type { Requirement } from './catalogue.js';
import type { Scenario } from './scenario.js';

/** The hash covers what decides a verdict, and not comments, layout or where the files are. */
export function describeSuite(scenarios: Scenario[], requirements: Requirement[]): SuiteRecord {
  const hash = createHash('sha256');
  const cited = new Set(scenarios.flatMap((scenario) => scenario.requirements));
  for (const { id, pickle } of scenarios) {
    const steps = pickle.steps.map(({ text, argument }) => [text, argument]);
    hash.update(JSON.stringify([id, pickle.tags.map(({ name }) => name), steps]));
  }
  for (const { id, level, text } of requirements) if (cited.has(id)) hash.update(JSON.stringify([id, level, text]));
  return { version: VERSION, hash: hash.digest('hex'), scenarios: scenarios.length };
}
