import type { Address } from '../devices/3270/datastream/address.js';
import { COMMAND, commandOf, ORDER, STRUCTURED_FIELD } from '../devices/3270/datastream/codes.js';
import { readOrders } from '../devices/3270/datastream/orders.js';
import { splitStructuredFields } from '../devices/3270/datastream/structured-fields.js';
import { Buffer3270, codeOf, isAttribute, isNull, type Cell } from '../devices/3270/display/buffer.js';
import type { OperatorAction } from '../devices/3270/display/operator-action.js';
import { Writer } from '../devices/3270/display/writer.js';
import { erases, Splitter, takesOrders } from '../devices/3270/notation/pieces.js';
import type { Replay } from '../net/tn3270/replay.js';
import type { DataType } from '../net/tn3270/tn3270e.js';
import { hiddenStarts, textOfCells } from './hidden-fields.js';
import type { Redactor } from './redactor.js';

/** One thing that was done to a display. */
export type DisplayEvent =
  { kind: 'host'; type: DataType; data: Uint8Array } | { kind: 'operator'; action: OperatorAction };

/** The byte or keystroke that put a character in the buffer. */
interface Origin {
  address: Address;
  code: number;
  mask(): void;
}

/** Notes where each character of a write goes. */
class Tracer extends Writer {
  /** Pairs of buffer address and offset in the record. */
  readonly placed: [Address, number][] = [];
  private before = this.address;

  constructor(private readonly scratch: Buffer3270) {
    super(scratch, scratch.cursor);
  }

  override text(record: Uint8Array, from: number, to: number): void {
    for (let at = from; at < to; at++) this.placed.push([this.scratch.step(this.address, at - from), at]);
    super.text(record, from, to);
    this.before = this.address;
  }

  endOrder(record: Uint8Array, from: number, to: number): void {
    const { scratch, before, address } = this;
    const stores = [ORDER['repeat-to-address'].code, ORDER['graphic-escape'].code].some(
      (code) => code === record[from],
    );
    const count = stores && !isNull(record[to - 1]) ? scratch.span(before, address) : 0;
    for (let index = 0; index < count; index++) this.placed.push([scratch.step(before, index), to - 1]);
    this.before = address;
  }
}

/**
 * Masks, in place, each byte and keystroke that lands in a non-display field or repeats a secret. `standIn` takes
 * the place of each, so everything stays where it was. Blanks and nulls are kept. It watches the screen, not only the
 * records, since orders can split a secret or put it anywhere. `replay` is a display that has just been switched on.
 */
export function maskRecording(events: DisplayEvent[], replay: Replay, redactor: Redactor, standIn: string): void {
  const masking = new Masking(replay, redactor, standIn);
  for (const event of events) masking.take(event);
  masking.sweep();
}

class Masking {
  /** By address. */
  private origins: Origin[] = [];
  /** Since the last sweep, with those that have been written over. */
  private fresh: Origin[] = [];

  constructor(
    private readonly replay: Replay,
    private readonly redactor: Redactor,
    private readonly standIn: string,
  ) {}

  take(event: DisplayEvent): void {
    if (event.kind === 'host') {
      this.sweep();
      return this.fromHost(event);
    }
    const { action } = event;
    const { codePage, buffer } = this.replay.display;
    if ('key' in action) this.sweep();
    if ('character' in action) {
      const mask = (): unknown => (event.action = { character: this.standIn });
      this.keep({ address: buffer.cursor, code: codePage.code(action.character) as number, mask });
    }
    this.replay.operate(action);
  }

  sweep(): void {
    const { buffer } = this.replay.display;
    const hidden = new Set(hiddenStarts(buffer).flatMap((start) => buffer.restOfField(start)));
    for (const origin of this.fresh.splice(0)) if (hidden.has(origin.address)) this.mask(origin);
    for (const address of [...hidden, ...this.echoes(buffer.cells)]) {
      const [origin, cell] = [this.origins[address] as Origin | undefined, buffer.cells[address]];
      if (origin?.code === codeOf(cell) && !isAttribute(cell)) this.mask(origin);
    }
  }

  private fromHost({ type, data }: Extract<DisplayEvent, { kind: 'host' }>): void {
    const { sizes, codePage } = this.replay.display;
    const original = data.slice();
    const originAt = (offset: number, address = 0): Origin => ({
      address,
      code: original[offset],
      mask: () => (data[offset] = codePage.code(this.standIn) as number),
    });
    const splitter = new Splitter(sizes, codePage);
    const pieces =
      type === '3270-data' ? splitter.outbound(original) : type === 'sscp-lu-data' ? splitter.orders(original) : [];
    const texts = pieces.filter(({ part }) => part === 'text' || part === 'rest').map(({ bytes }) => bytes);
    for (const text of texts) {
      for (const index of this.echoes(text)) this.mask(originAt(text.byteOffset + index));
    }
    if (type === '3270-data' && commandOf(original[0]) === COMMAND['write-structured-field']) {
      for (const field of splitStructuredFields(original).fields) {
        const write = field[2] === STRUCTURED_FIELD['outbound-3270ds'].code ? field.subarray(4) : undefined;
        this.execute(() => this.replay.take(type, Uint8Array.from([original[0], ...field])), write, originAt);
      }
    } else {
      this.execute(() => this.replay.take(type, original), type === '3270-data' ? original : undefined, originAt);
    }
  }

  /** `run` has the display take a command. `write` is the part of the record that may hold its orders. */
  private execute(
    run: () => void,
    write: Uint8Array | undefined,
    originAt: (offset: number, address: Address) => Origin,
  ): void {
    const { display } = this.replay;
    const [was3270, cells, cursor] = [
      this.replay.shows('3270-data'),
      display.buffer.cells.slice(),
      display.buffer.cursor,
    ];
    run();
    if (!write || !takesOrders(write[0])) return;
    const { size, columns } = display.buffer;
    const scratch = new Buffer3270({ rows: size / columns, columns });
    if (was3270 && !erases(write[0])) {
      scratch.cells.set(cells);
      scratch.cursor = cursor;
    } else {
      this.origins = [];
    }
    const tracer = new Tracer(scratch);
    readOrders(write, 2, size, tracer, display.rules);
    for (const [address, offset] of tracer.placed) this.keep(originAt(write.byteOffset + offset, address));
    this.sweep();
  }

  private echoes(cells: Iterable<Cell>): Iterable<number> {
    return this.redactor.empty ? [] : this.redactor.echoes(textOfCells(cells, this.replay.display.codePage));
  }

  private keep(origin: Origin): void {
    this.origins[origin.address] = origin;
    this.fresh.push(origin);
  }

  private mask(origin: Origin): void {
    if (!isNull(origin.code) && origin.code !== this.replay.display.codePage.code(' ')) origin.mask();
  }
}
