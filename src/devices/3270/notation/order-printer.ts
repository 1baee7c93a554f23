import { ATTRIBUTE_BITS } from '../../../generated/3270/attribute-bits.js';
import { CONTROLS } from '../../../generated/3270/controls.js';
import { toHex } from '../../shared/hex.js';
import { decodeBits } from '../../shared/notation/arguments.js';
import { NotationError, parseBytes, type Vocabulary } from '../../shared/notation/notation.js';
import { printData } from '../../shared/notation/print.js';
import { FOURTEEN_BIT_LIMIT, type Address } from '../datastream/address.js';
import { ORDER } from '../datastream/codes.js';
import { readOrders, type OrderVisitor } from '../datastream/orders.js';
import type { Rules } from '../datastream/rules.js';
import { positionOf } from '../screen-image.js';
import { printPairs } from './attribute-notation.js';

const CONTROL_NAMES = new Map<number, string>(CONTROLS.map(({ code, mnemonic }) => [code, mnemonic]));

const escape = (character: number): string => `${ORDER['graphic-escape'].mnemonic} ${toHex([character])}`;

/** Collects the words of the notation for one record. */
export class OrderPrinter implements OrderVisitor {
  readonly words: string[] = [];
  private order = '';

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly columns: number,
    private readonly rules?: Rules,
  ) {}

  /** Prints the orders and data from offset `at`. An order that is cut off is left in hex. */
  orders(record: Uint8Array, at: number): void {
    const rejection = readOrders(record, at, FOURTEEN_BIT_LIMIT, this, this.rules);
    if (rejection) this.hex(record.subarray(rejection.offset));
  }

  hex(bytes: Uint8Array): void {
    if (bytes.length > 0) this.words.push(toHex(bytes));
  }

  /** Prints `notation` if it reads back as exactly `bytes`. A rarer spelling of the same thing is left in hex. */
  spell(notation: string, bytes: Uint8Array): void {
    const hex = toHex(bytes);
    try {
      this.words.push(toHex(parseBytes(notation, this.vocabulary)) === hex ? notation : hex);
    } catch (error) {
      if (!(error instanceof NotationError)) throw error;
      this.words.push(hex);
    }
  }

  place(address: Address): string {
    const { row, column } = positionOf(address, this.columns);
    return `(${row},${column})`;
  }

  text(record: Uint8Array, from: number, to: number): void {
    for (const word of this.data(record.subarray(from, to))) this.words.push(word);
  }

  startField(attribute: number): void {
    this.order = `${ORDER['start-field'].mnemonic}(${decodeBits(attribute, ATTRIBUTE_BITS).join()})`;
  }

  setBufferAddress(address: Address): void {
    this.order = ORDER['set-buffer-address'].mnemonic + this.place(address);
  }

  insertCursor(): void {
    this.order = ORDER['insert-cursor'].mnemonic;
  }

  programTab(): void {
    this.order = ORDER['program-tab'].mnemonic;
  }

  repeatToAddress(stop: Address, character: number, escaped: boolean): void {
    const repeated = escaped ? escape(character) : this.data(Uint8Array.of(character))[0];
    this.order = `${ORDER['repeat-to-address'].mnemonic}${this.place(stop)} ${repeated}`;
  }

  startFieldExtended(record: Uint8Array, from: number, to: number): void {
    this.order = `${ORDER['start-field-extended'].mnemonic}(${printPairs(record.subarray(from, to))})`;
  }

  modifyField(record: Uint8Array, from: number, to: number): void {
    this.order = `${ORDER['modify-field'].mnemonic}(${printPairs(record.subarray(from, to))})`;
  }

  setAttribute(type: number, value: number): void {
    this.order = `${ORDER['set-attribute'].mnemonic}(${printPairs(Uint8Array.of(type, value))})`;
  }

  graphicEscape(character: number): void {
    this.order = escape(character);
  }

  eraseUnprotectedToAddress(stop: Address): void {
    this.order = ORDER['erase-unprotected-to-address'].mnemonic + this.place(stop);
  }

  endOrder(record: Uint8Array, from: number, to: number): void {
    this.spell(this.order, record.subarray(from, to));
  }

  private data(bytes: Uint8Array): string[] {
    return printData(bytes, this.vocabulary.codePage, CONTROL_NAMES);
  }
}
