import type { Duplex } from 'node:stream';
import { OPTION, optionName, TERMINAL_TYPE, type CommandName, type OptionName, type Verb } from '../telnet/codes.js';
import { asciiText, command, negotiation, record, subnegotiation } from '../telnet/encode.js';
import { Options, RECORD_OPTIONS } from '../telnet/options.js';
import { TelnetParser } from '../telnet/parser.js';
import { FOLLOWS, saysFollows, START_TLS } from '../telnet/start-tls.js';
import * as E from './tn3270e.js';

export interface HostOptions {
  /** Offer TN3270E first. A terminal that refuses it gets plain TN3270. */
  tn3270e?: boolean;
  /** The TN3270E functions that the host will agree to. None unless given. */
  functions?: readonly E.FunctionName[];
  /** Puts a TLS server over the connection. With this, the host opens with START-TLS, and serves nobody who refuses. */
  startTls?(clear: Duplex): Duplex;
  /** Gives the terminal its LU name, or refuses it. Unless given, a terminal gets the name that it asks for. */
  assign?(request: E.DeviceRequest): { name: string } | { reject: E.Reason };
}

export interface HostHandler {
  /** Negotiation has ended, and records may be sent. Called once. */
  ready(): void;
  /** One inbound 3270 record, with no TN3270E header. */
  record(data: Uint8Array): void;
  /** A TN3270E message of any other type, such as a response. */
  message?(message: E.Message): void;
  /** A Telnet command, such as `ip` or `brk` for ATTN and `ao` for SYSREQ. */
  command?(name: CommandName): void;
  /** The answer to `sendTimingMark`. */
  timingMark?(): void;
  /** Called once, however the connection ends. `fault` says how the terminal broke the protocol, if it did. */
  close(fault?: string): void;
}

const UNNAMED_LU = 'LU1';
const TIMING_MARK = OPTION['timing-mark'].code;
const PLAIN_OPTIONS: OptionName[] = ['terminal-type', ...RECORD_OPTIONS];

/** The host's end of one TN3270 (RFC 1576, RFC 1646) or TN3270E (RFC 2355) connection. It keeps no timer. */
export class HostConnection {
  /** Such as IBM-3278-2-E. This and the next two are known once the connection is ready. */
  terminalType?: string;
  /** Undefined for a plain TN3270 terminal that neither asked for one nor was assigned one. */
  luName?: string;
  /** The functions agreed. Undefined on a plain TN3270 connection. */
  functions?: E.FunctionName[];
  ready = false;
  private sequence = 0;
  private fault?: string;
  private readonly options: Options;
  private parser = this.newParser();
  /** START-TLS has been offered, and until it starts nothing else is heard or said. */
  private awaitingTls: boolean;

  /** Starts to negotiate at once. */
  constructor(
    private socket: Duplex,
    private readonly handler: HostHandler,
    private readonly settings: HostOptions = {},
  ) {
    const theirs: OptionName[] = settings.tn3270e ? ['tn3270e', ...PLAIN_OPTIONS] : PLAIN_OPTIONS;
    this.options = new Options(RECORD_OPTIONS, theirs, (bytes) => this.write(bytes));
    this.awaitingTls = settings.startTls !== undefined;
    socket.on('close', () => handler.close(this.fault));
    this.begin();
  }

  /** Sends one 3270 record, and gives its sequence number. `response` counts only with the RESPONSES function. */
  send(data: Uint8Array, response: E.ResponseFlag = 'no-response'): number {
    return this.sendMessage('3270-data', data, response);
  }

  /**
   * As `send`, for any TN3270E data type, such as `bid`. On a plain connection the data goes alone. `requests` count only
   * with CONTENTION-RESOLUTION: 3270 data gives the terminal the turn unless they are given without `send-data`.
   */
  sendMessage(
    type: E.DataType,
    data: Uint8Array = new Uint8Array(),
    response: E.ResponseFlag = 'no-response',
    requests: E.RequestFlag[] = type === '3270-data' ? ['send-data'] : [],
  ): number {
    const counted =
      this.functions?.includes('responses') && (type === '3270-data' || type === 'scs-data' || type === 'bid');
    const agreed = this.functions?.includes('contention-resolution') ? requests : [];
    const request = agreed.reduce((bits, name) => bits | E.REQUEST_FLAG[name].code, 0);
    const [flag, sequence] = counted ? [E.RESPONSE_FLAG[response].code, this.sequence] : [0, 0];
    if (counted) this.sequence = E.nextSequence(sequence);
    this.write(this.functions ? E.message(type, data, flag, sequence, request) : record(data));
    return sequence;
  }

  /** For a terminal that has not answered the offer of TN3270E: takes its silence for a refusal. */
  withdrawOffer(): void {
    const { theirs } = this.options;
    if (!theirs.has('tn3270e') && theirs.willing.delete('tn3270e')) theirs.ask('terminal-type');
  }

  sendCommand(name: CommandName): void {
    this.write(command(name));
  }

  sendTimingMark(): void {
    this.write(negotiation('do', TIMING_MARK));
  }

  /** Hangs up once what has been sent has left. */
  close(): void {
    this.parser.stop();
    this.socket.end(() => this.socket.destroy());
  }

  /** Hangs up at once, on a terminal that is at fault. */
  drop(fault: string): void {
    this.fault ??= fault;
    this.parser.stop();
    this.socket.destroy();
  }

  private newParser(): TelnetParser {
    return new TelnetParser({
      record: (data) => this.takeRecord(data),
      negotiation: (verb, option) => this.negotiate(verb, option),
      subnegotiation: (option, parameters) => this.subnegotiate(option, parameters),
      command: (name) => this.handler.command?.(name),
      overflow: (cause) => this.drop(`The terminal sent ${cause}.`),
    });
  }

  private begin(): void {
    const { socket } = this;
    socket
      .on('data', (chunk: Uint8Array) => socket === this.socket && this.take(chunk))
      .on('drain', () => socket.resume())
      .on('error', () => socket.destroy());
    if (this.awaitingTls) this.write(negotiation('do', START_TLS));
    else this.options.theirs.ask(this.settings.tn3270e ? 'tn3270e' : 'terminal-type');
  }

  private startTls(): void {
    const clear = this.socket;
    this.parser.stop();
    clear.write(FOLLOWS);
    this.socket = (this.settings as Required<HostOptions>).startTls(clear).on('close', () => clear.destroy());
    this.parser = this.newParser();
    this.awaitingTls = false;
    this.begin();
  }

  private write(bytes: Uint8Array): void {
    // A terminal that does not read is not listened to, so what waits for it stays small.
    if (this.socket.writable && !this.socket.write(bytes)) this.socket.pause();
  }

  private take(chunk: Uint8Array): void {
    // FOLLOWS must leave before TLS takes the socket over, and no NOP may follow it.
    if (this.awaitingTls) return this.parser.push(chunk);
    this.socket.cork();
    this.parser.push(chunk);
    // A terminal that uses Nagle's algorithm holds its next answer back until this chunk is acknowledged. Sending
    // anything acknowledges it now, not in 40 ms.
    if (!this.ready && this.socket.writableLength === 0) this.sendCommand('nop');
    this.socket.uncork();
  }

  private takeRecord(bytes: Uint8Array): void {
    if (!this.ready) return;
    if (!this.functions) return this.handler.record(bytes);
    const message = E.readMessage(bytes);
    if (!message) this.drop('The terminal sent a record that is shorter than a TN3270E header.');
    else if (message.type === '3270-data') this.handler.record(message.data);
    else this.handler.message?.(message);
  }

  private negotiate(verb: Verb, code: number): void {
    if (this.awaitingTls)
      return void (verb === 'wont' && code === START_TLS && this.drop('The terminal refused START-TLS.'));
    if (code === TIMING_MARK && (verb === 'will' || verb === 'wont')) return this.handler.timingMark?.();
    const { theirs } = this.options;
    const option = optionName(code);
    const had = option && theirs.has(option);
    this.options.hear(verb, code);
    if (verb === 'will' && option && !had && theirs.has(option)) {
      if (option === 'tn3270e') this.write(E.say('send', 'device-type'));
      if (option === 'terminal-type') this.write(subnegotiation(code, [TERMINAL_TYPE.send.code]));
    } else if (verb === 'wont' && option === 'tn3270e' && theirs.willing.delete(option)) {
      if (this.ready) return this.drop('The terminal withdrew from TN3270E.');
      this.terminalType = undefined;
      theirs.ask('terminal-type');
    } else if (option && !theirs.has('tn3270e')) {
      const needed = verb === 'wont' ? PLAIN_OPTIONS : verb === 'dont' ? RECORD_OPTIONS : [];
      if (needed.includes(option)) return this.drop(`The terminal refused Telnet option ${code}, which TN3270 needs.`);
    }
    this.checkReady();
  }

  private subnegotiate(option: number, parameters: Uint8Array): void {
    if (this.ready) return;
    if (this.awaitingTls) return void (option === START_TLS && saysFollows(parameters) && this.startTls());
    if (this.options.theirs.has('tn3270e')) {
      if (option === OPTION.tn3270e.code) this.subnegotiateTn3270e(E.subjectOf(parameters), parameters.subarray(2));
    } else if (option === OPTION['terminal-type'].code && parameters[0] === TERMINAL_TYPE.is.code) {
      // RFC 1646 section 4.1.
      const [type, name] = asciiText(parameters.subarray(1)).split('@');
      const reason = this.admit({ type: type.trim(), name: name?.trim() });
      if (reason) return this.drop(`The terminal was refused: ${reason.toUpperCase()}.`);
      for (const each of RECORD_OPTIONS) for (const side of [this.options.theirs, this.options.ours]) side.ask(each);
    }
    this.checkReady();
  }

  private subnegotiateTn3270e(subject: string, rest: Uint8Array): void {
    const supported = this.settings.functions ?? [];
    if (subject === 'device-type request') {
      const request = E.readDevice(rest);
      const reason = this.admit(request);
      if (reason) return this.write(E.say('device-type', 'reject', 'reason', Uint8Array.of(E.REASON[reason].code)));
      this.luName ||= UNNAMED_LU;
      this.write(E.sayDevice('is', { type: request.type, name: this.luName }));
    } else if (subject === 'functions request' && this.terminalType !== undefined) {
      const { answer, agreed } = E.answerFunctions(rest, supported);
      this.write(answer);
      this.functions = agreed;
    } else if (subject === 'functions is' && this.terminalType !== undefined) {
      this.functions = E.functionsOf(rest).filter((name) => supported.includes(name));
    }
  }

  /** Gives the reason if the terminal is refused. */
  private admit(request: E.DeviceRequest): E.Reason | undefined {
    const verdict = this.settings.assign?.(request) ?? { name: request.name };
    if ('reject' in verdict) return verdict.reject;
    this.terminalType = request.type;
    this.luName = verdict.name;
    return undefined;
  }

  private checkReady(): void {
    const agreed = this.options.theirs.has('tn3270e') ? this.functions : this.options.records;
    if (this.ready || !agreed || this.terminalType === undefined) return;
    this.ready = true;
    // Whatever was typed before now is no part of a record.
    this.parser.takeData();
    this.handler.ready();
  }
}
