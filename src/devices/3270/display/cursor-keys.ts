import type { Address } from '../datastream/address.js';
import type { Buffer3270 } from './buffer.js';

const by = (distance: number) => (buffer: Buffer3270) => buffer.step(buffer.cursor, distance);

/** Where each key that only moves the cursor puts it. GA33-1575 p. 3-6. */
export const CURSOR_KEYS = {
  up: (buffer) => buffer.step(buffer.cursor, -buffer.columns),
  down: (buffer) => buffer.step(buffer.cursor, buffer.columns),
  left: by(-1),
  right: by(1),
  backspace: by(-1),
  'double-left': by(-2),
  'double-right': by(2),
  tab: (buffer) => buffer.tabStop(buffer.cursor),
  backtab: (buffer) => buffer.tabStop(buffer.cursor, -1),
  home: (buffer) => buffer.tabStop(buffer.size - 1),
  'new-line': (buffer) => {
    const start = buffer.step(buffer.cursor, buffer.columns - (buffer.cursor % buffer.columns));
    return buffer.isInput(start) ? start : buffer.tabStop(start);
  },
} satisfies Record<string, (buffer: Buffer3270) => Address>;
