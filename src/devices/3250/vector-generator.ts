import { SET_MODE, type Order } from './codes.js';
import { ABSOLUTE_BLANK, coordinateIn, INCREMENTAL_BLANK, incrementIn } from './data-fields.js';
import type { DrawingState } from './drawing-state.js';
import { seesLine } from './light-pen.js';
import { inImageArea } from './registers.js';

/**
 * Runs the list of a graphic-mode order: GA33-3037 pp. 2-7 and 3-3. True if a detection ends the program, which leaves
 * the buffer address at the field detected. A list always ends, at the latest when it wraps to its own order.
 */
export function plot({ registers, pen, frame, timing }: DrawingState, order: Order): boolean {
  const { buffer, attributes, intensity } = registers;
  const { incremental = false } = order;
  const vectors = order.list === 'vectors';
  const { draw, move } = timing.for(pen)[vectors ? 'vectors' : 'points'];
  let viewpoint = pen.viewpoint(intensity);
  registers.incremental = incremental;
  for (;;) {
    const { address, x: fromX, y: fromY } = registers;
    const first = buffer.word(address);
    const second = incremental ? first : buffer.word(address + 2);
    if (first >> 8 === SET_MODE) return false;
    if (second >> 8 === SET_MODE) {
      registers.fetch();
      return false;
    }
    const x = (registers.x = incremental ? fromX + incrementIn(first >> 8) : coordinateIn(first));
    const y = (registers.y = incremental ? fromY + incrementIn(second) : coordinateIn(second));
    const blanked = first & (incremental ? INCREMENTAL_BLANK : ABSOLUTE_BLANK);
    frame.ticks += (blanked ? move : draw).ticks(x - fromX, y - fromY);
    if (!blanked && intensity > 0 && inImageArea(fromX, fromY) && inImageArea(x, y)) {
      // A point is a line of no length.
      const startX = vectors ? fromX : x;
      const startY = vectors ? fromY : y;
      frame.add(order, attributes, x, y, startX, startY);
      if (viewpoint && seesLine(viewpoint, startX, startY, x - startX, y - startY)) {
        frame.markDetected();
        if (pen.detect()) return true;
        viewpoint = pen.viewpoint(intensity);
      }
    }
    registers.goTo(address + (incremental ? 2 : 4));
  }
}
