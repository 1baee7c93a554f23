import { LINE, type Control, type Wire } from './codes.js';
import { Failure } from './failure.js';
import type { Block, Frame } from './frame.js';
import type { Port, Source } from './port.js';

const REPLIES: Frame['kind'][] = ['ack0', 'ack1', 'nak', 'wack', 'rvi'];

/** Sends the blocks of one transmission, each until the host has accepted it once. */
export class Sender {
  /** The host has asked for the line with RVI. */
  interrupted = false;
  /** The host has accepted the block that was sent last. */
  accepted = false;
  private block!: Block;
  private expected: Control = 'ack1';
  /** The reply that accepted the block before. */
  private previous?: Frame['kind'];
  private resends = 0;
  private enquiries = 0;
  /** ENQs for a reply that may have been only late. */
  private doubts = 0;
  /**
   * A socket, unlike a line, delivers a late reply and then one repetition for each ENQ. Taken for replies to the
   * next block, those would double it.
   */
  private echo: { kind: Frame['kind']; count: number };
  private closing = false;

  constructor(
    private readonly port: Port,
    private readonly wire: Wire,
    private readonly source: Source,
    lateGrants: number,
    private readonly finish: () => void,
  ) {
    this.echo = { kind: 'ack0', count: lateGrants };
  }

  sendNext(): void {
    this.block = this.source.next();
    this.accepted = false;
    this.resends = 0;
    this.sendBlock();
  }

  take({ kind }: Frame): void {
    if (!REPLIES.includes(kind)) return;
    if (kind === this.echo.kind && this.echo.count-- > 0) return;
    if (this.closing) return this.finish();
    // An RVI that answers ENQ may be the previous block's, repeated.
    const stale = this.enquiries > 0 && this.previous === kind;
    if (kind === 'wack') {
      this.accept();
      this.enquiries = 0;
      this.enquire();
    } else if (kind === this.expected || (kind === 'rvi' && !stale)) {
      this.expectEchoes(kind);
      this.advance(kind);
    } else if (!this.accepted && (kind === 'nak' || this.enquiries > 0)) {
      this.expectEchoes(kind);
      if (this.resends++ === LINE.resends) throw new Failure(`The host refused a block ${this.resends} times.`);
      this.sendBlock();
    } else {
      this.doubt();
    }
  }

  private advance(reply: Frame['kind']): void {
    this.accept();
    this.previous = reply;
    this.interrupted ||= reply === 'rvi';
    this.expected = this.expected === 'ack1' ? 'ack0' : 'ack1';
    if (this.source.waiting && !(this.interrupted && this.block.last)) return this.sendNext();
    if (!this.wire.losesEot || !this.block.segments[0].transparent) return this.finish();
    this.closing = true;
    this.port.send({ kind: 'enq' });
    this.port.wait(this.port.replyMs, this.finish);
  }

  private accept(): void {
    if (!this.accepted) this.source.accepted();
    this.accepted = true;
  }

  private expectEchoes(kind: Frame['kind']): void {
    this.echo = { kind, count: this.doubts };
    this.doubts = 0;
  }

  private sendBlock(): void {
    this.enquiries = 0;
    this.port.send(this.block);
    this.port.wait(this.port.replyMs, () => this.doubt());
  }

  private doubt(): void {
    this.doubts++;
    this.enquire();
  }

  private enquire(): void {
    if (this.enquiries++ === LINE.enquiries)
      throw new Failure(`The host did not acknowledge a block after ${LINE.enquiries} enquiries.`);
    this.port.send({ kind: 'enq' });
    this.port.wait(this.port.replyMs, () => this.doubt());
  }
}
