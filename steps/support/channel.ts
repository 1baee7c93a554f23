import { InputError } from '../../src/base/input-error.js';
import type { Ccw, Flag } from '../../src/devices/shared/channel/transfer.js';
import { toHex } from '../../src/devices/shared/hex.js';
import { parseBytes, type Vocabulary } from '../../src/devices/shared/notation/notation.js';
import { readRows } from './rows.js';
import { oneOf } from './settings.js';

type BitTable = readonly { name: string; bit: number }[];

const FLAGS: Record<string, Flag> = { CC: 'CC', CD: 'CD', SLI: 'SLI', SKIP: 'SKIP' };
const LARGEST_COUNT = 0xffff;

const words = (text: string): string[] => text.split(/[\s,]+/).filter(Boolean);

/** Reads the table of a channel program. Only its command column is required. */
export function readProgram(table: unknown, vocabulary: Vocabulary): Ccw[] {
  const program: Ccw[] = [];
  for (const row of readRows(table, ['command'], ['data', 'count', 'flags'])) {
    const continues = program.at(-1)?.flags.includes('CD') && row.command === '';
    const data = parseBytes(row.data, vocabulary);
    program.push({
      command: continues ? 0 : readCommand(row.command),
      data,
      count: readCount(row.count, data),
      flags: words(row.flags).map((flag) => oneOf(flag, 'flag', FLAGS)),
    });
  }
  return program;
}

function readCommand(text: string): number {
  if (/^[0-9a-f]{2}$/i.test(text)) return parseInt(text, 16);
  throw new InputError(`A command is two hex digits, not "${text}".`);
}

function readCount(text: string, data: Uint8Array): number | undefined {
  const count = text || String(data.length);
  if (/^\d+$/.test(count) && Number(count) <= LARGEST_COUNT) return text ? Number(text) : undefined;
  throw new InputError(`A count is a decimal number up to ${LARGEST_COUNT}, not "${count}".`);
}

export function readAddress(text: string): number {
  if (/^[0-9a-f]{1,3}$/i.test(text)) return parseInt(text, 16);
  throw new InputError(`A device address is up to three hex digits, not "${text}".`);
}

export function printAddress(device: number): string {
  return device.toString(16).toUpperCase().padStart(3, '0');
}

/** A status byte, from hex or from the names of its bits. */
export function readStatus(text: string, bits: BitTable): number {
  if (words(text).length === 0) throw new InputError('A status is two hex digits, or the names of its bits.');
  const byName = Object.fromEntries(bits.map(({ name, bit }) => [name, bit]));
  const values = words(text).map((word) =>
    /^[0-9a-f]{2}$/i.test(word) ? parseInt(word, 16) : oneOf(word, 'status', byName),
  );
  return allOf(values);
}

export function printStatus(status: number, bits: BitTable): string {
  const names = bits.filter(({ bit }) => status & bit).map(({ name }) => name);
  return toHex([status]) + (status ? ` (${names.join(' ')})` : '');
}

export function allOf(statuses: number[]): number {
  return statuses.reduce((all, status) => all | status, 0);
}
