import { Failure } from '../bsc/failure.js';
import type { Block } from '../bsc/frame.js';
import type { Source } from '../bsc/port.js';
import { batches, filled, type Batch } from './blocking.js';
import { countOf, type Model } from './codes.js';
import type { Command, FileToSend } from './command-file.js';
import type { Configuration } from './configuration.js';
import type { DisketteFile } from './diskette.js';
import { textRecords, transparentRecords } from './records.js';

interface Deck {
  name: string;
  records: number;
  acknowledged: number;
  /** Its last block ends with ETX. */
  terminated: boolean;
  /** Reads the file as it goes. */
  batches: Generator<Batch>;
}

/** What happens once everything before it is sent and the line is free. `EOT` only makes the line free. */
export type Action = 'EOT' | 'DISC' | 'EXIT';

/** What the station has yet to send and do, in order. It holds one block at a time. */
export class Outbox implements Source {
  /** Records that were ever queued, and that the host has acknowledged. */
  readonly tally = { queued: 0, acknowledged: 0 };
  private readonly jobs: (Deck | Action)[] = [];
  private batch!: Batch;

  constructor(
    private readonly model: Model,
    private readonly configuration: Configuration,
    private readonly say: (text: string) => void,
  ) {}

  get waiting(): boolean {
    return typeof this.jobs[0] === 'object';
  }

  /** Reads every file through first, so that one that cannot be sent throws a Failure and none is queued. */
  add(commands: (Command | Action)[]): void {
    const jobs: (Deck | Action)[] = [];
    let last: Deck | undefined;
    for (const command of [...commands, 'TERM' as const]) {
      if (typeof command === 'object') {
        const deck = this.fileDeck(command);
        if (deck) jobs.push((last = deck));
      } else if (command !== 'TERM') jobs.push(command);
      else if (last) last.terminated = true;
    }
    jobs.forEach((job) => this.queue(job));
  }

  /** RCSL 42-i2510 3: a console command is converted even when it is sent transparently. */
  addCommand(text: string): void {
    const { transparency } = this.configuration;
    const records = [...textRecords('The console command', [text], this.configuration)];
    const deck = this.deck('the console command', () => (transparency ? records.map(filled) : records), transparency);
    if (deck) this.queue({ ...deck, terminated: true });
  }

  /** What is next, when no deck is waiting. */
  get action(): Action | undefined {
    return this.jobs[0] as Action | undefined;
  }

  actionDone(): void {
    this.jobs.shift();
  }

  /** The call has ended, which is all that a DISC asks for. False if a deck was still to be sent in it. */
  endCall(): boolean {
    const next = this.jobs.findIndex((job) => job !== 'EOT');
    if (this.jobs[next] === 'DISC') this.jobs.splice(0, next + 1);
    else if (next >= 0) return false;
    return true;
  }

  next(): Block {
    const { batches, terminated, name, records, acknowledged } = this.jobs[0] as Deck;
    const next = batches.next();
    if (next.done) throw new Failure(`${name} has been emptied.`);
    this.batch = next.value;
    if (this.batch.final && acknowledged + this.batch.records !== records) {
      throw new Failure(`${name} was changed while it was being sent.`);
    }
    return { kind: 'block', segments: this.batch.segments, last: terminated && this.batch.final };
  }

  accepted(): void {
    const deck = this.jobs[0] as Deck;
    deck.acknowledged += this.batch.records;
    this.tally.acknowledged += this.batch.records;
    if (!this.batch.final) return;
    this.jobs.shift();
    this.say(`Sent ${deck.name}: ${countOf(deck.acknowledged)}.`);
  }

  /** Drops everything, and says how far each file got. */
  abandon(): string[] {
    const decks = this.jobs.splice(0).filter((job) => typeof job === 'object');
    return decks.map(({ name, records, acknowledged, batches }) => {
      batches.return(undefined);
      if (acknowledged === 0) return `${name} was not sent.`;
      return `The host acknowledged ${acknowledged} of the ${records} records of ${name}.`;
    });
  }

  private queue(job: Deck | Action): void {
    this.jobs.push(job);
    if (typeof job === 'object') this.tally.queued += job.records;
  }

  private fileDeck({ file, transparent = this.configuration.transparency }: FileToSend): Deck | undefined {
    const read = (): Iterable<number[]> =>
      transparent
        ? transparentRecords(file.bytes(0))
        : textRecords(file.name, this.configuration.strict ? bytewise(file) : file.text(), this.configuration);
    return this.deck(file.name, read, transparent);
  }

  /** Undefined if there is nothing to send. */
  private deck(name: string, read: () => Iterable<number[]>, transparent: boolean): Deck | undefined {
    let records = 0;
    for (const reader = read()[Symbol.iterator](); !reader.next().done;) records++;
    if (records === 0) return void this.say(`${name} is empty.`);
    const packed = batches(read(), transparent, this.model, this.configuration);
    return { name, records, acknowledged: 0, terminated: false, batches: packed };
  }
}

/** One character to a byte, so that not even a byte order mark passes for ASCII. */
function* bytewise(file: DisketteFile): Generator<string> {
  for (const piece of file.bytes(0)) yield Array.from(piece, (byte) => String.fromCharCode(byte)).join('');
}
