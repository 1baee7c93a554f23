import { GRAPHICS_COMMANDS } from '../../generated/3250/graphics-commands.js';
import type { Transfer } from '../shared/channel/transfer.js';
import { bytesOf, CODE, QUANTITY } from './codes.js';
import { coordinateWord } from './data-fields.js';
import type { Registers } from './registers.js';
import { SENSE } from './station-status.js';
import type { GraphicsStation } from './station.js';

// What each command does, once the 3258 has accepted it: GA33-3037 pp. 4-7 to 4-15.

export type GraphicsCommand = (typeof GRAPHICS_COMMANDS)[number];

/** How a command's end differs from its row of Figure D-1. */
export interface Ending {
  /** Device End comes with Channel End. */
  together?: boolean;
  /** The sense bits of a Unit Check. */
  error?: number;
}

/** Undefined for a code that is invalid, or that is for a keyboard which the station lacks. */
export function findCommand(code: number, { configuration }: GraphicsStation): GraphicsCommand | undefined {
  const command = GRAPHICS_COMMANDS.find((row) => row.code === code);
  return command && 'needs' in command && !command.needs.some((name) => configuration[`${name}Keyboard`])
    ? undefined
    : command;
}

export function perform({ name }: GraphicsCommand, station: GraphicsStation, data: Transfer): Ending {
  const { registers } = station;
  switch (name) {
    case 'read-buffer':
      if (data.count >= QUANTITY['read-buffer-limit']) return { together: true, error: SENSE['data-check'] };
      data.give(Array.from({ length: data.count }, () => registers.buffer.bytes[nextByte(registers)]));
      break;
    case 'read-cursor':
      return readCursor(registers, data);
    case 'write-buffer':
      for (const byte of data.take()) {
        registers.removeCursorAt(registers.address);
        registers.buffer.bytes[nextByte(registers)] = byte;
      }
      break;
    case 'read-manual-input':
      data.give(station.keyboards.readManualInput());
      break;
    case 'read-xy':
      data.give(bytesOf(coordinateWord(registers.x), coordinateWord(registers.y)));
      break;
    case 'sense':
      data.give(
        bytesOf(station.status.readSense() | (station.running ? SENSE['buffer-running'] : 0), registers.address),
      );
      break;
    case 'start':
    case 'stop': {
      // A command that is halted before its address arrives does not affect regeneration.
      const [high, low] = data.take(2);
      if (low !== undefined) station[name]((high << 8) | low);
      break;
    }
    case 'set-indicators':
      station.lamps = lampsIn(data.take(QUANTITY['function-keys'] / 8));
      break;
    case 'insert-cursor':
      registers.cursor = registers.address;
      break;
    case 'remove-cursor':
      registers.removeCursorAt(registers.address);
      break;
    case 'alarm':
      station.alarms++;
  }
  return {};
}

/** The buffer address, which then moves on by one byte. */
function nextByte(registers: Registers): number {
  const { address } = registers;
  registers.goTo(address + 1);
  return address;
}

function readCursor(registers: Registers, data: Transfer): Ending {
  const bytes: number[] = [];
  let found = false;
  while (!found && bytes.length < data.count) {
    const address = nextByte(registers);
    found = address === registers.cursor;
    bytes.push(found ? CODE.cursor.code : registers.buffer.bytes[address]);
  }
  data.give(bytes);
  return { together: found };
}

/** Figure 4-3. */
function lampsIn(bytes: Uint8Array): number[] {
  return Array.from({ length: bytes.length * 8 }, (_, key) => key).filter(
    (key) => bytes[key >> 3] & (0x80 >> (key & 7)),
  );
}
