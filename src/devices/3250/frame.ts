import { ATTRIBUTE, attributeIn } from './attributes.js';
import { orderIn, SET_MODE, type Order } from './codes.js';
import type { CharacterPosition, CharacterSize, Picture } from './picture.js';
import { TICKS_PER_MICROSECOND } from './timing.js';

/**
 * An element takes six numbers: the code of its order, the attribute register, and X and Y; then the X and Y at which
 * a vector began, or the code of a character and 0.
 */
const STRIDE = 6;

export function positionOf({ size, rotated = false }: Order, x: number, y: number): CharacterPosition {
  return { x, y, size: size as CharacterSize, rotated };
}

/** What the beam has drawn in one regeneration. It allocates nothing for an element until a picture is asked for. */
export class Frame {
  /** Execution time. */
  ticks = 0;
  refreshRate = 0;
  cursor?: CharacterPosition;
  private elements = new Int16Array(STRIDE);
  private length = 0;
  /** Where the first element to be detected begins. */
  private detected?: number;

  clear(): void {
    this.ticks = this.refreshRate = this.length = 0;
    this.cursor = this.detected = undefined;
  }

  add(order: Order, attributes: number, x: number, y: number, first: number, second: number): void {
    const at = this.length;
    if (at === this.elements.length) {
      const larger = new Int16Array(at * 2);
      larger.set(this.elements);
      this.elements = larger;
    }
    const { elements } = this;
    elements[at] = order.code;
    elements[at + 1] = attributes;
    elements[at + 2] = x;
    elements[at + 3] = y;
    elements[at + 4] = first;
    elements[at + 5] = second;
    this.length = at + STRIDE;
  }

  /** Notes that the pen has detected the element just added. */
  markDetected(): void {
    this.detected ??= this.length - STRIDE;
  }

  picture(characters: readonly (string | undefined)[], intensification: boolean): Picture {
    const { cursor, refreshRate } = this;
    const microseconds = this.ticks / TICKS_PER_MICROSECOND;
    const picture: Picture = { lines: [], points: [], characters: [], cursor, microseconds, refreshRate };
    for (const { at, passes } of this.distinctElements()) {
      const [code, attributes, x, y, first, second] = this.elementAt(at);
      const order = orderIn((SET_MODE << 8) | code) as Order;
      const intensity = attributeIn(attributes, ATTRIBUTE.intensity);
      const blink = ATTRIBUTE.blink.values[attributeIn(attributes, ATTRIBUTE.blink)] === 'blink';
      const brightened = intensification && at === this.detected;
      if (order.list === 'vectors') {
        const types = ATTRIBUTE['line-type'].values;
        const type = types[attributeIn(attributes, ATTRIBUTE['line-type']) % types.length];
        picture.lines.push({ from: { x: first, y: second }, to: { x, y }, type, intensity, blink, passes, brightened });
      } else if (order.list === 'points') {
        picture.points.push({ x, y, intensity, blink, passes, brightened });
      } else {
        picture.characters.push({
          character: characters[first] as string,
          ...positionOf(order, x, y),
          intensity,
          blink,
          passes,
          brightened,
        });
      }
    }
    return picture;
  }

  private elementAt(at: number): number[] {
    const all = this.elements;
    return [all[at], all[at + 1], all[at + 2], all[at + 3], all[at + 4], all[at + 5]];
  }

  /** A program with no GSRT draws the same things many thousand times. */
  private distinctElements(): Iterable<{ at: number; passes: number }> {
    const distinct = new Map<string, { at: number; passes: number }>();
    for (let at = 0; at < this.length; at += STRIDE) {
      const key = String.fromCharCode(...this.elementAt(at));
      const element = distinct.get(key) ?? { at, passes: 0 };
      element.passes++;
      if (at === this.detected) element.at = at;
      distinct.set(key, element);
    }
    return distinct.values();
  }
}
