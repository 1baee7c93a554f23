import { STATUS, TIMEOUT, type Check, type Status } from './codes.js';

/** What keeps a printer from printing, until it is cleared. */
export const TROUBLES = ['end-of-forms', 'cover-open', 'motor-off', 'signal-lost', 'testing', 'power-off'] as const;
export type Trouble = (typeof TROUBLES)[number];

/**
 * What the control unit learns by polling. `not-ready` calls for the operator, `disabled` is an equipment check as
 * well, and an `unavailable` printer does not answer.
 */
export type Condition = 'ready' | 'not-ready' | 'disabled' | 'unavailable';

type Cause = Trouble | 'hold-print';
type Timed = keyof typeof TIMEOUT;

/** Why the printer is not printing, and for how long that has been so. GA33-1575 Figures A-3 and C-1. */
export class Readiness {
  check?: Check;
  /** Hold Print has been pressed since the last fault that has a status code. */
  private silenced = false;
  /** Milliseconds since each cause arose. */
  private readonly ages = new Map<Cause, number>();

  has(cause: Cause): boolean {
    return this.ages.has(cause);
  }

  raise(cause: Cause): void {
    if (!this.has(cause)) this.ages.set(cause, 0);
    if (cause === 'hold-print') this.silenced = true;
    if (cause === 'end-of-forms') this.silenced = false;
  }

  clear(cause: Cause): void {
    this.ages.delete(cause);
  }

  raiseCheck(check: Check): void {
    this.check = check;
    this.silenced = false;
  }

  /** A power-on reset. It loads no forms and closes no cover. */
  powerOn(): void {
    this.clear('hold-print');
    this.clear('testing');
    this.check = undefined;
  }

  advance(milliseconds: number): void {
    for (const [cause, age] of this.ages) {
      // An operator who has pressed Hold Print has its ten minutes to load forms.
      if (cause !== 'end-of-forms' || !this.has('hold-print')) this.ages.set(cause, age + milliseconds);
    }
  }

  timedOut(cause: Timed): boolean {
    return (this.ages.get(cause) ?? 0) > TIMEOUT[cause].milliseconds;
  }

  /** The Ready light. */
  get ready(): boolean {
    return !this.check && [...this.ages.keys()].every((cause) => cause === 'signal-lost');
  }

  /** A printout under way waits out the end-of-forms time-out before the control unit is told. */
  condition(printing: boolean): Condition {
    if (this.has('power-off') || this.has('testing') || this.has('signal-lost')) return 'unavailable';
    if (this.check || this.has('motor-off')) return 'disabled';
    const noForms = printing ? this.timedOut('end-of-forms') : this.has('end-of-forms');
    return noForms || this.has('cover-open') || this.timedOut('hold-print') ? 'not-ready' : 'ready';
  }

  get alarm(): boolean {
    return !this.silenced && this.status?.alarm === true;
  }

  get status(): Status | undefined {
    if (this.check) return this.check;
    if (this.timedOut('hold-print')) return STATUS['hold-print-timeout'];
    if (this.timedOut('end-of-forms')) return STATUS['end-of-form-timeout'];
    return this.has('end-of-forms') ? STATUS['end-of-form'] : undefined;
  }
}
