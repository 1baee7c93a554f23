import type { Keystroke } from '../3270/display/keyboard.js';
import { keyOf, type DisplayPort } from './display-port.js';
import type { AdapterUnderTest } from './under-test.js';

/** GA33-1575 p. E-1, "Automatic Convergence Mode". */
export class Convergence {
  /** Milliseconds for one display. The manual gives no figure. */
  duration = 0;
  /** The 3279s that were reset, in port order. */
  private queue: DisplayPort[] = [];
  private elapsed = 0;

  constructor(private readonly adapter: AdapterUnderTest) {}

  start(): void {
    this.queue = this.adapter.displays.filter(({ display }) => display.model.colour);
    this.elapsed = 0;
    this.advance(0);
  }

  /** Nothing is converged while the console is in MAN-OP. */
  advance(milliseconds: number): void {
    if (this.adapter.manOp) return;
    for (this.elapsed += milliseconds; this.queue.length > 0 && this.elapsed >= this.duration; this.queue.shift()) {
      this.elapsed -= this.duration;
    }
  }

  /** Refuses PRINT and TEST at a display that is still waiting. */
  take(port: DisplayPort, stroke: Keystroke): boolean {
    const key = keyOf(stroke);
    const refused = (key === 'print' || key === 'test') && this.queue.includes(port);
    if (refused) port.inhibits.raise('minus-function');
    return refused;
  }
}
