import { PeerError } from '../base/peer-error.js';

/** Bounded waits on a peer whose state changes in event handlers. */
export class Watch {
  private readonly checks = new Set<() => void>();
  private failure?: Error;

  constructor(private readonly timeoutMs: number) {}

  get failed(): boolean {
    return this.failure !== undefined;
  }

  /** Call after each change of state. */
  changed(): void {
    for (const check of this.checks) check();
  }

  /** Ends every wait that is not already satisfied, now and later, with the first error given. */
  fail(error: Error): void {
    this.failure ??= error;
    this.changed();
  }

  /** `overdue` is the message if the time runs out, such as "s3270 did not answer"; the time is added to it. */
  until(condition: () => boolean, overdue: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const expire = (): void => this.fail(new PeerError(`${overdue} within ${this.timeoutMs / 1000} s.`));
      const timer = setTimeout(expire, this.timeoutMs);
      const check = (): void => {
        const satisfied = condition();
        if (!satisfied && !this.failure) return;
        clearTimeout(timer);
        this.checks.delete(check);
        if (satisfied) resolve();
        else reject(this.failure);
      };
      this.checks.add(check);
      check();
    });
  }
}
