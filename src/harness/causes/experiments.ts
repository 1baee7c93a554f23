import type { Branch } from './branches.js';
import type { Symptom, Tracing } from './footprints.js';
import { SlippingEmulator } from './slips.js';
import type { Suspect } from './suspects.js';
import type { Trial } from './trials.js';

/** What experiments on the reference emulator make of a suspect's failures. */
export interface Verdicts {
  /** One slip fails all of these just as the target did. */
  reproduced: Trial[];
  /** That slip fails these too, but with another result, so a second fault may lie on top of it. */
  doubtful: Trial[];
  /** No one slip matches the target, but these do depend on the suspect, or cannot be tried. */
  dependent: Trial[];
}

const MOST_REGIONS = 6;
const MOST_SLIPS = 48;
const SAMPLE = 6;
/** Bounds the time taken, to a few seconds. It is a count, so that the same results always give the same causes. */
const MOST_WORK = 150_000_000;
/** What a replay costs besides the places that the emulator passes. */
const REPLAY_WORK = 30_000;

function isAlike(symptom: Symptom | undefined, { result: { failure } }: Trial): boolean {
  return symptom?.message === failure?.message && symptom?.comparison?.actual === failure?.comparison?.actual;
}

function sampleOf(trials: Trial[]): Trial[] {
  const stride = Math.ceil(trials.length / SAMPLE);
  return trials.filter((_, index) => index % stride === 0);
}

/** A failure may exercise a suspect and not depend on it. So the suspect is broken in the reference emulator, to see. */
export class Experiments {
  private emulator?: SlippingEmulator;
  private replays = 0;

  constructor(private readonly tracing: Tracing) {}

  /** `others` are failures that the suspect was not thought to explain. One that is in no list has another cause. */
  async test({ traits, failures }: Suspect, others: Trial[]): Promise<Verdicts> {
    const regions = this.regionsOf(traits).slice(0, MOST_REGIONS);
    const verdicts: Verdicts = { reproduced: [], doubtful: [], dependent: [] };
    const replayable = failures.filter(({ footprint }) => footprint.replay);
    if (regions.length === 0 || replayable.length === 0 || this.spent) return { ...verdicts, dependent: failures };
    verdicts.dependent = failures.filter(({ footprint }) => !footprint.replay);

    const slip = await this.matchingSlip(sampleOf(replayable), regions);
    if (slip === undefined) {
      const telling: number[] = [];
      for (const trial of replayable) if (await this.depends(trial, regions, telling)) verdicts.dependent.push(trial);
      return verdicts;
    }
    for (const trial of [...replayable, ...others.filter(({ footprint }) => footprint.replay)]) {
      const symptom = await this.replay(trial, slip);
      if (isAlike(symptom, trial)) verdicts.reproduced.push(trial);
      else if (symptom) verdicts.doubtful.push(trial);
    }
    return verdicts;
  }

  /** The slip that fails most of the sample just as the target did. It must do so for half of it, and for two. */
  private async matchingSlip(sample: Trial[], regions: Branch[]): Promise<number | undefined> {
    let best: number | undefined;
    let toBeat = Math.max(1, Math.ceil(sample.length / 2) - 1);
    for (const slip of await this.slipsIn(sample[0], regions)) {
      let misses = 0;
      for (const trial of sample) {
        if (sample.length - misses <= toBeat) break;
        if (!isAlike(await this.replay(trial, slip), trial)) misses++;
      }
      if (sample.length - misses > toBeat) [best, toBeat] = [slip, sample.length - misses];
    }
    return best;
  }

  /** Whether any slip in the regions fails the step that the target failed. Those in `telling` have, so they go first. */
  private async depends(trial: Trial, regions: Branch[], telling: number[]): Promise<boolean> {
    if (this.spent) return true;
    for (const slip of telling) if (await this.replay(trial, slip)) return true;
    const slips = await this.slipsIn(trial, regions);
    for (const slip of slips.filter((each) => !telling.includes(each))) {
      if (await this.replay(trial, slip)) return telling.push(slip) > 0;
    }
    return slips.length === 0;
  }

  private async slipsIn(trial: Trial, regions: Branch[]): Promise<number[]> {
    await this.replay(trial, undefined);
    return this.slipping().slipsMet(regions).slice(0, MOST_SLIPS);
  }

  private async replay({ footprint, last }: Trial, slip: number | undefined): Promise<Symptom | undefined> {
    this.replays++;
    this.slipping().make(slip);
    return footprint.replay?.(this.slipping().target, last);
  }

  private get spent(): boolean {
    return this.replays * REPLAY_WORK + (this.emulator?.work ?? 0) > MOST_WORK;
  }

  private slipping(): SlippingEmulator {
    return (this.emulator ??= new SlippingEmulator(this.tracing.script));
  }

  private regionsOf(traits: number[]): Branch[] {
    return traits.flatMap((trait) => this.tracing.branches[trait] ?? []);
  }
}
