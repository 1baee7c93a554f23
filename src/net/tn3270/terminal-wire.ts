import { messageOf } from '../../base/input-error.js';
import type { Line } from '../telnet/start-tls.js';

export interface WireHandler {
  read(chunk: Uint8Array): void;
  /** The answers to a read have left. */
  caughtUp(): void;
  /** Called once. `fault` says what went wrong, unless one end simply hung up. */
  close(fault: string | undefined, byHost: boolean): void;
}

/** Answers that the host has asked for and not read, in bytes. */
export const MOST_UNSENT = 1 << 24;

/** The bytes under a terminal's Telnet: a line that may change to TLS part of the way through. */
export class TerminalWire {
  closed = false;
  /** Sees each read and write, as Telnet does: outside any TLS. */
  tap?: (from: 'host' | 'terminal', bytes: Uint8Array) => void;
  /** Undefined during the handshake, when nothing is sent or heard. */
  private active?: Line;

  constructor(
    private line: Line,
    private readonly handler: WireHandler,
  ) {
    this.listenTo(line);
  }

  get secure(): boolean {
    return this.line.encrypted === true;
  }

  get canStartTls(): boolean {
    return !this.secure && this.line.startTls !== undefined;
  }

  /** False if the bytes were dropped. */
  write(bytes: Uint8Array): boolean {
    const { active } = this;
    if (!active) return false;
    this.tap?.('terminal', bytes);
    active.write(bytes);
    if (active.writableLength > MOST_UNSENT) this.close(`The host left over ${MOST_UNSENT} bytes unread.`);
    return true;
  }

  /** Calls `secured` before the first read inside TLS. A failure closes the wire: it never goes on in the clear. */
  startTls(secured: () => void): void {
    const clear = this.line as Required<Line>;
    this.active = undefined;
    // What answers the read in hand must leave first.
    Promise.resolve()
      .then(() => clear.startTls())
      .then(
        (line) => {
          if (this.closed) return line.destroy();
          this.listenTo((this.line = line));
          secured();
        },
        (error: unknown) => this.close(messageOf(error)),
      );
  }

  /** What has been sent still leaves, unless the host has stopped reading. */
  close(fault?: string, byHost = false): void {
    if (this.closed) return;
    const { line, active } = this;
    this.closed = true;
    this.active = undefined;
    if (fault || !active || line.writableNeedDrain) line.destroy();
    else line.end(() => line.destroy());
    this.handler.close(fault, byHost);
  }

  private listenTo(line: Line): void {
    this.active = line;
    const end = (fault?: string): void => void (this.active === line && this.close(fault, true));
    line
      .on('data', (chunk: Uint8Array) => this.active === line && this.take(line, chunk))
      .on('error', (error) => end(`The connection failed: ${error.message}`))
      .on('end', () => end())
      .on('close', () => end());
  }

  private take(line: Line, chunk: Uint8Array): void {
    this.tap?.('host', chunk);
    line.cork();
    this.handler.read(chunk);
    line.uncork();
    this.handler.caughtUp();
  }
}
