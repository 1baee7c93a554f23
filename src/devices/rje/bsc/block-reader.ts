import { CODE, type Wire } from './codes.js';
import { accumulate, checkBytes } from './crc.js';
import type { Frame, Segment } from './frame.js';

const ENDS = [CODE.itb, CODE.etb, CODE.etx];

/** Reads one block, from the byte after its opening SOH, STX or DLE STX. */
export class BlockReader {
  private readonly segments: Segment[] = [];
  private data: number[] = [];
  private length = 0;
  private damaged = false;
  /** The byte before was a DLE that marks this one. */
  private escaped = false;
  private crc = 0;
  /** The check less any STX or DLE STX within the block, since it is not certain that senders count them. */
  private plainCrc = 0;
  /** The ITB, ETB or ETX whose check bytes are arriving, and those that have. */
  private closing?: { end: number; check: number[] };

  constructor(
    private readonly wire: Wire,
    public mode: 'heading' | 'text' | 'transparent',
    private readonly bufferBytes: number,
  ) {}

  /** The right check bytes, when the first of them is due. */
  get dueCheck(): number[] | undefined {
    return this.closing?.check.length === 0 ? checkBytes(this.crc) : undefined;
  }

  /** Gives the frame with its last byte. */
  take(byte: number): Frame | undefined {
    if (this.closing) return this.takeCheck(byte, this.closing.end, this.closing.check);
    if (this.mode !== 'transparent') return this.takeText(byte);
    const marked = this.escaped;
    this.escaped = !marked && byte === CODE.dle;
    if (this.escaped) return undefined;
    if (!marked || byte === CODE.dle) return this.store(byte);
    if (![CODE.syn, CODE.enq, ...ENDS].includes(byte)) this.damaged = true;
    return this.takeControl(byte);
  }

  private takeText(byte: number): Frame | undefined {
    if (byte === CODE.stx) return this.startText();
    return [CODE.syn, CODE.enq].includes(byte) || ENDS.includes(byte) ? this.takeControl(byte) : this.store(byte);
  }

  private takeControl(byte: number): Frame | undefined {
    if (byte === CODE.enq) return { kind: 'cancelled' };
    if (!ENDS.includes(byte)) return undefined;
    this.count(byte);
    if (!this.wire.synchronous) return this.close(byte);
    this.closing = { end: byte, check: [] };
    return undefined;
  }

  private takeCheck(byte: number, end: number, check: number[]): Frame | undefined {
    if (check.push(byte) < 2) return undefined;
    // A CRC that has taken in its own check bytes is zero.
    if (![this.crc, this.plainCrc].some((crc) => check.reduce(accumulate, crc) === 0)) this.damaged = true;
    this.closing = undefined;
    this.crc = this.plainCrc = 0;
    return this.close(end);
  }

  private startText(): undefined {
    this.count(CODE.stx);
    if (this.mode !== 'heading') this.plainCrc = 0;
    const transparent = this.data.at(-1) === CODE.dle;
    if (transparent) this.data.pop();
    this.endSegment(false);
    if (transparent) this.mode = 'transparent';
    else this.takeRoom();
  }

  private close(end: number): Frame | undefined {
    this.endSegment(end === CODE.itb);
    if (end === CODE.itb) return this.takeRoom();
    return this.damaged ? { kind: 'damaged' } : { kind: 'block', segments: this.segments, last: end === CODE.etx };
  }

  private endSegment(delimited: boolean): void {
    const { data, mode } = this;
    if (mode !== 'heading') this.segments.push({ data, transparent: mode === 'transparent', delimited });
    this.data = [];
    this.mode = 'text';
  }

  private store(byte: number): undefined {
    this.count(byte);
    this.data.push(byte);
    this.takeRoom();
  }

  /** Text and what separates its records fill the buffer. Filler, an inserted DLE and the checks do not. */
  private takeRoom(): undefined {
    if (++this.length <= this.bufferBytes) return;
    this.damaged = true;
    this.data.length = this.segments.length = 0;
  }

  private count(byte: number): void {
    this.crc = accumulate(this.crc, byte);
    this.plainCrc = accumulate(this.plainCrc, byte);
  }
}
