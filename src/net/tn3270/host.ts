import type { Duplex } from 'node:stream';
import { PeerError } from '../../base/peer-error.js';
import { flood } from '../flood.js';
import { Watch } from '../watch.js';
import { HostConnection, type HostOptions } from './host-connection.js';
import type { Message, ResponseFlag } from './tn3270e.js';

/** A host for one terminal under test: each call returns once the terminal has caught up, or fails in bounded time. */
export class Tn3270Host {
  readonly connection: HostConnection;
  /** Inbound 3270 records that nobody has taken. */
  readonly records: Uint8Array[] = [];
  /** Likewise, TN3270E messages of other types. */
  readonly messages: Message[] = [];
  /** Rechecks its conditions whenever the terminal sends anything. */
  readonly watch: Watch;
  private marksOutstanding = 0;
  /** The bytes that have come since `records` and `messages` were last empty. */
  private held = 0;

  constructor(
    private readonly socket: Duplex,
    timeoutMs: number,
    options?: HostOptions,
  ) {
    this.watch = new Watch(timeoutMs);
    this.connection = new HostConnection(
      socket,
      {
        ready: () => {},
        record: (data) => this.hold(this.records, data, data.length),
        message: (message) => this.hold(this.messages, message, message.data.length),
        timingMark: () => (this.marksOutstanding = Math.max(0, this.marksOutstanding - 1)),
        close: (fault) => this.watch.fail(new PeerError(fault ?? 'The terminal closed the connection.')),
      },
      options,
    );
    socket.on('data', () => {
      // This acknowledges the chunk, which a terminal that uses Nagle's algorithm waits for.
      if (this.marksOutstanding > 0) this.connection.sendCommand('nop');
      this.watch.changed();
    });
  }

  /** Such as IBM-3278-2. Known once `negotiate` has returned. */
  get terminalType(): string | undefined {
    return this.connection.terminalType;
  }

  negotiate(): Promise<void> {
    return this.watch.until(() => this.connection.ready, 'The terminal did not finish the TN3270 negotiation');
  }

  /** Returns once the terminal has taken the record in. */
  send(data: Uint8Array, response?: ResponseFlag): Promise<void> {
    this.connection.send(data, response);
    return this.barrier();
  }

  /** Every record that the terminal has sent since the last call. */
  async receive(): Promise<Uint8Array[]> {
    await this.barrier();
    return this.records.splice(0);
  }

  /** RFC 860: the answer to DO TIMING-MARK, yes or no, follows all that the terminal had to say before it. */
  barrier(): Promise<void> {
    this.marksOutstanding++;
    this.connection.sendTimingMark();
    return this.watch.until(() => this.marksOutstanding === 0, 'The terminal did not answer a Telnet timing mark');
  }

  close(): void {
    this.socket.destroy();
  }

  private hold<Item>(items: Item[], item: Item, length: number): void {
    const waiting = this.records.length + this.messages.length;
    this.held = (waiting > 0 ? this.held : 0) + length;
    const fault = flood(waiting + 1, this.held);
    if (fault) this.connection.drop(fault);
    else items.push(item);
  }
}
