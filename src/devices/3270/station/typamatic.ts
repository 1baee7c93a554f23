import { STATION_LIMITS } from '../../../generated/station/station-limits.js';
import { byName } from '../../shared/tables.js';
import { KEY, type KeyName } from '../display/keyboard.js';

const PERIOD = byName(STATION_LIMITS)['typamatic-milliseconds'].value;

/** Repeats a typamatic key for as long as it is held: GA33-1575 p. 3-6. */
export class Typamatic {
  /** The last key to go down, while it stays down, and the time since it last acted. */
  private held?: { key: KeyName; milliseconds: number };

  constructor(private readonly press: (key: KeyName) => void) {}

  hold(key: KeyName, down: boolean): void {
    if (down) {
      this.held = 'typamatic' in KEY[key] ? { key, milliseconds: 0 } : undefined;
      this.press(key);
    } else if (key === this.held?.key) {
      this.held = undefined;
    }
  }

  advance(milliseconds: number): void {
    const { held } = this;
    if (!held) return;
    for (held.milliseconds += milliseconds; held.milliseconds >= PERIOD; held.milliseconds -= PERIOD) {
      this.press(held.key);
    }
  }
}
