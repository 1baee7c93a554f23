import { QUANTITY } from './codes.js';
import type { DisplayUnit } from './display-unit.js';
import type { Point } from './picture.js';

const RADIUS_SQUARED = QUANTITY['pen-radius-units'] ** 2;

/** How the operator holds the pen. */
export interface Hold {
  /** Absent when the pen is away from the screen. */
  at?: Point;
  /** The tip switch. */
  closed: boolean;
}

/** The light pen of one 3251, with its modes: GA33-3037 pp. 3-9 to 3-13. */
export class LightPen {
  hold: Hold = { closed: false };
  detects: 'switch' | 'no-switch' | 'disabled' = 'switch';
  deferring = false;
  /** The tip switch, as the last GSRT found it. */
  closedAtStart = false;
  private deferredDetect = false;
  /** This closure of the switch has had its switch-enabled detection. */
  private closureUsed = false;
  /** Condition 2 of GTND still holds in this regeneration. */
  private searching = false;

  constructor(private readonly unit: DisplayUnit) {}

  move(hold: Hold): void {
    if (!hold.closed) this.closureUsed = false;
    this.hold = hold;
  }

  /** Only a GSRT interrogates the switch, so the Start command leaves it as if open. */
  setDefaults(interrogate: boolean): void {
    this.detects = 'switch';
    this.deferring = this.deferredDetect = false;
    this.closedAtStart = this.searching = interrogate && this.hold.closed && this.unit.connected;
  }

  /** The centre of the field of view, if something of this intensity could be detected now. */
  viewpoint(intensity: number): Point | undefined {
    const enabled = this.detects === 'switch' ? this.closedAtStart && !this.closureUsed : this.detects === 'no-switch';
    const bright = enabled && intensity >= QUANTITY['least-detected-intensity'] && this.unit.excitesPen;
    return bright ? this.hold.at : undefined;
  }

  /** Records a detection. True if it ends the program. */
  detect(): boolean {
    if (this.detects === 'switch') {
      this.closureUsed = true;
      this.searching = false;
    }
    this.deferredDetect = this.deferring;
    return !this.deferring;
  }

  /** Cancels the deferred detect. True if one was outstanding. */
  takeDeferredDetect(): boolean {
    const outstanding = this.deferredDetect;
    this.deferredDetect = false;
    return outstanding;
  }

  /** GTND, p. 3-17. True if it transfers. */
  testNoDetect(): boolean {
    let transfers = this.detects === 'no-switch';
    if (this.detects === 'switch') {
      transfers = this.searching;
      this.searching = false;
    }
    return !this.takeDeferredDetect() && transfers;
  }
}

/** Whether the field of view holds part of the line that starts at `x`,`y` and runs for `width`,`height`. */
export function seesLine(pen: Point, x: number, y: number, width: number, height: number): boolean {
  const toX = pen.x - x;
  const toY = pen.y - y;
  const nearest = Math.min(Math.max((toX * width + toY * height) / (width * width + height * height || 1), 0), 1);
  return isNear(toX - nearest * width, toY - nearest * height);
}

/** Whether it holds part of the rectangle that is centred on `x`,`y`. */
export function seesArea(pen: Point, x: number, y: number, width: number, height: number): boolean {
  return isNear(Math.max(Math.abs(pen.x - x) - width / 2, 0), Math.max(Math.abs(pen.y - y) - height / 2, 0));
}

function isNear(x: number, y: number): boolean {
  return x * x + y * y < RADIUS_SQUARED;
}
