import { commandName, isVerb, TELNET, type CommandName, type Verb } from './codes.js';

export interface TelnetHandler {
  /** The data up to an IAC EOR (RFC 885). It may be a view of the chunk that was pushed. */
  record(data: Uint8Array): void;
  negotiation(verb: Verb, option: number): void;
  subnegotiation(option: number, parameters: Uint8Array): void;
  /** Any other command that RFC 854 defines. */
  command?(name: CommandName): void;
  /** The peer has passed a limit. Nothing more is parsed. */
  overflow(cause: string): void;
}

/** Well above the 16K positions that a 3270 buffer can have, with an attribute order for each. */
export const LONGEST_RECORD = 1 << 20;
export const LONGEST_SUBNEGOTIATION = 1 << 12;

const IAC = TELNET.iac.code;
const ONE_IAC = Uint8Array.of(IAC);
const EMPTY: Uint8Array = new Uint8Array(0);

/** Bytes that arrive in pieces. A lone piece is never copied. */
class Gathering {
  private bytes = EMPTY;
  length = 0;

  add(piece: Uint8Array): void {
    const length = this.length + piece.length;
    if (this.length === 0) this.bytes = piece;
    else {
      if (length > this.bytes.length) {
        const larger = new Uint8Array(length * 2);
        larger.set(this.bytes);
        this.bytes = larger;
      }
      this.bytes.set(piece, this.length);
    }
    this.length = length;
  }

  take(): Uint8Array {
    const taken = new Uint8Array(this.bytes.buffer, this.bytes.byteOffset, this.length);
    this.bytes = EMPTY;
    this.length = 0;
    return taken;
  }
}

/** Splits a Telnet stream (RFC 854) into its parts, however it is cut into reads. */
export class TelnetParser {
  private state: 'data' | 'command' | 'stopped' | Verb = 'data';
  private readonly data = new Gathering();
  /** Defined between IAC SB and IAC SE. */
  private parameters?: Gathering;

  constructor(private readonly handler: TelnetHandler) {}

  /** The caller must not change `chunk` afterwards. */
  push(chunk: Uint8Array): void {
    let at = 0;
    while (at < chunk.length && this.state !== 'stopped') {
      const { state } = this;
      if (state === 'data') {
        const iac = chunk.indexOf(IAC, at);
        const end = iac < 0 ? chunk.length : iac;
        if (iac >= 0) this.state = 'command';
        if (end > at) this.store(chunk.subarray(at, end));
        at = end + 1;
      } else {
        this.state = 'data';
        if (state === 'command') this.command(chunk[at++]);
        else this.handler.negotiation(state, chunk[at++]);
      }
    }
  }

  /** The last byte was an IAC, and no record or subnegotiation is under way. */
  get atLoneIac(): boolean {
    return this.state === 'command' && this.data.length === 0 && !this.parameters;
  }

  /** The data since the last record, for a connection that is not in record mode. */
  takeData(): Uint8Array {
    return this.data.take();
  }

  /** Nothing more is parsed, even of the chunk in hand. */
  stop(): void {
    this.state = 'stopped';
  }

  private store(piece: Uint8Array): void {
    const gathering = this.parameters ?? this.data;
    const most = this.parameters ? LONGEST_SUBNEGOTIATION : LONGEST_RECORD;
    if (gathering.length + piece.length <= most) return gathering.add(piece);
    this.stop();
    this.handler.overflow(`a ${this.parameters ? 'subnegotiation' : 'record'} of over ${most} bytes`);
  }

  private command(code: number): void {
    const name = commandName(code);
    switch (name) {
      case 'iac':
        return this.store(ONE_IAC);
      case 'eor':
        return this.handler.record(this.data.take());
      case 'sb':
        this.parameters = new Gathering();
        return;
      case 'se': {
        const parameters = this.parameters?.take();
        this.parameters = undefined;
        if (parameters?.length) this.handler.subnegotiation(parameters[0], parameters.subarray(1));
        return;
      }
      case undefined:
        // The IAC was a Synch's, whose Data Mark the system took out of the stream (synch.ts).
        return this.store(Uint8Array.of(code));
      default:
        if (isVerb(name)) this.state = name;
        else this.handler.command?.(name);
    }
  }
}
