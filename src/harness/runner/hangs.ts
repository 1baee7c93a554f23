import type { Outcome } from './outcome.js';

/** So many time-outs, if they are most of what has run, or so many in a row at any time, end a run. */
const MOST_FROM_THE_START = 12;
const MOST_IN_A_ROW = 40;
const SHARE = 3 / 4;

/** Notices a target that hangs in every scenario, on which a whole run would take hours and say nothing more. */
export class HangWatch {
  private ran = 0;
  private hung = 0;
  private inARow = 0;

  constructor(private readonly timeoutMs: number) {}

  /** Why the run should be given up, if it should. */
  note({ verdict, milliseconds = 0 }: Outcome): string | undefined {
    if (verdict === 'skip') return undefined;
    // A timer may fire a little before its time.
    const hung = verdict === 'fail' && milliseconds >= this.timeoutMs - 2;
    this.ran++;
    this.hung += Number(hung);
    this.inARow = hung ? this.inARow + 1 : 0;
    const hopeless =
      (this.hung >= MOST_FROM_THE_START && this.hung >= this.ran * SHARE) || this.inARow >= MOST_IN_A_ROW;
    return hopeless
      ? `The run was given up: the target did not answer in ${this.hung} of ${this.ran} scenarios.`
      : undefined;
  }
}
