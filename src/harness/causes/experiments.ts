import type { Branch } from './branches.js';
import type { Symptom, Tracing } from './footprints.js';
import { SlippingEmulator } from './slips.js';
import type { Suspect } from './suspects.js';
import type { Trial } from './trials.js';

/** The failures that a slip in a suspect explains. */
export interface Explanation {
  /** The slip gives the target's very results. Otherwise it only fails the same steps. */
  exact: boolean;
  failures: Trial[];
  /** An exact slip fails these too, but with another result, so a second fault may lie on top of it. */
  doubtful: Trial[];
}

/** How a slip did on a sample of failures. */
interface Fit {
  slip: number;
  exact: boolean;
  count: number;
}

const MOST_REGIONS = 6;
const MOST_SLIPS = 48;
const FAILURES_SAMPLED = 6;
const PASSES_SAMPLED = 9;
/** A slip must give the very results of this share of the failures, or fail the same steps in the second share. */
const LEAST_EXACT = 1 / 2;
const LEAST_INEXACT = 4 / 5;
/** It may fail no more than this share of the scenarios that the target passed. */
const MOST_CONTRADICTED = 1 / 4;
/** Unless it gives so many of the very results. The target's fault is then a narrower form of the slip. */
const PAST_CHANCE = 3;
/** Bounds the time taken, to a few seconds. It is a count, so that the same results always give the same causes. */
const MOST_WORK = 200_000_000;
/** What a replay costs besides the places that the emulator passes. */
const REPLAY_WORK = 30_000;

function isAlike(symptom: Symptom | undefined, { result: { failure } }: Trial): boolean {
  return symptom?.message === failure?.message && symptom?.comparison?.actual === failure?.comparison?.actual;
}

function replayable(trials: Trial[]): Trial[] {
  return trials.filter(({ footprint }) => footprint.replay);
}

function sampleOf(trials: Trial[], size: number): Trial[] {
  const stride = Math.ceil(trials.length / size);
  return trials.filter((_, index) => index % stride === 0);
}

/** A failure may exercise a suspect and not depend on it. So the suspect is broken in the reference emulator, to see. */
export class Experiments {
  private emulator?: SlippingEmulator;
  private replays = 0;

  constructor(
    private readonly tracing: Tracing,
    private readonly passes: Trial[],
  ) {}

  /** What one slip in the suspect explains, if any behaves as the target does. An exact one is tried on `others` too. */
  async explain({ traits, failures }: Suspect, others: Trial[]): Promise<Explanation | undefined> {
    const fit = await this.bestFit(traits, sampleOf(replayable(failures), FAILURES_SAMPLED));
    if (!fit) return undefined;
    const { slip, exact } = fit;
    const explanation: Explanation = {
      exact,
      failures: failures.filter(({ footprint }) => !footprint.replay),
      doubtful: [],
    };
    for (const trial of replayable(exact ? [...failures, ...others] : failures)) {
      const symptom = await this.replay(trial, slip);
      if (symptom) (!exact || isAlike(symptom, trial) ? explanation.failures : explanation.doubtful).push(trial);
    }
    return explanation;
  }

  /** The failures whose failed step some slip in the suspect also fails, and those that cannot be tried. */
  async dependents({ traits, failures }: Suspect): Promise<Trial[]> {
    const found: Trial[] = [];
    for (const trial of failures) {
      const slips = await this.slipsIn(trial, traits);
      let depends = slips.length === 0;
      for (const slip of slips) depends ||= !!(await this.replay(trial, slip));
      if (depends) found.push(trial);
    }
    return found;
  }

  private async bestFit(traits: number[], sample: Trial[]): Promise<Fit | undefined> {
    if (sample.length < 2) return undefined;
    const passes = sampleOf(replayable(this.passes.filter((each) => each.traits.has(traits[0]))), PASSES_SAMPLED);
    const holds = async ({ slip, exact, count }: Fit): Promise<boolean> =>
      (exact && count >= PAST_CHANCE) || !(await this.contradicts(slip, passes));
    const fits: Fit[] = [];
    for (const slip of await this.slipsIn(sample[0], traits)) {
      const fit = await this.fitOf(slip, sample);
      if (fit?.exact && fit.count === sample.length && (await holds(fit))) return fit;
      if (fit) fits.push(fit);
    }
    for (const fit of fits.sort((a, b) => Number(b.exact) - Number(a.exact) || b.count - a.count)) {
      if (await holds(fit)) return fit;
    }
    return undefined;
  }

  private async fitOf(slip: number, sample: Trial[]): Promise<Fit | undefined> {
    const [leastAlike, leastFailed] = [LEAST_EXACT, LEAST_INEXACT].map((share) => Math.max(2, share * sample.length));
    // Each count starts at the most that it can be.
    let [alike, failed] = [sample.length, sample.length];
    for (const trial of sample) {
      const symptom = await this.replay(trial, slip);
      if (!symptom) failed--;
      if (!isAlike(symptom, trial)) alike--;
      if (alike < leastAlike && failed < leastFailed) return undefined;
    }
    return alike >= leastAlike ? { slip, exact: true, count: alike } : { slip, exact: false, count: failed };
  }

  private async contradicts(slip: number, passes: Trial[]): Promise<boolean> {
    let count = 0;
    for (const trial of passes) {
      if ((await this.replay(trial, slip)) && ++count > MOST_CONTRADICTED * passes.length) return true;
    }
    return false;
  }

  /** The slips in the traits' code that would matter to a trial. None once the experiments have had their time. */
  private async slipsIn(trial: Trial, traits: number[]): Promise<number[]> {
    const regions: Branch[] = traits.flatMap((trait) => this.tracing.branches[trait] ?? []).slice(0, MOST_REGIONS);
    const spent = this.replays * REPLAY_WORK + (this.emulator?.work ?? 0) > MOST_WORK;
    if (spent || regions.length === 0 || !trial.footprint.replay) return [];
    await this.replay(trial, undefined);
    return this.slipping().slipsMet(regions).slice(0, MOST_SLIPS);
  }

  private async replay({ footprint, failed, last }: Trial, slip: number | undefined): Promise<Symptom | undefined> {
    this.replays++;
    this.slipping().make(slip);
    return footprint.replay?.(this.slipping().target, failed ? last : undefined);
  }

  private slipping(): SlippingEmulator {
    return (this.emulator ??= new SlippingEmulator(this.tracing.script));
  }
}
