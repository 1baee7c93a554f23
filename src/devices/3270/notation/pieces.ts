import { WCC_BITS } from '../../../generated/3270/wcc-bits.js';
import type { CodePage } from '../../shared/code-page.js';
import { decodeBits } from '../../shared/notation/arguments.js';
import type { Vocabulary } from '../../shared/notation/notation.js';
import { AID, COMMAND, commandOf, STRUCTURED_FIELD, WCC } from '../datastream/codes.js';
import type { Sizes } from '../datastream/models.js';
import { commandUnder, EXTENDED_RULES, type Rules } from '../datastream/rules.js';
import { PARTITION_WRITES, splitStructuredFields } from '../datastream/structured-fields.js';
import { sizeSetBy } from '../datastream/write-structured-field.js';
import { readHeading } from '../inbound/record.js';
import type { Size } from '../screen-image.js';
import { mnemonics3270 } from './mnemonics.js';
import { OrderPrinter } from './order-printer.js';
import { headingOf, lastSizeSetIn } from './structured-notation.js';

/** `rest` is whatever is left of a record, or of a structured field, once no more can be made of it. */
export type Part = 'command' | 'wcc' | 'aid' | 'test-request' | 'cursor' | 'order' | 'text' | 'heading' | 'rest';

export interface Piece {
  part: Part;
  /** A view of the record, not a copy. */
  bytes: Uint8Array;
  /** Reads back as `bytes`. */
  notation: string;
  /** The mnemonic, where `notation` is hex because the mnemonic stands for another spelling. */
  usual?: string;
  /** The width of the screen at this point. */
  columns: number;
  /** The whole structured field, for a heading and its rest. */
  field?: Uint8Array;
}

/** Keeps the bytes of each word that it prints. */
class PiecePrinter extends OrderPrinter {
  readonly pieces: Piece[] = [];

  constructor(
    vocabulary: Vocabulary,
    private readonly width: number,
    rules: Rules,
  ) {
    super(vocabulary, width, rules);
  }

  override spell(usual: string, bytes: Uint8Array, part: Part = 'order'): void {
    super.spell(usual, bytes);
    this.keep(part, bytes, usual);
  }

  override hex(bytes: Uint8Array, part: Part = 'rest'): void {
    super.hex(bytes);
    this.keep(part, bytes);
  }

  override text(record: Uint8Array, from: number, to: number): void {
    super.text(record, from, to);
    this.keep('text', record.subarray(from, to));
  }

  private keep(part: Part, bytes: Uint8Array, usual?: string): void {
    const notation = this.words.splice(0).join(' ');
    if (notation)
      this.pieces.push({ part, bytes, notation, columns: this.width, ...(usual !== notation && { usual }) });
  }
}

/** Cuts 3270 records into their parts. It follows the screen's size from the records, as a host does. */
export class Splitter {
  /** Of the screen, after the records so far. */
  size: Size;
  readonly vocabulary: Vocabulary;

  constructor(
    public sizes: Sizes,
    codePage: CodePage,
    readonly rules: Rules = EXTENDED_RULES,
  ) {
    this.size = sizes.default;
    this.vocabulary = { codePage, mnemonics: mnemonics3270(() => this.size) };
  }

  outbound(record: Uint8Array): Piece[] {
    if (commandUnder(this.rules, record[0]) === COMMAND['write-structured-field']) {
      return [...this.command(record.subarray(0, 1)), ...this.structuredFields(record, true)];
    }
    if (record.length > 1) this.size = this.sizeAfter(record);
    return this.command(record);
  }

  inbound(record: Uint8Array): Piece[] {
    const { aid, body, cursor, length } = readHeading(record);
    this.followInbound(record);
    const printer = this.printer();
    if (body === 'data' && cursor === undefined) printer.hex(record.subarray(0, length), 'test-request');
    else if (aid) printer.spell(`AID(${aid.name})`, record.subarray(0, 1), 'aid');
    if (cursor !== undefined) printer.spell(`AT${printer.place(cursor)}`, record.subarray(1, length), 'cursor');
    if (body === 'structured-fields') return [...printer.pieces, ...this.structuredFields(record, false)];
    if (body === 'data') printer.orders(record, length);
    else printer.hex(record.subarray(length));
    return printer.pieces;
  }

  /** Takes the size that the Clear key leaves. */
  followInbound(record: Uint8Array): void {
    if (record.length === 1 && record[0] === AID.clear.code) this.size = this.sizes.default;
  }

  /** The size of the screen once the host has sent `bytes`. An erase within Outbound 3270DS keeps the size. */
  sizeAfter(bytes: ArrayLike<number>): Size {
    const name = commandUnder(this.rules, bytes[0])?.name;
    if (name === 'erase-write') return this.sizes.default;
    if (name === 'erase-write-alternate') return this.sizes.alternate;
    const selected = name === 'write-structured-field' && lastSizeSetIn(bytes);
    return selected ? this.sizes[selected] : this.size;
  }

  /** Text and orders with nothing before them, as in the SSCP-LU session. */
  orders(data: Uint8Array): Piece[] {
    const printer = this.printer();
    printer.orders(data, 0);
    return printer.pieces;
  }

  private printer(): PiecePrinter {
    return new PiecePrinter(this.vocabulary, this.size.columns, this.rules);
  }

  private command(record: Uint8Array): Piece[] {
    const printer = this.printer();
    const command = commandUnder(this.rules, record[0]);
    if (command) printer.spell(command.mnemonic, record.subarray(0, 1), 'command');
    if (command && record.length > 1 && takesOrders(record[0])) {
      const functions = decodeBits(record[1], WCC_BITS).filter((name) => name !== WCC.reset.name);
      printer.spell(`WCC(${functions.join()})`, record.subarray(1, 2), 'wcc');
      printer.orders(record, 2);
    } else {
      printer.hex(record.subarray(command ? 1 : 0));
    }
    return printer.pieces;
  }

  private structuredFields(record: Uint8Array, outbound: boolean): Piece[] {
    const { fields, rest } = splitStructuredFields(record);
    const pieces = fields.flatMap((field) => {
      const selected = outbound && sizeSetBy(field);
      if (selected) this.size = this.sizes[selected];
      const printer = this.printer();
      const [heading, length] = headingOf(field);
      const data = field.subarray(heading ? length : 3);
      printer.spell(heading, field.subarray(0, field.length - data.length), 'heading');
      const writes = field[2] === STRUCTURED_FIELD['outbound-3270ds'].code;
      if (!writes) printer.hex(data);
      return [...printer.pieces.map((piece) => ({ ...piece, field })), ...(writes ? this.command(data) : [])];
    });
    const printer = this.printer();
    printer.hex(rest);
    return [...pieces, ...printer.pieces];
  }
}

/** The command has a WCC, and then orders and data. */
export function takesOrders(code: number): boolean {
  return PARTITION_WRITES.some((each) => each === commandOf(code) && each !== COMMAND['erase-all-unprotected']);
}

export function erases(code: number): boolean {
  return takesOrders(code) && commandOf(code) !== COMMAND.write;
}
