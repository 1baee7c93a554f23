import { QUANTITY } from './codes.js';
import type { Line, Picture, Point } from './picture.js';

const CENTRE = QUANTITY['image-units'] / 2;
const CHORDS = 64;
const NOTHING = { lines: [], points: [], characters: [], cursor: undefined };

function onCircle(chord: number): Point {
  const angle = (2 * Math.PI * chord) / CHORDS;
  const radius = QUANTITY['test-circle-radius-units'];
  return { x: Math.round(CENTRE + radius * Math.cos(angle)), y: Math.round(CENTRE + radius * Math.sin(angle)) };
}

function testCircle(): Line[] {
  const look = { type: 'solid', intensity: 5, blink: false, passes: 1, brightened: false } as const;
  return Array.from({ length: CHORDS }, (_, chord) => ({ from: onCircle(chord), to: onCircle(chord + 1), ...look }));
}

/** The controls on the front and the back of a 3251: GA33-3037 p. 6-1. */
export class DisplayUnit {
  power = true;
  /** The test switch, which latches. */
  testing = false;
  /** From 0, which is fully counterclockwise, to 100. */
  brightness = 100;

  /** Whether its keyboards and its pen reach the 3255. */
  get connected(): boolean {
    return this.power && !this.testing;
  }

  get excitesPen(): boolean {
    return this.connected && this.brightness >= QUANTITY['least-detected-brightness-percent'];
  }

  /** What the screen shows while the 3255 draws `picture`. */
  show(picture: Picture): Picture {
    if (!this.power || this.brightness === 0) return { ...picture, ...NOTHING };
    return this.testing ? { ...picture, ...NOTHING, lines: testCircle() } : picture;
  }
}
