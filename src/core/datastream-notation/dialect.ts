import { AIDS } from '../../generated/3270/aids.js';
import { WCC_BITS } from '../../generated/3270/wcc-bits.js';
import type { CodePage } from '../codepage/code-page.js';
import { toHex } from '../hex.js';
import { decodeBits } from '../notation/arguments.js';
import type { Dialect, Direction } from '../notation/dialect.js';
import type { Vocabulary } from '../notation/notation.js';
import type { Size } from '../screen-image.js';
import { decodeAddress } from '../datastream/address.js';
import { AID, COMMAND, STRUCTURED_FIELD, WCC, type Command } from '../datastream/codes.js';
import { mnemonics3270 } from './mnemonics.js';
import type { Sizes } from '../datastream/models.js';
import { OrderPrinter } from './order-printer.js';
import { commandUnder, EXTENDED_RULES, type Rules } from '../datastream/rules.js';
import { splitStructuredFields } from '../datastream/structured-fields.js';
import { headingOf, lastSizeSetIn } from './structured-notation.js';
import { sizeSetBy } from '../datastream/write-structured-field.js';

const WRITES: Command[] = [COMMAND.write, COMMAND['erase-write'], COMMAND['erase-write-alternate']];
/** Every WCC that the notation makes has the reset bit, so it goes without saying. */
const WCC_FUNCTIONS = WCC_BITS.filter((bits) => bits !== WCC.reset);

/**
 * The byte notation of a 3270. It follows the screen size from the records themselves, as a host does, so that a
 * row and column mean the same whatever the target makes of them.
 */
export class Dialect3270 implements Dialect {
  readonly sent: Vocabulary;
  readonly received: Vocabulary;
  private size: Size;

  constructor(
    private sizes: Sizes,
    codePage: CodePage,
    private readonly rules: Rules = EXTENDED_RULES,
  ) {
    this.sent = { codePage, mnemonics: mnemonics3270((before) => this.sizeAfter(before)) };
    // An AID can have the code of an erase command, so the first byte of a reply says nothing of the size.
    this.received = { codePage, mnemonics: mnemonics3270(() => this.size) };
    this.size = sizes.default;
  }

  /** As after a BIND: the screen has the new default size. */
  setSizes(sizes: Sizes): void {
    this.sizes = sizes;
    this.size = sizes.default;
  }

  outbound(record: Uint8Array): string {
    if (commandUnder(this.rules, record[0]) === COMMAND['write-structured-field']) {
      const { mnemonic, remote } = COMMAND['write-structured-field'];
      return [record[0] === remote ? mnemonic : toHex([record[0]]), ...this.structuredFields(record, true)].join(' ');
    }
    this.note('outbound', record);
    const printer = this.printer();
    this.command(printer, record);
    return printer.words.join(' ');
  }

  inbound(record: Uint8Array): string {
    const aid = AIDS.find(({ code }) => code === record[0]);
    this.note('inbound', record);
    const printer = this.printer();
    const testRequest = AID['sys-req'].heading;
    if (aid) printer.words.push(`AID(${aid.name})`);
    if (aid === AID['structured-field']) return [...printer.words, ...this.structuredFields(record, false)].join(' ');
    if (aid && record.length >= 3) {
      printer.spell(`AT${printer.place(decodeAddress(record[1], record[2]))}`, record.subarray(1, 3));
      printer.orders(record, 3);
    } else if (testRequest.every((code, index) => code === record[index])) {
      printer.hex(record.subarray(0, testRequest.length));
      printer.orders(record, testRequest.length);
    } else {
      printer.hex(record.subarray(aid ? 1 : 0));
    }
    return printer.words.join(' ');
  }

  follow(direction: Direction, record: Uint8Array): () => string {
    const { sizes, size } = this;
    this.note(direction, record);
    return () => {
      const earlier = new Dialect3270(sizes, this.sent.codePage, this.rules);
      earlier.size = size;
      return earlier[direction](record);
    };
  }

  private note(direction: Direction, record: Uint8Array): void {
    if (direction === 'outbound' && record.length > 1) this.size = this.sizeAfter(record);
    if (direction === 'inbound' && record.length === 1 && record[0] === AID.clear.code) this.size = this.sizes.default;
  }

  private printer(): OrderPrinter {
    return new OrderPrinter(this.received, this.size.columns, this.rules);
  }

  private command(printer: OrderPrinter, record: Uint8Array): void {
    const command = commandUnder(this.rules, record[0]);
    if (command) printer.spell(command.mnemonic, record.subarray(0, 1));
    if (command && WRITES.includes(command) && record.length > 1) {
      printer.spell(`WCC(${decodeBits(record[1], WCC_FUNCTIONS).join()})`, record.subarray(1, 2));
      printer.orders(record, 2);
    } else {
      printer.hex(record.subarray(command ? 1 : 0));
    }
  }

  private structuredFields(record: Uint8Array, outbound: boolean): string[] {
    const { fields, rest } = splitStructuredFields(record);
    const words = fields.flatMap((field) => {
      if (outbound) this.size = this.sizeOf(sizeSetBy(field));
      const printer = this.printer();
      const [heading, length] = headingOf(field);
      printer.spell(heading, field.subarray(0, length));
      if (field[2] === STRUCTURED_FIELD['outbound-3270ds'].code) this.command(printer, field.subarray(length));
      else printer.hex(field.subarray(length));
      return printer.words;
    });
    const printer = this.printer();
    printer.hex(rest);
    return [...words, ...printer.words];
  }

  private sizeAfter(bytes: ArrayLike<number>): Size {
    switch (commandUnder(this.rules, bytes[0])?.name) {
      case 'erase-write':
        return this.sizes.default;
      case 'erase-write-alternate':
        return this.sizes.alternate;
      case 'write-structured-field':
        return this.sizeOf(lastSizeSetIn(bytes));
      default:
        return this.size;
    }
  }

  /** Only Erase/Reset changes the size: an erase within Outbound 3270DS keeps it. */
  private sizeOf(selected?: keyof Sizes): Size {
    return selected ? this.sizes[selected] : this.size;
  }
}
