import { groupBy } from '../../base/group-by.js';
import type { Trial } from './trials.js';

/** What goes with failure, and the failures that it goes with. */
export interface Suspect {
  /** The likeliest first. The evidence can hardly tell them apart. */
  traits: number[];
  failures: Trial[];
  /** The share of checks that fail after the first trait, of the kinds in which it shows. */
  rate: number;
}

/** How the checks of some kinds went, after a trait. */
interface Tally {
  kinds: string[];
  failed: number;
  passed: number;
}

// Evidence is in natural logarithms of odds.
/** Traits whose evidence differs by less than this are equally suspect. */
const MARGIN = 3;
/** Against a trait, for each e-fold of passes that exercised it. So of two that fail alike, the narrower wins. */
const BREADTH = 0.5;

const logFactorials = [0];

function logFactorial(count: number): number {
  for (let next = logFactorials.length; next <= count; next++)
    logFactorials.push(logFactorials[next - 1] + Math.log(next));
  return logFactorials[count];
}

/** That these checks fail at one rate, whatever it is, and not each for a reason of its own. */
function evidenceOf({ failed, passed }: Tally, surprise: number): number {
  return failed * surprise + logFactorial(failed) + logFactorial(passed) - logFactorial(failed + passed + 1);
}

const kindOf = ({ checks }: Trial): string => checks[checks.length - 1].kind;

/**
 * Weighs failures against passes. A fault shows in some kinds of check and not in others, as a misplaced cursor does not
 * show in the text of a row. So each kind is weighed on its own.
 */
export class Evidence {
  /** By kind of check, and then by trait: how many scenarios passed such a check after they exercised the trait. */
  private readonly passes = new Map<string, Uint32Array>();
  private readonly allPasses: Uint32Array;

  constructor(
    trials: Trial[],
    private readonly traitCount: number,
  ) {
    this.allPasses = new Uint32Array(traitCount);
    for (const trial of trials) {
      // A scenario that fails a kind of check does not vouch for that kind.
      for (const kind of new Set(trial.checks.map((check) => check.kind))) {
        if (!trial.failed || kind !== kindOf(trial)) this.countPass(trial, kind);
      }
    }
  }

  /** A known fault explains this failure to the byte, so all else that the scenario exercised worked. */
  excuse(failure: Trial): void {
    this.countPass(failure, kindOf(failure));
  }

  /** What best explains some of these failures, if anything but the traits `tried` does. */
  suspectAmong(failures: Trial[], surprise: number, tried: Set<number>): Suspect | undefined {
    const tallies = new Map<number, Tally[]>();
    for (const [kind, alike] of groupBy(failures, (failure) => [kindOf(failure)])) {
      const counts = new Uint32Array(this.traitCount);
      for (const { traits } of alike) for (const trait of traits) counts[trait]++;
      counts.forEach((failed, trait) => {
        if (failed === 0 || tried.has(trait)) return;
        tallies.set(trait, [
          ...(tallies.get(trait) ?? []),
          { kinds: [kind], failed, passed: this.passes.get(kind)?.[trait] ?? 0 },
        ]);
      });
    }
    const ranked = [...tallies]
      .map(([trait, each]) => ({ trait, ...this.weigh(trait, each, surprise) }))
      .filter(({ kinds }) => kinds.length > 0)
      .sort((a, b) => b.score - a.score);
    if (ranked.length === 0) return undefined;
    const [best] = ranked;
    const explained = failures.filter((each) => each.traits.has(best.trait) && best.kinds.includes(kindOf(each)));
    const equals = ranked.filter(
      ({ trait, score }) => score > best.score - MARGIN && explained.every(({ traits }) => traits.has(trait)),
    );
    return { traits: equals.map(({ trait }) => trait), failures: explained, rate: best.rate };
  }

  /** The kinds of check in which a trait shows, and the evidence against it. Kinds with few failures may tell as one. */
  private weigh(trait: number, tallies: Tally[], surprise: number): { kinds: string[]; score: number; rate: number } {
    const weightOf = (tally: Tally): number => evidenceOf(tally, surprise);
    const total = (some: Tally[], measure: (tally: Tally) => number): number =>
      some.reduce((sum, each) => sum + measure(each), 0);
    const pooled = {
      kinds: tallies.flatMap(({ kinds }) => kinds),
      failed: total(tallies, ({ failed }) => failed),
      passed: total(tallies, ({ passed }) => passed),
    };
    const apart = tallies.filter((tally) => weightOf(tally) > 0);
    const telling = weightOf(pooled) > total(apart, weightOf) ? [pooled] : apart;
    const score = total(telling, weightOf) - BREADTH * Math.log(1 + this.allPasses[trait]);
    const rate = total(telling, ({ failed }) => failed) / total(telling, ({ failed, passed }) => failed + passed);
    return { kinds: telling.flatMap(({ kinds }) => kinds), score, rate };
  }

  private countPass({ checks }: Trial, kind: string): void {
    const counts = this.passes.get(kind) ?? new Uint32Array(this.traitCount);
    this.passes.set(kind, counts);
    for (const { fresh } of checks.slice(0, checks.findLastIndex((check) => check.kind === kind) + 1)) {
      for (const trait of fresh) {
        counts[trait]++;
        this.allPasses[trait]++;
      }
    }
  }
}
