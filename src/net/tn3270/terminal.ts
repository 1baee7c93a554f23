import { EventEmitter } from 'node:events';
import { AID } from '../../devices/3270/datastream/codes.js';
import type { Rejection } from '../../devices/3270/datastream/rejection.js';
import type { Display } from '../../devices/3270/display/display.js';
import type { KeyName } from '../../devices/3270/display/keyboard.js';
import { asciiBytes } from '../telnet/encode.js';
import type { Line } from '../telnet/start-tls.js';
import { type Bind } from './bind.js';
import { identityOf, type TerminalOptions } from './identity.js';
import { ScreenModes, type Mode } from './screen-modes.js';
import { TerminalConnection } from './terminal-connection.js';
import { requests, type Message } from './tn3270e.js';

export interface TerminalEvents {
  /** The host has been heard from, or has gone. Emitted once for each read, however many records it held. */
  change: [];
  /** A 3270 record, in either direction. */
  record: [from: 'host' | 'terminal', data: Uint8Array];
  rejection: [Rejection];
  /** A forgiving display has gone on from something that it does not know. */
  passedOver: [cause: string];
  close: [fault: string | undefined];
}

/** Joins a display to a host for one connection. Keys go through `type` and `press`, not the display's keyboard. */
export class Tn3270Terminal extends EventEmitter<TerminalEvents> {
  readonly connection: TerminalConnection;
  /** How often the host has written to the screen. */
  writes = 0;
  /** What ended the connection, unless one end simply hung up. */
  fault?: string;
  /** The keyboard is dead until the host first writes, and again after each change of application. */
  private awaitingWrite = true;
  /** CONTENTION-RESOLUTION: the application has bid, or has written without SEND-DATA. Reset does not lift this. */
  private awaitingTurn = false;
  private readonly modes: ScreenModes;

  constructor(
    readonly display: Display,
    socket: Line,
    options: TerminalOptions = {},
  ) {
    super();
    this.modes = new ScreenModes(display);
    display.onAttention = () => this.sendRecord(display.readModified());
    this.connection = new TerminalConnection(
      socket,
      {
        renegotiated: () => this.renegotiated(),
        message: (message) => this.take(message),
        caughtUp: () => this.emit('change'),
        close: (fault) => this.closed(fault),
      },
      identityOf(display, options),
    );
  }

  get mode(): Mode {
    return this.modes.mode;
  }

  get bind(): Bind | undefined {
    return this.modes.bind;
  }

  /** It is the host's turn. That includes the time until it acknowledges a query, when no key can call it. */
  get waiting(): boolean {
    return this.dead || this.display.enterInhibited || this.display.keyboard.inhibits.has('system-lock');
  }

  get locked(): boolean {
    return this.waiting || this.display.keyboard.inhibits.shown !== undefined;
  }

  /** NVT input goes a key at a time, and the host echoes it. */
  get characterMode(): boolean {
    return this.connection.protocol === 'telnet' && this.connection.options.theirs.has('echo');
  }

  type(character: string): void {
    if (this.dead) return;
    if (this.mode === 'nvt') this.typeText(character);
    else if (this.mode === 'sscp-lu') this.modes.sscp.type(character);
    else this.display.keyboard.type(character);
  }

  press(key: KeyName): void {
    const { connection } = this;
    // RFC 2355 section 11; RFC 1576 section 8.
    if (key === 'attn') return connection.sendCommand(connection.protocol === 'tn3270e' ? 'ip' : 'brk');
    if (key === 'sys-req' && connection.has('sysreq')) return this.systemRequest();
    if (this.dead) return;
    if (this.mode === 'nvt') this.pressInNvt(key);
    else if (this.mode === 'sscp-lu' && key in AID) this.attentionInSscp(key);
    else this.display.keyboard.press(key);
  }

  close(): void {
    this.connection.close();
  }

  /** No key but Attn and Sys Req does anything. */
  private get dead(): boolean {
    return this.awaitingWrite || (this.awaitingTurn && this.mode === '3270');
  }

  private renegotiated(): void {
    const { protocol, functions } = this.connection;
    if (!functions) {
      this.modes.rebind(undefined);
      this.awaitingWrite = true;
      this.display.keyboard.inhibits.liftBy('reset');
    }
    this.awaitingTurn = false;
    if (protocol === 'telnet') this.modes.mode = 'negotiating';
    else if (protocol === 'tn3270' || (functions && !this.connection.has('bind-image'))) this.modes.enter('3270');
    else if (!functions) this.modes.enter('unbound');
  }

  /** A type that was not agreed is taken all the same, and one that RFC 2355 does not define is ignored. */
  private take(message: Message): void {
    const { type, data } = message;
    if (type === '3270-data') return this.execute(message);
    if (type === 'scs-data') return this.connection.respond(message, 'command-reject');
    if (type === 'bid') return this.grantBid(message);
    this.modes.take(type, data);
    if (type === 'bind-image' || type === 'unbind') [this.awaitingWrite, this.awaitingTurn] = [true, false];
    if (type === 'sscp-lu-data' || type === 'nvt-data') this.written();
  }

  private execute(message: Message): void {
    this.modes.enter('3270');
    this.emit('record', 'host', message.data);
    const { writes } = this.display;
    const { reply, rejection, passedOver = [] } = this.modes.take(message.type, message.data);
    this.connection.respond(message, rejection?.sense ?? 'device-end');
    if (rejection) this.emit('rejection', rejection);
    for (const cause of passedOver) this.emit('passedOver', cause);
    if (reply) this.sendRecord(reply);
    // Structured fields may write before they read.
    const wrote = reply ? this.display.writes > writes : message.data.length > 0;
    if (wrote && rejection?.sense !== 'command-reject') this.written();
    if (this.connection.has('contention-resolution')) this.passTurn(message);
  }

  private grantBid(message: Message): void {
    if (!this.connection.has('contention-resolution')) return;
    this.awaitingTurn = true;
    this.connection.respond(message, 'device-end');
  }

  /** The flags count even on a message with no data. */
  private passTurn(message: Message): void {
    this.awaitingTurn = !requests(message, 'send-data');
    if (!requests(message, 'keyboard-restore')) return;
    this.awaitingWrite = false;
    this.display.keyboard.inhibits.liftBy('host');
    this.display.aid = AID.none;
  }

  private sendRecord(data: Uint8Array): void {
    this.connection.send('3270-data', data);
    this.emit('record', 'terminal', data);
  }

  private written(): void {
    this.awaitingWrite = false;
    this.writes++;
  }

  /** RFC 2355 section 10.5: the key passes the screen between the application and the SSCP. */
  private systemRequest(): void {
    if (this.mode === 'closed') return;
    this.connection.sendCommand('ao');
    const hasApplication = this.bind !== undefined || !this.connection.has('bind-image');
    this.modes.enter(this.mode === 'sscp-lu' && hasApplication ? '3270' : 'sscp-lu');
    this.awaitingWrite = false;
  }

  /** The SSCP takes text alone, so of the keys that call the host only Enter sends anything. */
  private attentionInSscp(key: KeyName): void {
    if (this.locked) return;
    if (key === 'enter') this.connection.send('sscp-lu-data', this.modes.sscp.read());
    else if (key === 'clear') this.modes.sscp.clear();
    else this.display.keyboard.inhibits.raise('minus-function');
  }

  private typeText(text: string): void {
    this.modes.nvt.line += text.replace(/[^\0-\xff]/gu, '?');
    if (!this.characterMode) this.modes.nvt.write(text);
    if (!this.characterMode && !text.endsWith('\n')) return;
    this.connection.send('nvt-data', asciiBytes(this.modes.nvt.line));
    this.modes.nvt.line = '';
  }

  private pressInNvt(key: KeyName): void {
    if (key === 'enter' || key === 'new-line') return this.typeText('\r\n');
    if (key === 'tab') return this.typeText('\t');
    if (key !== 'backspace') return;
    if (this.characterMode) return this.typeText('\b');
    if (this.modes.nvt.line) this.modes.nvt.write('\b \b');
    this.modes.nvt.line = this.modes.nvt.line.slice(0, -1);
  }

  private closed(fault?: string): void {
    this.modes.mode = 'closed';
    this.awaitingWrite = true;
    this.fault = fault;
    this.emit('close', fault);
    this.emit('change');
  }
}
