import { CONTROL_SEQUENCES } from '../../../generated/bsc/control-sequences.js';
import { BlockReader } from './block-reader.js';
import { CODE, LINE, type Wire } from './codes.js';
import type { Frame } from './frame.js';

const CONTROLS = new Map(CONTROL_SEQUENCES.map(({ name, bytes }) => [bytes.join(), name]));

/** Finds the frames in the bytes from a line, however they are split. Noise between frames is passed over. */
export class Deframer {
  /** The block that is arriving. */
  block?: BlockReader;
  /** SYNs in a row, up to the two that a synchronous line needs before a frame. */
  private syns = 0;
  private escaped = false;
  private id: number[] = [];

  /** A block with more text than `bufferBytes` is damaged. */
  constructor(
    private readonly wire: Wire,
    private readonly bufferBytes = LINE['longest-block'],
  ) {}

  /** It is on a synchronous line, and has yet to find the SYNs of the next frame. */
  get hunting(): boolean {
    return this.wire.synchronous && this.syns < 2;
  }

  take(byte: number): Frame | undefined {
    const frame = this.block ? this.block.take(byte) : this.takeControl(byte);
    if (frame) this.reset();
    return frame;
  }

  /** Abandons the frame that is arriving. */
  reset(): void {
    this.block = undefined;
    this.syns = 0;
    this.escaped = false;
    this.id = [];
  }

  private takeControl(byte: number): Frame | undefined {
    const { escaped, id, wire, bufferBytes } = this;
    const kind = CONTROLS.get(escaped ? `${CODE.dle},${byte}` : `${byte}`);
    if (byte === CODE.syn) this.syns++;
    else if (this.hunting) this.reset();
    else if (kind) return { kind, id };
    else if (byte === CODE.stx) this.block = new BlockReader(wire, escaped ? 'transparent' : 'text', bufferBytes);
    else if (byte === CODE.soh) this.block = new BlockReader(wire, 'heading', bufferBytes);
    else if (byte === CODE.dle) this.escaped = true;
    else if (!escaped && byte >= LINE['first-graphic'] && byte !== CODE.pad && id.length < LINE['longest-id'])
      id.push(byte);
    else this.reset();
    return undefined;
  }
}
