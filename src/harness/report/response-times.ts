import { groupBy } from '../../base/group-by.js';
import { grouped } from '../../base/text.js';
import type { Results } from '../results/results.js';

/** The calls on the host that were made with one key from one screen. Times are in milliseconds. */
export interface ResponseTimes {
  name: string;
  count: number;
  /** How many of them the host never answered. They are in none of the times. */
  unanswered: number;
  /** Until the keyboard was unlocked. */
  medianUnlocked?: number;
  /** These are until the host's last write. */
  median?: number;
  percentile95?: number;
  slowest?: number;
}

export const isApplication = ({ target }: Results): boolean => target.capabilities.includes('live-host');

/** By the nearest rank. */
function percentile(times: (number | undefined)[], share: number): number | undefined {
  const sorted = times.flatMap((time) => time ?? []).sort((a, b) => a - b);
  return sorted[Math.ceil(sorted.length * share) - 1];
}

/** The slowest first. Without a full trace the screens' titles are not kept, so a call is known by its file and step. */
export function responseTimesOf({ scenarios }: Results): ResponseTimes[] {
  const calls = scenarios.flatMap(({ file, transactions = [] }) =>
    transactions.map((call) => ({
      ...call,
      name: call.from
        ? `${call.key} on ${call.from}`
        : `${call.text.replace(/^\S+ (the operator )?/, '')} (${file}, step ${call.step + 1})`,
    })),
  );
  return Array.from(
    groupBy(calls, ({ name }) => [name]),
    ([name, alike]) => {
      const times = alike.map(({ finishedMs }) => finishedMs);
      return {
        name,
        count: alike.length,
        unanswered: times.filter((time) => time === undefined).length,
        medianUnlocked: percentile(
          alike.map(({ unlockedMs }) => unlockedMs),
          0.5,
        ),
        median: percentile(times, 0.5),
        percentile95: percentile(times, 0.95),
        slowest: percentile(times, 1),
      };
    },
  ).sort((a, b) => b.unanswered - a.unanswered || (b.slowest ?? 0) - (a.slowest ?? 0));
}

export function describeTime(milliseconds?: number): string {
  if (milliseconds === undefined) return '–';
  return `${milliseconds < 10 ? milliseconds.toFixed(1) : grouped(Math.round(milliseconds))} ms`;
}
