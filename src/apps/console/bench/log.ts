import type { ExchangeEntry } from '../../../client/exchange.js';

const MOST_KEPT = 200;

export interface LogEntry extends ExchangeEntry {
  id: number;
  fault?: boolean;
}

/** The latest of what has passed between a device and its host. */
export class Log {
  entries: LogEntry[] = [];
  private count = 0;

  add(entry: Omit<LogEntry, 'id'>): void {
    this.entries = [...this.entries.slice(1 - MOST_KEPT), { ...entry, id: ++this.count }];
  }
}
