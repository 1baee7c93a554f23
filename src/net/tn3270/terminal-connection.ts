import { toHex } from '../../devices/shared/hex.js';
import { OPTION, TELNET, TERMINAL_TYPE, type CommandName, type OptionName, type Verb } from '../telnet/codes.js';
import { asciiBytes, asciiText, command, escaped, record, subnegotiation } from '../telnet/encode.js';
import { Options, RECORD_OPTIONS } from '../telnet/options.js';
import { TelnetParser } from '../telnet/parser.js';
import { FOLLOWS, saysFollows, START_TLS, type Line } from '../telnet/start-tls.js';
import { followsLostDataMark } from '../telnet/synch.js';
import { TerminalWire } from './terminal-wire.js';
import * as E from './tn3270e.js';

/** How a terminal presents itself. */
export interface Identity {
  /** For plain TN3270, such as IBM-3279-4-E. */
  terminalType: string;
  /** For TN3270E. Absent if the terminal refuses TN3270E. */
  deviceType?: string;
  /** The LUs or pools to ask for, in turn. */
  luNames: readonly string[];
  /** Each is wanted unless it is false. */
  contentionResolution?: boolean;
  startTls?: boolean;
}

export interface TerminalHandler {
  /** `protocol` or `functions` has changed. */
  renegotiated(): void;
  /** A record of plain TN3270 comes as 3270-DATA, and text outside any record as NVT-DATA. */
  message(message: E.Message): void;
  /** All of one read from the host has been handled. */
  caughtUp(): void;
  /** Called once. `fault` says what went wrong, unless one end simply hung up. */
  close(fault?: string): void;
}

export const DISPLAY_FUNCTIONS: readonly E.FunctionName[] = ['bind-image', 'responses', 'sysreq'];
const CONTENTION: E.FunctionName = 'contention-resolution';
/** In characters. */
const MOST_TEXT = 1 << 16;
const DATA_MARK = Uint8Array.of(TELNET.dm.code);
const TLS_ABANDONED = 'START-TLS failed: the host offered it, and did not go on to the handshake.';

/** The terminal's end of Telnet, TN3270 and TN3270E: negotiation and framing, with no screen. */
export class TerminalConnection {
  protocol: 'telnet' | 'tn3270' | 'tn3270e' = 'telnet';
  /** Undefined until TN3270E's negotiation has ended. */
  functions?: E.FunctionName[];
  /** The name that a TN3270E host granted, or that a plain host was asked for. */
  luName?: string;
  /** Why a TN3270E host refused the device, until the host sends a record all the same. */
  refusal?: string;
  /** The latest NVT text from the host, until a reader takes it. */
  text = '';
  readonly wire: TerminalWire;
  readonly options: Options;
  readonly received = { records: 0, bytes: 0 };
  readonly sent = { records: 0, bytes: 0 };
  private readonly wanted: E.FunctionName[];
  private nops?: ReturnType<typeof setInterval>;
  private sequence = 0;
  private namesRejected = 0;
  private typesSent = 0;
  private parser = this.newParser();

  constructor(
    line: Line,
    private readonly handler: TerminalHandler,
    readonly identity: Identity,
  ) {
    this.wire = new TerminalWire(line, {
      read: (chunk) => this.take(chunk),
      caughtUp: () => handler.caughtUp(),
      close: (fault, byHost) => this.closed(fault, byHost),
    });
    const both: OptionName[] = [...RECORD_OPTIONS, 'suppress-go-ahead'];
    const ours: OptionName[] = [...both, 'terminal-type', ...(identity.deviceType ? ['tn3270e' as const] : [])];
    this.options = new Options(ours, [...both, 'echo'], (bytes) => this.write(bytes));
    if (this.wire.canStartTls && identity.startTls !== false) this.options.ours.willing.add('start-tls');
    this.wanted = [...DISPLAY_FUNCTIONS, ...(identity.contentionResolution === false ? [] : [CONTENTION])];
  }

  /** The connection has TLS, from its start or since START-TLS. */
  get secure(): boolean {
    return this.wire.secure;
  }

  has(name: E.FunctionName): boolean {
    return this.functions?.includes(name) ?? false;
  }

  send(type: '3270-data' | 'sscp-lu-data' | 'nvt-data', data: Uint8Array): void {
    if (this.awaitingTls) return;
    if (this.protocol === 'telnet') return this.write(escaped(data));
    // RFC 2355 section 10.4: only 3270 data is numbered.
    const counted = type === '3270-data' && this.has('responses');
    this.sent.records++;
    this.write(this.protocol === 'tn3270' ? record(data) : E.message(type, data, 0, counted ? this.sequence : 0));
    if (counted) this.sequence = E.nextSequence(this.sequence);
  }

  /** RFC 2355 section 10.4.1: tells the host how a message ended, if it asked to be told. */
  respond({ flag, sequence }: E.Message, ending: E.ResponseName): void {
    const wanted =
      flag === E.RESPONSE_FLAG['always-response'].code ||
      (flag === E.RESPONSE_FLAG['error-response'].code && ending !== 'device-end');
    if (!wanted || !this.has('responses')) return;
    const response = E.RESPONSE[ending];
    this.write(E.message('response', Uint8Array.of(response.code), response.flag, sequence));
  }

  sendCommand(name: CommandName): void {
    this.write(command(name));
  }

  /** Sends NOP at this interval until the connection ends, so that nothing on the way takes it for idle. 0 stops that. */
  keepAlive(intervalMs: number): void {
    clearInterval(this.nops);
    if (intervalMs <= 0 || this.wire.closed) return;
    this.nops = setInterval(() => this.awaitingTls || this.sendCommand('nop'), intervalMs);
  }

  close(fault?: string): void {
    this.wire.close(fault);
  }

  /** The terminal has agreed to START-TLS, and the handshake has not ended. Nothing that is typed may leave. */
  private get awaitingTls(): boolean {
    return this.options.ours.has('start-tls') && !this.secure;
  }

  private newParser(): TelnetParser {
    return new TelnetParser({
      record: (data) => (this.awaitingTls ? this.close(TLS_ABANDONED) : this.takeRecord(data)),
      negotiation: (verb, option) => this.negotiate(verb, option),
      subnegotiation: (option, parameters) => this.subnegotiate(option, parameters),
      overflow: (cause) => this.close(`The host sent ${cause}.`),
    });
  }

  private closed(fault: string | undefined, byHost: boolean): void {
    this.parser.stop();
    this.keepAlive(0);
    const causes = byHost ? [this.refusal, fault ?? (this.awaitingTls && TLS_ABANDONED)] : [fault];
    this.handler.close(causes.filter(Boolean).join(' ') || undefined);
  }

  private write(bytes: Uint8Array): void {
    if (this.wire.write(bytes)) this.sent.bytes += bytes.length;
  }

  private take(chunk: Uint8Array): void {
    const { parser, protocol } = this;
    this.received.bytes += chunk.length;
    if (parser.atLoneIac && followsLostDataMark(chunk, protocol !== 'tn3270')) parser.push(DATA_MARK);
    this.parser.push(chunk);
    this.takeText();
  }

  private takeText(): void {
    if (this.protocol !== 'telnet' || this.wire.closed) return;
    const text = this.parser.takeData();
    if (!this.awaitingTls) this.takeRecord(text);
  }

  private takeRecord(data: Uint8Array): void {
    if (data.length === 0) return;
    // RFC 885 section 5: until it is agreed, an EOR means nothing.
    if (this.protocol === 'telnet') return this.deliver({ type: 'nvt-data', flag: 0, sequence: 0, data });
    this.received.records++;
    this.refusal = undefined;
    if (this.protocol === 'tn3270') return this.handler.message({ type: '3270-data', flag: 0, sequence: 0, data });
    const message = E.readMessage(data);
    if (message) this.deliver(message);
  }

  private deliver(message: E.Message): void {
    if (message.type === 'nvt-data') this.text = (this.text + asciiText(message.data)).slice(-MOST_TEXT);
    this.handler.message(message);
  }

  private negotiate(verb: Verb, option: number): void {
    this.takeText();
    const { awaitingTls } = this;
    if (awaitingTls && option === START_TLS && verb === 'dont') return this.close(TLS_ABANDONED);
    // RFC 2355 section 7.1.5 lets either verb end TN3270E, and hosts do send WONT.
    this.options.hear(option === OPTION.tn3270e.code && verb === 'wont' ? 'dont' : verb, option);
    if (this.awaitingTls && !awaitingTls) this.write(FOLLOWS);
    this.chooseProtocol();
  }

  private chooseProtocol(): void {
    const protocol = this.options.ours.has('tn3270e') ? 'tn3270e' : this.options.records ? 'tn3270' : 'telnet';
    if (protocol === this.protocol) return;
    if (this.protocol === 'tn3270e') this.luName = undefined;
    this.protocol = protocol;
    this.functions = undefined;
    this.sequence = this.namesRejected = 0;
    this.handler.renegotiated();
  }

  private subnegotiate(option: number, parameters: Uint8Array): void {
    if (option === START_TLS && this.awaitingTls) {
      if (saysFollows(parameters)) this.startTls();
      else this.close(TLS_ABANDONED);
    } else if (option === OPTION.tn3270e.code && this.protocol === 'tn3270e') {
      this.subnegotiateTn3270e(E.subjectOf(parameters), parameters.subarray(2));
    } else if (option === OPTION['terminal-type'].code && parameters[0] === TERMINAL_TYPE.send.code) {
      if (this.options.ours.has('terminal-type')) this.sendTerminalType();
    }
  }

  /** Whatever came in the clear after FOLLOWS, or was left unfinished before it, is no part of the secure session. */
  private startTls(): void {
    this.parser.stop();
    this.wire.startTls(() => {
      const { ours, theirs } = this.options;
      this.parser = this.newParser();
      this.typesSent = 0;
      ours.willing.delete('start-tls');
      for (const side of [ours, theirs]) side.expectRepeats();
      this.handler.caughtUp();
    });
  }

  /** RFC 1646 section 4.1 adds the LU. RFC 1091 section 6: the last of a list is sent twice, then it starts again. */
  private sendTerminalType(): void {
    const { terminalType, luNames } = this.identity;
    const name = luNames[this.typesSent++ % (luNames.length + 1)] ?? luNames.at(-1);
    this.luName = name;
    const type = asciiBytes(name ? `${terminalType}@${name}` : terminalType);
    this.write(subnegotiation(OPTION['terminal-type'].code, [TERMINAL_TYPE.is.code, ...type]));
  }

  private subnegotiateTn3270e(subject: string, rest: Uint8Array): void {
    switch (subject) {
      case 'send device-type':
        return this.requestDevice();
      case 'device-type is':
        this.luName = E.readDevice(rest).name;
        this.refusal = undefined;
        return this.write(E.sayFunctions('request', this.wanted));
      case 'device-type reject':
        return this.rejected(rest.subarray(1, 2));
      case 'functions request': {
        const { answer, agreed } = E.answerFunctions(rest, this.wanted);
        this.write(answer);
        return agreed && this.agree(agreed);
      }
      case 'functions is':
        // A host may grant what was not asked for. That is no reason to leave it.
        return this.agree(E.functionsOf(rest).filter((name) => this.wanted.includes(name)));
    }
  }

  private requestDevice(): void {
    const { deviceType, luNames } = this.identity;
    this.write(E.sayDevice('request', { type: deviceType as string, name: luNames[this.namesRejected] }));
  }

  /** RFC 2355 section 7.1.5: another name is tried only if that could help. */
  private rejected(code: Uint8Array): void {
    const reason = E.reasonOf(code[0]);
    const { deviceType, luNames } = this.identity;
    const device = [deviceType, luNames[this.namesRejected]].filter(Boolean).join(' as ');
    const refusal = `The host refused ${device}: ${reason?.toUpperCase() ?? `reason ${toHex(code) || 'not given'}`}.`;
    this.refusal = this.refusal && this.namesRejected > 0 ? `${this.refusal} ${refusal}` : refusal;
    const hopeless = reason === 'unsupported-req' || reason === 'inv-device-type';
    if (!hopeless && ++this.namesRejected < luNames.length) return this.requestDevice();
    this.options.ours.willing.delete('tn3270e');
    this.options.ours.withdraw('tn3270e');
    this.chooseProtocol();
  }

  private agree(functions: E.FunctionName[]): void {
    this.functions = functions;
    this.handler.renegotiated();
  }
}
