import { CODE, EDGE, orderIn, QUANTITY, SIZE, type Order } from './codes.js';
import { wordAddress } from './display-buffer.js';
import type { DrawingState } from './drawing-state.js';
import { positionOf } from './frame.js';
import { seesArea } from './light-pen.js';
import type { CharacterSize } from './picture.js';
import { inImageArea } from './registers.js';

type Size = (typeof SIZE)[CharacterSize];

/**
 * Runs the list of a character-mode order: GA33-3037 pp. 2-8 and 3-9. True if a detection ends the program, which
 * leaves the buffer address at the character detected.
 */
export function write(state: DrawingState, order: Order): boolean {
  const { registers } = state;
  while (!orderIn(registers.buffer.word(registers.address))) {
    const word = wordAddress(registers.address);
    if (generate(state, order, word)) return true;
    if (generate(state, order, word + 1)) {
      registers.goTo(word + 1);
      return true;
    }
    registers.fetch();
  }
  return false;
}

function generate(state: DrawingState, order: Order, address: number): boolean {
  const { registers, frame } = state;
  const { x, y } = registers;
  const code = registers.buffer.bytes[address];
  const size = SIZE[order.size as CharacterSize];
  const times = state.timing.for(state.pen).characters;
  if (code === CODE['new-line'].code) {
    newLine(state, order, size);
  } else if (code === CODE.backspace.code) {
    frame.ticks += times.space;
    registers[order.rotated ? 'y' : 'x'] -= size.spacing;
  } else if (code < CODE.space.code) {
    // Appendix C: an undefined code is a null below the space, and a space above it.
    frame.ticks += times.null;
  } else {
    const defined = state.characters[code];
    const visible = inImageArea(x, y);
    frame.ticks += defined ? times[size.name] : times.space;
    if (visible && address === registers.cursor) frame.cursor = positionOf(order, x, y);
    const along = (registers[order.rotated ? 'y' : 'x'] += size.spacing);
    if (along > EDGE && !registers.incremental) newLine(state, order, size);
    if (defined && visible && registers.intensity > 0) {
      frame.add(order, registers.attributes, x, y, code, 0);
      return detect(state, order, size, x, y);
    }
  }
  return false;
}

function detect(
  { registers, pen, frame }: DrawingState,
  { rotated }: Order,
  size: Size,
  x: number,
  y: number,
): boolean {
  const viewpoint = pen.viewpoint(registers.intensity);
  const { width, height } = size;
  if (!viewpoint || !seesArea(viewpoint, x, y, rotated ? height : width, rotated ? width : height)) return false;
  frame.markDetected();
  return pen.detect();
}

/** Page 2-9. Rotated text follows the same rule with the image area turned, so that its top is at X = 0. */
function newLine({ registers, pen, frame, timing }: DrawingState, { rotated }: Order, { lineSpacing }: Size): void {
  const { x, y } = registers;
  const height = rotated ? EDGE - x : y;
  const floor = height > EDGE ? QUANTITY['image-units'] : 0;
  const next = height - lineSpacing < floor ? floor + EDGE : height - lineSpacing;
  registers.x = rotated ? EDGE - next : 0;
  registers.y = rotated ? 0 : next;
  frame.ticks += timing.for(pen).vectors.move.ticks(registers.x - x, registers.y - y);
}
