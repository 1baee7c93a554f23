import type { HeldKey } from '../../../devices/3250/key-switches.js';
import type { GraphicsKey } from '../../../devices/3250/keyboards.js';
import type { Hold } from '../../../devices/3250/light-pen.js';
import type { GraphicsStation } from '../../../devices/3250/station.js';
import type { GraphicsSwitch, GraphicsSystem } from '../../../devices/3250/system.js';

/** What the operator does to the keys and the controls of one station. */
export type Touch =
  | { kind: 'type'; text: string }
  | { kind: 'press'; key: GraphicsKey }
  | { kind: 'hold'; key: HeldKey; down: boolean }
  | { kind: 'shift'; key: 'shift' | 'lock'; down: boolean }
  | { kind: 'click' }
  | { kind: 'switch'; name: GraphicsSwitch; on: boolean }
  | { kind: 'brightness'; percent: number };

export type GraphicsEvent =
  Touch | { kind: 'regenerate' } | { kind: 'pen'; hold: Hold } | { kind: 'select'; station: number };

export function touch(system: GraphicsSystem, station: GraphicsStation, event: Touch): void {
  const { keys } = station;
  switch (event.kind) {
    // The user's own keyboard has applied its shift already.
    case 'type':
      return keys.upperCase ? keys.strike(event.text) : station.type(event.text);
    case 'press':
      return keys.press(event.key);
    case 'hold':
      return keys.hold(event.key, event.down);
    case 'shift':
      return keys.shift(event.key, event.down);
    case 'click':
      keys.clicker = !keys.clicker;
      return;
    case 'switch':
      return system.turn(station, event.name, event.on);
    case 'brightness':
      station.unit.brightness = event.percent;
  }
}
