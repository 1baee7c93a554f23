import type { Duplex } from 'node:stream';
import { PeerError } from '../../base/peer-error.js';
import type { Credentials } from '../certificates.js';
import { flood } from '../flood.js';
import { Watch } from '../watch.js';
import { OPTION, type Verb } from './codes.js';
import { command, escaped, negotiation } from './encode.js';
import { TelnetParser } from './parser.js';
import { acceptTls } from './raw-tls.js';
import { FOLLOWS, START_TLS } from './start-tls.js';

/** `closed` and `clear` are what the terminal did after a handshake that failed. */
export type TlsEnding = 'secure' | 'refused' | 'closed' | 'clear';

const TIMING_MARK = OPTION['timing-mark'].code;

/** A host that negotiates nothing: it sends the bytes that it is given, and keeps what comes back as it came. */
export class RawHost {
  /** Each record or run of text that has been sent, with single IACs. */
  readonly written: Uint8Array[] = [];
  private readonly units: Uint8Array[] = [];
  /** The bytes of the unit that is arriving. */
  private raw: number[] = [];
  /** The bytes that have come since the last `receive`, whether or not they made a unit. */
  private held = 0;
  /** For each timing mark that has no answer yet, whether it is a barrier's and not the caller's. */
  private readonly marks: boolean[] = [];
  /** `socket`, or the TLS inside it. */
  private line: Duplex;
  private readonly reader = (chunk: Uint8Array): void => this.take(chunk);
  private readonly watch: Watch;
  private readonly outbound: TelnetParser;
  private readonly inbound: TelnetParser;

  /** `settle` returns once the terminal has read what was last sent. */
  constructor(
    private readonly socket: Duplex,
    timeoutMs: number,
    private readonly settle: () => Promise<void>,
  ) {
    this.line = socket;
    this.watch = new Watch(timeoutMs);
    this.outbound = new TelnetParser({
      record: (data) => this.written.push(data),
      negotiation: (verb, option) => verb === 'do' && option === TIMING_MARK && this.marks.push(false),
      subnegotiation: () => {},
      overflow: () => {},
    });
    this.inbound = new TelnetParser({
      record: () => this.keep(this.raw.length),
      negotiation: (verb, option) => this.hear(verb, option),
      subnegotiation: () => this.keep(this.raw.length - escaped(this.inbound.takeData()).length),
      command: (name) => (name === 'nop' ? this.raw.splice(-2) : this.keep(2)),
      overflow: (cause) => this.watch.fail(new PeerError(`The terminal sent ${cause}.`)),
    });
    socket.on('data', this.reader);
    socket.on('close', () => this.watch.fail(new PeerError('The terminal closed the connection.')));
  }

  async send(pieces: Uint8Array[]): Promise<void> {
    for (const [index, piece] of pieces.entries()) {
      if (index > 0) await this.settle();
      this.outbound.push(piece);
      this.line.write(piece);
    }
    const text = this.outbound.takeData();
    if (text.length > 0) this.written.push(text);
    await this.barrier();
  }

  async receive(): Promise<Uint8Array[]> {
    await this.barrier();
    this.inbound.takeData();
    if (this.raw.length > 0) this.keep(this.raw.length);
    this.held = 0;
    return this.units.splice(0);
  }

  /** Offers START-TLS, and goes through with it. No timing mark follows the offer, as only TLS may follow FOLLOWS. */
  async startTls(credentials?: Credentials): Promise<TlsEnding> {
    const { socket, watch } = this;
    const sent = (unit: Uint8Array): boolean => this.units.some((each) => Buffer.compare(each, unit) === 0);
    const refusal = negotiation('wont', START_TLS);
    socket.write(negotiation('do', START_TLS));
    await watch.until(() => sent(FOLLOWS) || sent(refusal), 'The terminal did not answer DO START-TLS with FOLLOWS');
    if (!sent(FOLLOWS)) return 'refused';
    let fellBack = false;
    socket.off('data', this.reader);
    await acceptTls(socket, credentials, {
      secured: (line) => {
        this.line = line.on('data', this.reader);
        // A terminal may check the certificate after the handshake, so only its answer shows that it is satisfied.
        this.sendMark();
      },
      fellBack: () => {
        fellBack = true;
        watch.changed();
      },
    });
    socket.write(FOLLOWS);
    const ended = (): boolean => fellBack || socket.destroyed || (this.line !== socket && this.marks.length === 0);
    await watch.until(ended, 'The terminal neither started TLS nor hung up');
    return fellBack ? 'clear' : socket.destroyed ? 'closed' : 'secure';
  }

  close(): void {
    this.socket.destroy();
  }

  private sendMark(): void {
    this.marks.push(true);
    this.line.write(negotiation('do', TIMING_MARK));
  }

  private barrier(): Promise<void> {
    this.sendMark();
    return this.watch.until(() => this.marks.length === 0, 'The terminal did not answer a Telnet timing mark');
  }

  private take(chunk: Uint8Array): void {
    // A byte at a time, so that each event comes as its last byte does.
    for (let at = 0; at < chunk.length && !this.watch.failed; at++) {
      this.raw.push(chunk[at]);
      this.inbound.push(chunk.subarray(at, at + 1));
      const fault = flood(this.units.length, ++this.held);
      if (fault) this.watch.fail(new PeerError(fault));
    }
    if (this.watch.failed) return this.close();
    // This acknowledges the chunk, which a terminal that uses Nagle's algorithm waits for.
    if (this.marks.includes(true)) this.line.write(command('nop'));
    this.watch.changed();
  }

  private hear(verb: Verb, option: number): void {
    const isMark = option === TIMING_MARK && (verb === 'will' || verb === 'wont');
    if (isMark && this.marks.shift()) this.raw.splice(-3);
    else this.keep(3);
  }

  /** The last `length` bytes are a unit. */
  private keep(length: number): void {
    this.units.push(Uint8Array.from(this.raw.splice(-length)));
  }
}
