import { toHex } from '../../src/devices/shared/hex.js';
import { firstDifference, patternWords } from '../../src/devices/shared/notation/match.js';
import { parseBytes, parsePattern, type Pattern } from '../../src/devices/shared/notation/notation.js';
import { Mismatch } from '../../src/harness/runner/mismatch.js';
import type { World } from '../../src/harness/runner/world.js';

/** Moves what the terminal has sent to the inbox, and gives the inbox. */
export async function waiting(world: World): Promise<Uint8Array[]> {
  world.accept(await world.part('wire').receive());
  return world.inbox;
}

export async function transmit(world: World, notation: string, byteByByte = false): Promise<void> {
  const bytes = parseBytes(notation, world.dialect.sent);
  // What a key sent comes first in the exchange.
  await waiting(world);
  world.logRecord('host', bytes);
  await world.part('wire').send(byteByByte ? Array.from(bytes, (byte) => Uint8Array.of(byte)) : [bytes]);
  await waiting(world);
}

export const matches = (pattern: Pattern, unit: Uint8Array): boolean => !firstDifference(pattern, unit);

export function mismatch(message: string, expected: string, units: Uint8Array[]): Mismatch {
  const actual = units.map((unit) => toHex(unit, ' ')).join(', ') || '(nothing)';
  let at = 0;
  while (at < expected.length && expected[at] === actual[at]) at++;
  return new Mismatch(message, { expected, actual, expectedAt: at, actualAt: at });
}

/** Takes the first waiting unit that matches any of the notations. Telnet leaves the order of most answers open. */
export async function take(world: World, ...notations: string[]): Promise<Uint8Array> {
  const patterns = notations.map((notation) => parsePattern(notation, world.dialect.received));
  const units = await waiting(world);
  const found = units.findIndex((unit) => patterns.some((pattern) => matches(pattern, unit)));
  if (found >= 0) return units.splice(found, 1)[0];
  const expected = patterns.map((pattern) => patternWords(pattern).join(' ')).join(' or ');
  throw mismatch('The terminal did not send what was expected.', expected, units);
}
