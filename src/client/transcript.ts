import type { Client } from './client.js';
import { Exchange, type ExchangeEntry, type Wording } from './exchange.js';
import { RecordPrinter } from './record-printer.js';
import type { View } from './view.js';

/** One call on the host, and how long the answer took. */
export interface Transaction {
  /** The label of the key that made the call. */
  key: string;
  /** Until the host unlocked the keyboard or hung up. Absent if it did neither. */
  unlockedMs?: number;
  /** Until its last write before the next keystroke: later than `unlockedMs` on a host that unlocks early. */
  finishedMs?: number;
}

/** What passes on one connection: the operator's acts, and the records both ways. */
export class Transcript {
  /** Is told of each entry too. */
  onEntry?: (from: ExchangeEntry['from'], text: Wording, bytes?: Uint8Array) => void;
  private readonly exchange = new Exchange(Infinity);

  constructor(client: Client) {
    const printer = new RecordPrinter(client.display);
    client.terminal.on('record', (from, data) => {
      const record = Uint8Array.from(data);
      this.add(from, printer.follow(from, record), record);
    });
    client.terminal.on('passedOver', (cause) => this.add('terminal', `(passed over: ${cause})`));
  }

  add(from: ExchangeEntry['from'], text: Wording, bytes?: Uint8Array): void {
    this.exchange.add(from, text, bytes);
    this.onEntry?.(from, text, bytes);
  }

  /** The latest of them. Secrets are not masked. */
  entries(): ExchangeEntry[] {
    return this.exchange.entries();
  }
}

/** Times each call on the host. */
export class Stopwatch {
  /** The latest. */
  transaction?: Transaction;
  /** Is given each one as it starts. Its times are filled in as the host answers. */
  onCall?: (transaction: Transaction, from: () => View) => void;
  private startedAt?: number;
  private writes = 0;

  constructor(private readonly client: Client) {
    client.terminal.on('change', () => this.heard());
  }

  /** `from` gives the screen on which the key was pressed. */
  start(key: string, from: () => View): void {
    this.startedAt = performance.now();
    this.writes = this.client.terminal.writes;
    this.transaction = { key };
    this.onCall?.(this.transaction, from);
  }

  /** The operator has gone on, so what the host writes from now is no part of its answer. */
  stop(): void {
    if (!this.client.hostsTurn) this.startedAt = undefined;
  }

  /** The terminal is hanging up, which is no answer of the host's. */
  abandon(): void {
    this.startedAt = undefined;
  }

  private heard(): void {
    const { transaction, startedAt, client } = this;
    if (!transaction || startedAt === undefined || (client.hostsTurn && !client.closed)) return;
    if (transaction.unlockedMs !== undefined && client.terminal.writes === this.writes) return;
    this.writes = client.terminal.writes;
    transaction.finishedMs = Math.round((performance.now() - startedAt) * 10) / 10;
    transaction.unlockedMs ??= transaction.finishedMs;
  }
}
