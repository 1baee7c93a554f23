import { createHash } from 'node:crypto';
import type { ScenarioResult } from '../../results/results.js';

/** Made from the scenario's id, so that a link to a failure holds from one run to the next. */
export function anchorOf({ id }: Pick<ScenarioResult, 'id'>): string {
  return `s${createHash('sha256').update(id).digest('hex').slice(0, 11)}`;
}
