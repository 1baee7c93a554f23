import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MemoryDiskette } from '../../../targets/builtin/memory-diskette.js';
import type { WireName } from '../bsc/codes.js';
import type { StationType } from './codes.js';
import { RjeStation } from './station.js';

function connected(type: StationType, wire: WireName, files: Record<string, string | Uint8Array>) {
  const diskette = new MemoryDiskette();
  for (const [name, content] of Object.entries(files)) diskette.file(name).write(0, Buffer.from(content));
  const [frames, failures]: [Uint8Array[], string[]] = [[], []];
  const station = new RjeStation({
    type,
    wire,
    diskette,
    transmit: (frame) => frames.push(frame),
    print: () => {},
    report: ({ text, failure }) => failure && failures.push(text),
  });
  station.connect();
  station.dataSetReady(true);
  return { station, frames, failures, printed: () => Buffer.from(diskette.read('PRINT.TXT') ?? []) };
}

const type = fc.constantFrom<StationType>('2780', '3780');
const fate = fc.oneof(
  { weight: 7, arbitrary: fc.constant({}) },
  fc.constant({ dropped: true }),
  fc.record({ flippedBit: fc.nat() }),
  fc.record({ delayMs: fc.integer({ min: 1, max: 8000 }) }),
) as fc.Arbitrary<{ dropped?: boolean; flippedBit?: number; delayMs?: number }>;
const card = fc.stringMatching(/^[A-Za-z0-9 ,.*/]{1,80}$/);
const controlHeavy = fc.oneof(fc.nat(255), fc.constantFrom(0x02, 0x03, 0x10, 0x1f, 0x26, 0x2d, 0x32, 0x37));
const content = fc.oneof(
  fc.array(card, { minLength: 1, maxLength: 40, size: 'max' }),
  fc.array(controlHeavy, { minLength: 1, maxLength: 900, size: 'max' }).map((bytes) => Uint8Array.from(bytes)),
);

test('a file crosses a line that corrupts, drops and delays frames once and intact, or its sender fails', () => {
  const outcomes = { recovered: 0, failed: 0 };
  const property = fc.property(type, content, fc.boolean(), fc.infiniteStream(fate), (type, content, packed, fates) => {
    const text = Array.isArray(content);
    const file = text ? content.join('\r\n') : content;
    const options = packed ? 'COMPRESSION=ON\nMULTIPLE-RECORD=ON' : '';
    const ends = [connected(type, 'line', { FILE: file, [`C${type}.TXT`]: options }), connected(type, 'line', {})];
    const [sender, receiver] = ends;
    sender.station.sendFile(text ? 'FILE' : 'FILE/T');

    const inFlight: { frame: Uint8Array; at: number }[][] = [[], []];
    let [now, faults] = [0, 0];
    while (sender.station.outbox.waiting || [...inFlight.flat(), ...sender.frames, ...receiver.frames].length > 0) {
      ends.forEach(({ frames }, from) => {
        for (const frame of frames.splice(0)) {
          const { dropped, flippedBit, delayMs = 0 } = fates.next().value;
          if (flippedBit !== undefined) frame[(flippedBit >> 3) % frame.length] ^= 1 << (flippedBit & 7);
          if (dropped || flippedBit !== undefined) faults++;
          if (!dropped) inFlight[from].push({ frame, at: now + delayMs });
        }
        while (inFlight[from][0]?.at <= now) ends[1 - from].station.link?.receive(inFlight[from].shift()!.frame);
      });
      for (const { station } of ends) station.link?.advance(100);
      now += 100;
    }

    const whole = text
      ? Buffer.from(`${content.map((line) => `${type === '3780' ? line.padEnd(80) : line}\r\n`).join('')}\x1A`)
      : Buffer.concat([content], Math.ceil(content.length / 128) * 128);
    const arrived = receiver.printed();
    if (sender.failures.length === 0) {
      expect(arrived.toString('hex')).toBe(whole.toString('hex'));
      if (faults > 0) outcomes.recovered++;
    } else {
      // What did arrive is the start of the file, and has every record that was acknowledged.
      const data = arrived.toString('hex').replace(text ? /1a$/ : /(00)*$/, '');
      expect(whole.toString('hex').slice(0, data.length)).toBe(data);
      expect(receiver.station.inbox.records).toBeGreaterThanOrEqual(sender.station.outbox.tally.acknowledged);
      outcomes.failed++;
    }
  });
  fc.assert(property, { seed: 3780, numRuns: 500 });
  expect(outcomes.recovered).toBeGreaterThan(300);
  expect(outcomes.failed).toBeGreaterThan(0);
});

test('no bytes upset a station, and how they are split changes nothing', () => {
  const noise = fc.array(fc.oneof(controlHeavy, fc.constantFrom(0x05, 0x12, 0x19, 0x1d, 0x1e, 0x27, 0x61, 0x70)), {
    maxLength: 300,
    size: 'max',
  });
  const wire = fc.constantFrom<WireName>('hercules', 'line');
  const property = fc.property(type, wire, noise, fc.boolean(), (type, wire, bytes, sending) => {
    const [joined, split] = [[bytes], bytes.map((byte) => [byte])].map((pieces) => {
      const { station, frames, failures, printed } = connected(type, wire, { FILE: 'A'.repeat(999) });
      if (sending) station.sendFile('FILE');
      for (const piece of pieces) station.link?.receive(Uint8Array.from(piece));
      return { frames, failures, printed: printed() };
    });
    expect(split).toEqual(joined);
  });
  fc.assert(property, { seed: 2780, numRuns: 300 });
});
