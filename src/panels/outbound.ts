import { encodeAddress, type Address } from '../devices/3270/datastream/address.js';
import { COMMAND, CONTROL, ORDER, WCC } from '../devices/3270/datastream/codes.js';
import { MODEL } from '../devices/3270/datastream/models.js';
import type { Position } from '../devices/3270/screen-image.js';
import {
  attributeByte,
  codeOfBits,
  extendedPairs,
  fieldPair,
  type Attributes,
  type ExtendedAttributes,
} from './attributes.js';
import { addressIn, bufferSize, encodeText, PanelError, type Format } from './format.js';

export type WriteCommand = 'write' | 'erase-write' | 'erase-write-alternate';

/** The functions of the write control character (GC27-6999 Figure 2-26). */
export interface Wcc {
  /** Unlocks the keyboard. On unless false. */
  restore?: boolean;
  /** Marks every field unmodified before the write. On unless false. */
  resetMdt?: boolean;
  alarm?: boolean;
  /** Starts a printer, with this many characters to a line, or with the lines that NL characters mark. */
  print?: 40 | 64 | 80 | 'unformatted';
}

export function wccByte({ restore = true, resetMdt = true, alarm, print }: Wcc): number {
  const bits = [
    restore && WCC.restore,
    resetMdt && WCC['reset-mdt'],
    alarm && WCC.alarm,
    print && WCC.print,
    typeof print === 'number' && WCC[print],
  ];
  return codeOfBits(bits);
}

/** A size that no model starts with is an alternate size. */
export function eraseCommand({ rows, columns }: Format): WriteCommand {
  const usual = Object.values(MODEL).some(({ default: size }) => size.rows === rows && size.columns === columns);
  return usual ? 'erase-write' : 'erase-write-alternate';
}

/** The record that readies a panel for its next entry (GC27-6999 Erase All Unprotected Command). */
export function eraseAllUnprotected(): Uint8Array {
  return Uint8Array.of(COMMAND['erase-all-unprotected'].remote);
}

/** One write record, built order by order. */
export class Outbound {
  private readonly record: number[];
  private readonly size: number;
  /** The display's current buffer address, where the orders so far settle it. */
  private address?: Address;

  constructor(
    command: WriteCommand,
    private readonly format: Format,
    wcc: Wcc = {},
  ) {
    this.size = bufferSize(format);
    this.record = [COMMAND[command].remote, wccByte(wcc)];
  }

  /** Set Buffer Address, left out if the last order or text ended there. */
  at(position: Position): this {
    if (addressIn(this.format, position) === this.address) return this;
    return this.addressed(ORDER['set-buffer-address'].code, position);
  }

  /** Start Field, or Start Field Extended if there is an extended attribute. */
  startField(attributes: Attributes & ExtendedAttributes = {}): this {
    const pairs = extendedPairs(attributes);
    if (pairs.length === 0) return this.add([ORDER['start-field'].code, attributeByte(attributes)], 1);
    return this.withPairs(ORDER['start-field-extended'].code, [fieldPair(attributes), ...pairs]);
  }

  /** Modify Field, at an attribute. What is not given stays, but the basic attributes change together. */
  modifyField(extended: ExtendedAttributes, basic?: Attributes): this {
    const pairs = extendedPairs(extended);
    return this.withPairs(ORDER['modify-field'].code, basic ? [fieldPair(basic), ...pairs] : pairs);
  }

  /** Set Attribute, for the characters that follow in this record. */
  setAttribute(attributes: ExtendedAttributes): this {
    return this.add(
      extendedPairs(attributes).flatMap((pair) => [ORDER['set-attribute'].code, ...pair]),
      0,
    );
  }

  text(text: string): this {
    const codes = encodeText(text, this.format);
    return this.add(codes, codes.length);
  }

  insertCursor(): this {
    return this.add([ORDER['insert-cursor'].code], 0);
  }

  programTab(): this {
    this.address = undefined;
    return this.add([ORDER['program-tab'].code], 0);
  }

  /** Repeat to Address: fills up to, but not including, `stop`. With no character, it fills with nulls. */
  repeatTo(stop: Position, character?: string): this {
    const codes = character === undefined ? [CONTROL.nul.code] : encodeText(character, this.format);
    if (codes.length !== 1) throw new PanelError(`Give one character to repeat, not ${JSON.stringify(character)}.`);
    return this.addressed(ORDER['repeat-to-address'].code, stop).add(codes, 0);
  }

  /** Erase Unprotected to Address: up to, but not including, `stop`. */
  eraseUnprotectedTo(stop: Position): this {
    return this.addressed(ORDER['erase-unprotected-to-address'].code, stop);
  }

  /** The command, with its remote code, then the WCC and the orders. */
  bytes(): Uint8Array {
    return Uint8Array.from(this.record);
  }

  private addressed(order: number, position: Position): this {
    this.address = addressIn(this.format, position);
    return this.add([order, ...encodeAddress(this.address, this.size)], 0);
  }

  private withPairs(order: number, pairs: number[][]): this {
    return this.add([order, pairs.length, ...pairs.flat()], 1);
  }

  private add(bytes: number[], positions: number): this {
    for (const byte of bytes) this.record.push(byte);
    if (this.address !== undefined) this.address = (this.address + positions) % this.size;
    return this;
  }
}
