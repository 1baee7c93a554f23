import { messageOf } from '../../../base/input-error.js';

/** The workstation's file. Each method may throw, which ends the transfer with that message. */
export interface LocalFile {
  /** The next bytes to send, as many as suits it. None at the end of the file. */
  read(): Uint8Array;
  write(bytes: Uint8Array): void;
  /** Until this keeps them, the bytes written have replaced nothing. */
  close(keep: boolean): void;
}

export interface TransferResult {
  complete: boolean;
  /** The host's last words, unless the terminal had its own reason to stop. */
  message: string;
  /** How many bytes of the file crossed the line. */
  bytes: number;
}

/** One run of IND$FILE as the workstation sees it, by either protocol of SS-HCS12-1372-00. */
export class Transfer {
  /** The host has begun on the file. */
  started = false;
  /** Why the terminal will go no further. The host is told at its next request. */
  fault?: string;
  result?: TransferResult;
  private bytes = 0;
  /** Read from the file, and not yet sent. */
  private ahead: Uint8Array = new Uint8Array();

  constructor(
    readonly direction: 'send' | 'receive',
    private readonly file: LocalFile,
    /** The most bytes in a DFT transmission. */
    readonly bufferSize: number,
  ) {}

  /** Up to `most` of the next bytes to send, which stay next until they are `sent`. */
  peek(most: number): Uint8Array {
    if (this.direction !== 'send') this.fail('The host asked for data while it should have been sending a file.');
    this.attempt(() => {
      for (let more; this.ahead.length < most && (more = this.file.read()).length > 0;) {
        const joined = new Uint8Array(this.ahead.length + more.length);
        joined.set(this.ahead);
        joined.set(more, this.ahead.length);
        this.ahead = joined;
      }
    });
    return this.ahead.subarray(0, most);
  }

  sent(count: number): void {
    this.ahead = this.ahead.subarray(count);
    this.bytes += count;
  }

  store(bytes: Uint8Array): void {
    if (this.direction !== 'receive') this.fail('The host sent data while it should have been taking a file.');
    this.attempt(() => {
      this.file.write(bytes);
      this.bytes += bytes.length;
    });
  }

  fail(reason: string): void {
    this.fault ??= reason;
  }

  /** A host that has not begun is not waited for. */
  cancel(): void {
    this.fail('The transfer was cancelled.');
    if (!this.started) this.end(false, '');
  }

  /** A host's word that the file is complete is not taken against what the terminal has seen. */
  end(complete: boolean, message: string): void {
    if (this.result) return;
    if (complete && (!this.started || (this.direction === 'send' && this.peek(1).length > 0))) {
      this.fail('The host reported success before the file had been moved.');
    }
    if (complete) this.attempt(() => this.file.close(true));
    const kept = complete && !this.fault;
    if (!kept) this.file.close(false);
    this.result = { complete: kept, message: this.fault ?? message, bytes: this.bytes };
  }

  private attempt(work: () => void): void {
    try {
      if (!this.fault) work();
    } catch (error) {
      this.fail(messageOf(error));
    }
  }
}
