import { GRAPHICS_COMMANDS } from '../../../generated/3250/graphics-commands.js';
import type { Ccw } from '../../shared/channel/transfer.js';
import { byName } from '../../shared/tables.js';
import { bytesOf } from '../codes.js';
import type { BufferProgram } from './assembler.js';

// The channel programs with which a host looks after a buffer program.

const COMMAND = byName(GRAPHICS_COMMANDS);

function ccw(name: keyof typeof COMMAND, data: ArrayLike<number> = [], count?: number): Ccw {
  return { command: COMMAND[name].code, data: Uint8Array.from(data), count, flags: ['CC', 'SLI'] };
}

export function startAt(address: number): Ccw[] {
  return [{ ...ccw('start', bytesOf(address)), flags: [] }];
}

/** GA33-3037 p. 5-3: stop, write, insert the cursor, start. */
export function loadAndStart({ origin, bytes, start, cursor }: BufferProgram): Ccw[] {
  return [
    ccw('stop', bytesOf(origin)),
    ccw('write-buffer', bytes),
    ...(cursor === undefined ? [] : [ccw('stop', bytesOf(cursor)), ccw('insert-cursor', [], 1)]),
    ...startAt(start),
  ];
}

export function stopAndRead(address: number, count: number): Ccw[] {
  return [ccw('stop', bytesOf(address)), { ...ccw('read-buffer', [], count), flags: [] }];
}
