import { CODE, SEQUENCE, type Control, type Wire } from './codes.js';
import { accumulate, checkBytes } from './crc.js';

/** A stretch of a block in one mode, with no framing and no doubled DLE. */
export interface Segment {
  data: number[];
  transparent: boolean;
  /** ITB follows it. */
  delimited: boolean;
}

export interface Block {
  kind: 'block';
  segments: Segment[];
  /** It ends with ETX, not ETB. */
  last: boolean;
}

export interface Signal {
  kind: Control;
  /** The identification that stands before it. */
  id?: number[];
}

/** A block is `cancelled` by a closing ENQ, which makes TTD one, and `damaged` if it cannot be trusted. */
export type Frame = Block | Signal | { kind: 'cancelled' | 'damaged' };

export function encodeFrame(frame: Block | Signal, wire: Wire): Uint8Array {
  const content =
    frame.kind === 'block' ? encodeBlock(frame, wire) : [...(frame.id ?? []), ...SEQUENCE[frame.kind].bytes];
  // The leading PAD is a third SYN.
  return Uint8Array.from(wire.synchronous ? [CODE.syn, CODE.syn, CODE.syn, ...content, CODE.pad] : content);
}

function encodeBlock({ segments, last }: Block, wire: Wire): number[] {
  const bytes: number[] = [];
  segments.forEach(({ data, transparent, delimited }, index) => {
    const opening = transparent ? [CODE.dle, CODE.stx] : index === 0 ? [CODE.stx] : [];
    const end = delimited ? CODE.itb : last ? CODE.etx : CODE.etb;
    bytes.push(...opening);
    for (const byte of data) {
      if (byte === CODE.dle) bytes.push(CODE.dle);
      bytes.push(byte);
    }
    if (transparent) bytes.push(CODE.dle);
    bytes.push(end);
    if (!wire.synchronous) return;
    // GA27-2703: the check leaves out the block's opening and every inserted DLE, and restarts after ITB.
    bytes.push(...checkBytes([...(index === 0 ? [] : opening), ...data, end].reduce(accumulate, 0)));
    if (transparent && delimited) bytes.push(CODE.syn, CODE.syn);
  });
  return bytes;
}
