import { Bidder } from './bidder.js';
import { LINE, type Wire } from './codes.js';
import { Deframer } from './deframer.js';
import { Failure } from './failure.js';
import { encodeFrame, type Block, type Frame, type Signal } from './frame.js';
import type { Port, Source } from './port.js';
import { Receiver } from './receiver.js';
import { Sender } from './sender.js';

export interface LinkSettings {
  wire: Wire;
  primary: boolean;
  switched: boolean;
  replyMs: number;
  /** RCSL 42-i2510 1.1: the line buffer. */
  bufferBytes: number;
  /** Each is empty if there is none. */
  transmitId: number[];
  receiveId: number[];
}

/** The station above a link. `source` and `store` may throw a Failure, which ends the transmission. */
export interface LinkUser {
  source: Source;
  transmit(bytes: Uint8Array): void;
  store(block: Block): void;
  /** A transmission has ended, and the line is free. */
  released(): void;
  failed(reason: string): void;
  /** DLE EOT was sent or received. The link is not used again. */
  disconnected(by: 'host' | 'station'): void;
}

/** One call on a point-to-point BSC line, at the station's end. */
export class Link implements Port {
  readonly replyMs: number;
  private readonly deframer: Deframer;
  /** Undefined while the line is free. */
  private phase?: Bidder | Sender | Receiver;
  private timer?: { left: number; then: () => void };
  private quietMs = 0;
  private identified = false;
  private ended = false;
  /** The host has sent text, and not yet an ETX that was acknowledged. */
  private unfinished = false;

  constructor(
    private readonly settings: LinkSettings,
    private readonly user: LinkUser,
  ) {
    this.replyMs = settings.replyMs;
    this.deframer = new Deframer(settings.wire, settings.bufferBytes);
    this.watchSilence();
  }

  get free(): boolean {
    return this.phase === undefined;
  }

  /** Whether part of a file from the host would be missing if the call ended now. */
  get incomplete(): boolean {
    return this.unfinished || this.deframer.block !== undefined;
  }

  /** Milliseconds until `advance` has something to do. */
  get nextTimeOut(): number | undefined {
    return this.timer?.left;
  }

  /** Starts a transmission on a free line. */
  bid(): void {
    this.startBidding().bid();
  }

  disconnect(): void {
    this.send({ kind: 'disc' });
    this.end('station');
  }

  receive(bytes: Uint8Array): void {
    // Only a synchronous line can find the start of the next frame.
    if (this.settings.wire.synchronous && this.quietMs >= LINE['sync-ms']) this.deframer.reset();
    this.quietMs = 0;
    for (const byte of bytes) {
      const frame = this.deframer.take(byte);
      if (frame) this.guard(() => this.take(frame));
      if (this.ended) return;
    }
  }

  advance(ms: number): void {
    this.quietMs += ms;
    let rest = ms;
    while (this.timer && this.timer.left <= rest) {
      const { left, then } = this.timer;
      rest -= left;
      this.timer = undefined;
      this.guard(then);
    }
    if (this.timer) this.timer.left -= rest;
  }

  send(frame: Block | Signal): void {
    this.user.transmit(encodeFrame(frame, this.settings.wire));
  }

  wait(ms: number, then: () => void): void {
    this.timer = { left: ms, then };
  }

  private take(frame: Frame): void {
    const { phase } = this;
    if (frame.kind === 'disc') return this.end('host');
    if (phase instanceof Sender) return frame.kind === 'eot' ? this.cutShort(phase) : phase.take(frame);
    if (frame.kind === 'block' || frame.kind === 'damaged') this.unfinished = true;
    if (phase instanceof Receiver) return this.takeText(phase, frame);
    if (frame.kind === 'enq' && (phase?.yielding ?? true)) return this.grant(frame);
    if (frame.kind === 'ack0' && phase) return this.startSending(frame, phase);
    phase?.take(frame);
  }

  private startBidding(): Bidder {
    const rebidMs = LINE[this.settings.primary ? 'primary-ms' : 'secondary-ms'];
    return (this.phase = new Bidder(this, this.ownId(), rebidMs));
  }

  private startSending(grant: Signal, bidder: Bidder): void {
    if (!this.identify(grant)) return;
    const { source } = this.user;
    const sender: Sender = new Sender(this, this.settings.wire, source, bidder.unanswered - 1, () => {
      this.send({ kind: 'eot' });
      if (sender.interrupted && source.waiting) this.startBidding().standBack(LINE['secondary-ms']);
      else this.release();
    });
    this.phase = sender;
    sender.sendNext();
  }

  private cutShort({ accepted }: Sender): void {
    if (!accepted || this.user.source.waiting) this.user.failed('The host ended the transmission early.');
    this.release();
  }

  private grant(bid: Signal): void {
    const reply: Signal = { kind: 'ack0', id: this.ownId() };
    if (!this.identify(bid)) return;
    this.phase = new Receiver(this, reply, (block) => {
      this.user.store(block);
      this.unfinished = !block.last;
    });
    this.takeText(this.phase, bid);
  }

  private takeText(receiver: Receiver, frame: Frame): void {
    this.watchSilence();
    if (frame.kind !== 'eot') return receiver.take(frame);
    if (receiver.refused) this.user.failed('The host gave up on a block that did not arrive intact.');
    this.release();
  }

  private ownId(): number[] {
    return this.identified ? [] : this.settings.transmitId;
  }

  /** Disconnects, and gives false, if the first exchange of the call is with the wrong host. */
  private identify({ id }: Signal): boolean {
    const { receiveId } = this.settings;
    this.identified ||= receiveId.length === 0 || String(id) === String(receiveId);
    if (!this.identified) {
      this.user.failed("The host's identification is not the RECEIVE-ID.");
      this.disconnect();
    }
    return this.identified;
  }

  private watchSilence(): void {
    this.wait(LINE['idle-ms'], () => {
      if (this.settings.switched) return this.disconnect();
      if (this.free) return;
      if (this.incomplete) throw new Failure('The host fell silent in the middle of a file.');
      this.release();
    });
  }

  private release(): void {
    this.phase = undefined;
    this.watchSilence();
    this.user.released();
  }

  private end(by: 'host' | 'station'): void {
    this.ended = true;
    this.timer = undefined;
    this.user.disconnected(by);
  }

  private guard(action: () => void): void {
    try {
      action();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.send({ kind: 'eot' });
      this.user.failed(error.message);
      this.release();
    }
  }
}
