import { memoized } from '../../base/memoized.js';
import { BEAM_TIMES } from '../../generated/3250/beam-times.js';
import { CHARACTER_TIMES } from '../../generated/3250/character-times.js';
import { ORDER_TIMES } from '../../generated/3250/order-times.js';
import { ORDERS, QUANTITY } from './codes.js';
import { modelOf, type Configuration } from './configuration.js';
import type { LightPen } from './light-pen.js';

// GA33-3037 Figures 5-8 and 5-9. Time is counted in ticks of 0.1 microseconds, so that sums are exact.

export const TICKS_PER_MICROSECOND = 10;
/** Keeps an error in the last binary place from rounding a time up. */
const TOLERANCE = 1e-9;

export function ticks(microseconds: number): number {
  return Math.round(microseconds * TICKS_PER_MICROSECOND);
}

/** The time of one kind of beam movement. */
export class Movement {
  private readonly base: number;
  private readonly perUnit: number;
  private readonly minimum: number;
  private readonly step: number;

  /** Holds the figures in steps of `roundTo`. */
  constructor([base, perMillimetre, minimum]: readonly number[], roundTo: number) {
    this.base = base / roundTo;
    this.perUnit = (perMillimetre * QUANTITY['millimetres-per-unit']) / roundTo;
    this.minimum = minimum / roundTo;
    this.step = ticks(roundTo);
  }

  ticks(x: number, y: number): number {
    const steps = Math.max(this.base + this.perUnit * Math.sqrt(x * x + y * y), this.minimum);
    return Math.ceil(steps - TOLERANCE) * this.step;
  }
}

interface Movements {
  draw: Movement;
  move: Movement;
}

/** The times that hold in one mode of the light pen. */
export interface Times {
  /** By the code of the order. */
  orders: number[];
  characters: Record<(typeof CHARACTER_TIMES)[number]['name'], number>;
  points: Movements;
  vectors: Movements;
}

function timesOf({ model, roundTo }: ReturnType<typeof modelOf>, withPen: boolean): Times {
  const own = (times: readonly number[]): number => ticks(times[model - 1]);
  const orders: number[] = [];
  for (const row of ORDER_TIMES) {
    const time = own(withPen && 'withPen' in row ? row.withPen : row.time);
    for (const { mnemonic, code } of ORDERS) if (mnemonic === row.mnemonic) orders[code] = time;
  }
  const lists = BEAM_TIMES.filter((row) => row.model === model && row.withPen === withPen).map((row) => [
    row.list,
    { draw: new Movement(row.draw, roundTo), move: new Movement(row.move, roundTo) },
  ]);
  return {
    orders,
    characters: Object.fromEntries(CHARACTER_TIMES.map(({ name, time }) => [name, own(time)])),
    ...Object.fromEntries(lists),
  };
}

const bothTimesOf = memoized((model: ReturnType<typeof modelOf>) => [timesOf(model, false), timesOf(model, true)]);

export class Timing {
  private readonly plain: Times;
  private readonly withPen: Times;
  private readonly waitsWhenEnabled: boolean;

  constructor(configuration: Configuration) {
    [this.plain, this.withPen] = bothTimesOf(modelOf(configuration));
    this.waitsWhenEnabled = configuration.model === 1 || configuration.intensification;
  }

  /** A model 2 without intensification waits for the pen only in the no-switch immediate mode. */
  for({ detects, deferring }: LightPen): Times {
    const waits = this.waitsWhenEnabled ? detects !== 'disabled' : detects === 'no-switch' && !deferring;
    return waits ? this.withPen : this.plain;
  }
}
