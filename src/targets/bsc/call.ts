import type { Socket } from 'node:net';
import { PeerError } from '../../base/peer-error.js';
import type { WireName } from '../../devices/rje/bsc/codes.js';
import type { Frame } from '../../devices/rje/bsc/frame.js';
import { Unsupported } from '../target.js';
import { FromStation, ToStation } from './wire.js';

const MOST_BYTES = 1 << 22;
/** How long the host holds its next frame back for an answer to the last, and waits for the station to hang up. */
const TURNAROUND_MS = 1000;
const UNANSWERED: Frame['kind'][] = ['eot', 'disc'];

export interface Patience {
  /** For a frame that must come. */
  timeoutMs: number;
  /** The silence that shows that none is coming. */
  quietMs: number;
}

/** One scenario's connection to a station, at the host's end and in real time. */
export class Call {
  private readonly outbound: ToStation;
  private readonly inbound: FromStation;
  private received = 0;
  /** The count of bytes received when the host last ended a frame that calls for an answer. */
  private askedAt?: number;
  /** Time that has gone by in waiting for silence since the host last sent. It counts as time that has passed. */
  private waitedMs = 0;
  private ended = false;
  private fault?: PeerError;
  private wake?: () => void;

  constructor(
    private readonly socket: Socket,
    wires: { scenario: WireName; station: WireName },
    private readonly patience: Patience,
  ) {
    this.outbound = new ToStation(wires.scenario, wires.station);
    this.inbound = new FromStation(wires.scenario, wires.station);
    const end = (): void => {
      this.ended = true;
      this.wake?.();
    };
    socket.on('data', (bytes: Buffer) => this.take(bytes));
    socket.on('error', end).on('end', end).on('close', end);
    this.ended = socket.destroyed;
  }

  /** The line is half-duplex, so each frame waits its turn. */
  async send(bytes: Uint8Array): Promise<void> {
    for (const { bytes: piece, ends } of this.outbound.piecesOf(bytes)) {
      await this.answered();
      if (this.ended) return;
      this.socket.write(Uint8Array.from(piece));
      this.askedAt = ends && !UNANSWERED.includes(ends) ? this.received : undefined;
      this.waitedMs = 0;
    }
  }

  /** See `Line.receive`. A station that has hung up has not kept silent: it is gone. */
  async receive(expected?: boolean): Promise<Uint8Array[]> {
    const { inbound, patience } = this;
    if (expected !== undefined) {
      const waited = await this.until(() => inbound.ready, expected ? patience.timeoutMs : patience.quietMs);
      this.waitedMs = expected ? 0 : this.waitedMs + waited;
      this.askedAt = undefined;
      if (!inbound.ready && inbound.pending) inbound.flush();
      if (expected && !inbound.ready && this.ended) this.fault ??= new PeerError('The station has hung up.');
    }
    if (this.fault) throw this.fault;
    return inbound.drain();
  }

  async pass(milliseconds: number): Promise<void> {
    if (this.outbound.cannotPause) throw new Unsupported(['the hercules wire']);
    const credit = Math.min(this.waitedMs, milliseconds);
    this.waitedMs -= credit;
    await this.until(() => false, milliseconds - credit);
    this.askedAt = undefined;
  }

  /** Returns once the station has answered the last frame, or has had the time to. */
  async answered(): Promise<void> {
    const { askedAt } = this;
    this.askedAt = undefined;
    if (askedAt !== undefined) await this.until(() => this.received > askedAt, TURNAROUND_MS);
  }

  /** Lets the station close its end first, so that it has done with its files. */
  async hangUp(): Promise<void> {
    this.socket.end();
    await this.until(() => false, TURNAROUND_MS);
    this.socket.destroy();
  }

  private take(bytes: Buffer): void {
    try {
      this.received += bytes.length;
      if (this.received > MOST_BYTES) throw new PeerError(`The station sent over ${MOST_BYTES} bytes in one scenario.`);
      for (const byte of bytes) this.inbound.take(byte);
    } catch (error) {
      if (!(error instanceof PeerError)) throw error;
      this.fault ??= error;
      this.socket.destroy();
    }
    this.wake?.();
  }

  /** Also ends when the line does. Gives the milliseconds that it took. */
  private async until(condition: () => boolean, limitMs: number): Promise<number> {
    const start = performance.now();
    const left = (): number => start + limitMs - performance.now();
    while (!condition() && !this.ended && left() > 0) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, left());
      });
      clearTimeout(timer);
    }
    return performance.now() - start;
  }
}
