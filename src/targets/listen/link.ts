import type { Duplex } from 'node:stream';
import { PeerError } from '../../base/peer-error.js';
import { COMMAND } from '../../devices/3270/datastream/codes.js';
import { Tn3270Host } from '../../net/tn3270/host.js';
import { endsWithBothReads } from './replies.js';

const BARRIER = [COMMAND['read-buffer'], COMMAND['read-modified']].map(({ remote }) => Uint8Array.of(remote));
const MOST_RECORDS = 100;
/** The part of a time-out for which the link waits for something that need not come. */
const MOMENT = 1 / 5;
/** An emulator may answer the reads that it has already taken in, and only then hang up. */
const LINGER_MS = 100;

export interface Exchange {
  /** What the terminal sent of its own accord, or because of the record. */
  replies: Uint8Array[];
  /** The reply to a Read Buffer that followed the record. */
  buffer: Uint8Array;
}

/**
 * A connection to an emulator of which nothing is known. It may ignore a Telnet timing mark, or answer one ahead of
 * its records, so the barrier here is a pair of reads. They change neither the buffer, the AID nor the reply mode.
 */
export class Link {
  private readonly host: Tn3270Host;
  private awaiting = false;

  constructor(
    socket: Duplex,
    private readonly timeoutMs: number,
    tn3270e: boolean,
  ) {
    this.host = new Tn3270Host(socket, timeoutMs, { tn3270e });
    socket.on('data', () => {
      if (this.host.records.length + this.host.messages.length > MOST_RECORDS) {
        this.host.watch.fail(new PeerError(`The terminal sent over ${MOST_RECORDS} records unasked.`));
        this.close();
      }
      // This acknowledges the chunk, which a terminal that uses Nagle's algorithm waits for.
      else if (this.awaiting) this.host.connection.sendCommand('nop');
    });
  }

  get lost(): boolean {
    return this.host.watch.failed;
  }

  get terminalType(): string {
    return this.host.terminalType ?? '';
  }

  get protocol(): string {
    return this.host.connection.functions ? 'TN3270E' : 'TN3270';
  }

  async negotiate(): Promise<void> {
    const silence = setTimeout(() => this.host.connection.withdrawOffer(), this.timeoutMs * MOMENT);
    await this.host.negotiate().finally(() => clearTimeout(silence));
  }

  /** Sends the records with no barrier, and waits for one in answer. `read` names the last. */
  async ask(read: string, ...records: Uint8Array[]): Promise<void> {
    for (const record of records) this.host.connection.send(record);
    await this.until(() => this.host.records.length > 0, `answer ${read}`);
    this.host.records.length = 0;
  }

  /** Gives the terminal a little time to hang up, and throws if it does. */
  linger(): Promise<void> {
    return this.pause(LINGER_MS);
  }

  /** Sends the record, if any, and returns once the terminal has taken it in. */
  async exchange(record?: Uint8Array): Promise<Exchange> {
    const { connection, records, messages } = this.host;
    for (const each of record ? [record, ...BARRIER] : BARRIER) connection.send(each);
    this.awaiting = true;
    const ends = (): string => (this.lost ? 'no' : endsWithBothReads(records, record));
    const awaited = 'answer Read Buffer and Read Modified';
    await this.until(() => ends() !== 'no', awaited);
    if (ends() === 'perhaps') {
      const count = records.length;
      await this.pause(this.timeoutMs * MOMENT, () => records.length > count);
      await this.until(() => ends() !== 'no', awaited);
    }
    this.awaiting = false;
    messages.length = 0;
    const [buffer] = records.splice(-BARRIER.length);
    return { replies: records.splice(0), buffer };
  }

  /** Returns when the operator presses an attention key. */
  attention(): Promise<void> {
    return this.until(() => this.host.records.length > 0, 'send a key');
  }

  close(): void {
    this.host.close();
  }

  /** Waits for that long, or until the condition holds. Throws if the connection ends meanwhile. */
  private async pause(ms: number, condition = (): boolean => false): Promise<void> {
    let over = false;
    const timer = setTimeout(
      () => {
        over = true;
        this.host.watch.changed();
      },
      Math.min(ms, this.timeoutMs * MOMENT),
    );
    await this.until(() => over || condition(), 'stay connected').finally(() => clearTimeout(timer));
  }

  private async until(condition: () => boolean, awaited: string): Promise<void> {
    try {
      await this.host.watch.until(condition, `The terminal did not ${awaited}`);
    } catch (error) {
      // A late reply would be taken for another's.
      this.close();
      throw error;
    }
  }
}
