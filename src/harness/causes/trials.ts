import type { ScenarioResult } from '../results/results.js';
import type { Footprint, Tracing } from './footprints.js';

/** A scenario that ran, as evidence. A trait is a numbered thing that it exercises: a branch, or the words of a step. */
export interface Trial {
  result: ScenarioResult;
  footprint: Footprint;
  failed: boolean;
  /** The index of the step that failed, or of the last. */
  last: number;
  /** Those of its steps as far as `last`. */
  traits: Set<number>;
  /** In order. If the scenario failed, the last is the step that did. */
  checks: Check[];
}

export interface Check {
  /** Checks that look at the same thing, such as the cursor, are of one kind. */
  kind: string;
  /** The traits that are new since the check before. */
  fresh: number[];
}

export interface Trials {
  all: Trial[];
  /** By trait: its words. The branches come first, in their own order. */
  labels: string[];
}

/** The kind of a failure in a step that only acts, as when the target crashes. */
const ACTION = 'action';

/** One to each scenario that passed or failed, and that the reference emulator followed as far. */
export function trialsOf(results: ScenarioResult[], { branches, footprints }: Tracing): Trials {
  const labels = branches.map(({ label }) => label);
  const numbers = new Map<string, number>();
  const traitOf = (words: string): number => {
    if (!numbers.has(words)) numbers.set(words, labels.push(words) - 1);
    return numbers.get(words) as number;
  };
  const all = results.flatMap((result): Trial[] => {
    const footprint = footprints.get(result.id);
    const last = result.failure?.failedStep ?? (footprint?.steps.length ?? 0) - 1;
    if (!footprint?.steps[last]) return [];
    const failed = result.verdict !== 'pass';
    const traits = new Set<number>();
    const checks: Check[] = [];
    let fresh: number[] = [];
    footprint.steps.slice(0, last + 1).forEach(({ pattern, text, isCheck, branches }, index) => {
      // A step is the same whether its text is in quotes or in a doc string.
      const kind = pattern.replace(/ \{string\}$|:$/, '');
      // What a table decides, such as a key's code or a model's size, takes no branch of its own.
      const words = isCheck ? [] : text.includes('"') ? [kind] : [kind, text];
      for (const trait of [...branches, ...words.map(traitOf)]) {
        if (!traits.has(trait)) fresh.push(trait);
        traits.add(trait);
      }
      if (!isCheck && !(failed && index === last)) return;
      checks.push({ kind: isCheck ? kind : ACTION, fresh });
      fresh = [];
    });
    return [{ result, footprint, failed, last, traits, checks }];
  });
  return { all, labels };
}
