import type { ExchangeEntry } from '../../client/exchange.js';
import type { Failure, Results, ScenarioResult, Verdict } from '../results/results.js';
import { LEVELS } from '../suite/catalogue.js';

export type FailedScenario = ScenarioResult & { failure: Failure };

const URGENCY: Verdict[] = ['error', 'fail', 'known'];

/** The most urgent first, and otherwise in the order run. */
export function failuresOf({ scenarios }: Results): FailedScenario[] {
  return scenarios
    .filter((each): each is FailedScenario => each.failure !== undefined && URGENCY.includes(each.verdict))
    .sort(
      (a, b) =>
        URGENCY.indexOf(a.verdict) - URGENCY.indexOf(b.verdict) || LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level),
    );
}

/** The end of an exchange is what led to the failure. */
export function endOf(exchange: ExchangeEntry[], most: number): { omitted: number; entries: ExchangeEntry[] } {
  return { omitted: Math.max(0, exchange.length - most), entries: exchange.slice(-most) };
}

export function describeBlock({ blockedBy, requirements }: ScenarioResult): string {
  return `Blocked by ${blockedBy}, so it says nothing of ${requirements.join(' or ')}.`;
}

export function describeSkip({ missing = [] }: ScenarioResult): string {
  return missing.length > 0 ? `needs ${missing.join(', ')}` : 'not run';
}
