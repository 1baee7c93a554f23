import fc from 'fast-check';
import { WIRE, type Wire } from '../../../src/devices/rje/bsc/codes.js';
import { Deframer } from '../../../src/devices/rje/bsc/deframer.js';
import { encodeFrame, type Frame } from '../../../src/devices/rje/bsc/frame.js';
import { BscDialect } from '../../../src/devices/rje/notation/dialect.js';
import { codePage } from '../../../src/devices/shared/code-page.js';
import { checkReadsBack, checkSame } from '../checks.js';
import { bytesOf } from '../generators.js';

const stream = bytesOf(
  '- 3232 3232 323202 323202 32321002 32321002 323201',
  '3232 02 1002 10 1010 03 03 1003 26 1F 101F 2D 37 1070 1061 7D C1 FF 02C1030B45 02C8C5D3D3D6030B45 ?? ??',
  6,
);
const lines = (['line', 'hercules'] as const).map((name) => ({
  wire: WIRE[name],
  dialect: new BscDialect(name, codePage()),
}));

/** A deframer takes one byte at a time, so there is nothing to cut. */
function framesOf(bytes: Uint8Array, wire: Wire): Frame[] {
  const deframer = new Deframer(wire);
  const frames: Frame[] = [];
  for (const byte of bytes) {
    const frame = deframer.take(byte);
    if (frame) frames.push(frame);
  }
  return frames;
}

/** A station doubles DLE only in transparent text, and sends no change of mode without an ITB before it. */
function sendable(frame: Frame): frame is Parameters<typeof encodeFrame>[0] {
  if (frame.kind !== 'block') return frame.kind !== 'cancelled' && frame.kind !== 'damaged';
  const { segments } = frame;
  const ordinary = segments.every(
    ({ data, transparent, delimited }, index) =>
      (transparent || !data.includes(0x10)) && delimited === index < segments.length - 1,
  );
  return segments.length > 0 && ordinary;
}

export const bsc = fc.property(fc.nat(1), stream, (line, bytes) => {
  const { wire, dialect } = lines[line];
  checkReadsBack(dialect, 'inbound', bytes);
  for (const frame of framesOf(bytes, wire).filter(sendable)) {
    const again = framesOf(encodeFrame(frame, wire), wire);
    checkSame([JSON.stringify(again)], [JSON.stringify([frame])], 'the frame encodes back');
  }
});
