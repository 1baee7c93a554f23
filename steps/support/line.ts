import { patternWords } from '../../src/devices/shared/notation/match.js';
import { parseBytes, parsePattern } from '../../src/devices/shared/notation/notation.js';
import { expectText } from '../../src/harness/runner/mismatch.js';
import type { World } from '../../src/harness/runner/world.js';
import { expectBytes } from './bytes.js';
import { inboundDifference } from './inbound.js';

export const NOTHING = '(nothing)';

/** Undefined when the device has sent no more. */
export async function nextRecord(world: World, expected = true): Promise<Uint8Array | undefined> {
  // A device with no line would seem to send nothing.
  const line = world.part('line');
  if (world.inbox.length === 0) world.accept(await line.receive(expected));
  return world.inbox.shift();
}

export async function sendRecord(world: World, notation: string): Promise<void> {
  const record = parseBytes(notation, world.dialect.sent);
  world.logRecord('host', record);
  await world.part('line').send(record);
  await world.collect();
}

export async function expectRecord(world: World, notation: string, nulls: 'kept' | 'ignored' = 'kept'): Promise<void> {
  const expected = parsePattern(notation, world.dialect.received);
  const record = await nextRecord(world);
  if (!record) return expectText('The host received no record.', patternWords(expected).join(' '), NOTHING);
  expectBytes('The record that the host received', expected, record, () => inboundDifference(expected, record, nulls));
}
