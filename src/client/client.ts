import type { Duplex } from 'node:stream';
import { PeerError } from '../base/peer-error.js';
import type { Display } from '../devices/3270/display/display.js';
import type { Inhibit } from '../devices/3270/display/inhibits.js';
import type { Keystroke } from '../devices/3270/display/keyboard.js';
import type { TerminalOptions } from '../net/tn3270/identity.js';
import { Tn3270Terminal } from '../net/tn3270/terminal.js';

/** What came of a keystroke. */
export interface StrokeResult {
  /** It sent the host a record, so it is now the host's turn. */
  calledHost: boolean;
  /** The operator error that it caused, if it caused one. */
  error?: Inhibit;
}

/**
 * Drives the reference terminal on a live host, under `connect`, the `host:` target, `greenbar terminal` and the console.
 * It knows whose turn it is, so that nothing races the host. It opens no socket itself, so it runs in a browser too.
 */
export class Client {
  readonly terminal: Tn3270Terminal;
  /** It stays as it was when the connection ends, so that a host's last screen can be checked. */
  hostsTurn = true;
  /** Goes up whenever the screen, the keyboard or the connection may have changed. */
  changes = 0;
  private readonly watchers = new Set<() => void>();
  /** How often the host had written when it was last called. */
  private writesAtCall = 0;
  /** The SSCP never locks the keyboard, so its turn ends with its next text. */
  private calledSscp = false;

  constructor(
    readonly display: Display,
    socket: Duplex,
    options: TerminalOptions,
  ) {
    this.terminal = new Tn3270Terminal(display, socket, options).on('change', () => this.changed());
  }

  get closed(): boolean {
    return this.terminal.mode === 'closed';
  }

  /** The screen is no longer the one that was showing when the host was called. */
  get answering(): boolean {
    return !this.hostsTurn || this.terminal.writes > this.writesAtCall;
  }

  /** As the arrow keys would, on a keyboard that is not locked. */
  moveCursor(address: number): void {
    this.display.keyboard.moveTo(address);
    this.changed();
  }

  /** It does not wait. On a locked keyboard the keystroke is lost, as on a real one. */
  strike(stroke: Keystroke): StrokeResult {
    const { terminal } = this;
    const { inhibits } = this.display.keyboard;
    const [writes, records, before] = [terminal.writes, terminal.connection.sent.records, inhibits.shown];
    if ('key' in stroke) terminal.press(stroke.key);
    else terminal.type(stroke.character);
    const calledHost = terminal.connection.sent.records > records;
    if (calledHost) {
      this.writesAtCall = writes;
      this.calledSscp = terminal.mode === 'sscp-lu';
    }
    this.changed();
    const after = inhibits.shown;
    return { calledHost, error: after === before || after === 'system-lock' ? undefined : after };
  }

  /** False if the time runs out or the connection ends first. With no time, it waits as long as the connection lasts. */
  async until(condition: () => boolean, timeoutMs?: number): Promise<boolean> {
    if (condition() || this.closed) return condition();
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        this.watchers.delete(check);
        resolve(condition());
      };
      const check = (): void => void ((condition() || this.closed) && end());
      const timer = timeoutMs === undefined ? undefined : setTimeout(end, timeoutMs);
      this.watchers.add(check);
    });
  }

  /** A Telnet banner is not a first screen. Like each wait below, it throws a PeerError if it is not satisfied. */
  awaitFirstScreen(timeoutMs: number): Promise<void> {
    return this.expect(() => !this.hostsTurn && this.terminal.mode !== 'nvt', 'send a 3270 screen', timeoutMs);
  }

  awaitKeyboard(timeoutMs: number): Promise<void> {
    return this.expect(() => !this.hostsTurn, 'unlock the keyboard', timeoutMs);
  }

  awaitDisconnection(timeoutMs: number): Promise<void> {
    return this.expect(() => this.closed && !this.terminal.fault, 'disconnect', timeoutMs);
  }

  /** Throws a PeerError if the connection has ended. */
  needConnection(): void {
    if (this.closed) throw new PeerError(this.terminal.fault ?? 'The host closed the connection.');
  }

  close(): void {
    this.terminal.close();
  }

  /** Has every wait look again. For a change to the display that no key or record made. */
  changed(): void {
    this.changes++;
    const { waiting, writes } = this.terminal;
    // GA23-0059 p. 4-26: keystrokes are queued until the host has replied to a trigger field.
    const triggered = this.display.keyboard.validation.trigger !== undefined;
    if (!this.closed) this.hostsTurn = waiting || triggered || (this.calledSscp && writes === this.writesAtCall);
    for (const watcher of this.watchers) watcher();
  }

  /** `deed` is what the host is waited on to do, such as "disconnect". */
  async expect(condition: () => boolean, deed: string, timeoutMs: number): Promise<void> {
    if (await this.until(condition, timeoutMs)) return;
    this.needConnection();
    throw new PeerError(`The host did not ${deed} within ${timeoutMs / 1000} s.`);
  }
}
