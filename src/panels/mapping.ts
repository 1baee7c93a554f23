import { CONTROL } from '../devices/3270/datastream/codes.js';
import type { Position } from '../devices/3270/screen-image.js';
import { addressIn, bufferSize, encodeText, isWithin, pageOf, PanelError, placeOf, type Format } from './format.js';
import type { Inbound } from './inbound.js';

/** How a field's data is fitted to its place. */
export interface Fitting {
  /** Left pads with blanks behind the data; right, with zeros before it. A table's default is left. */
  justify?: 'left' | 'right';
  upperCase?: boolean;
}

/** One row of a mapping table. Its position is the field's first character, not its attribute. */
export interface Mapping extends Position, Fitting {
  /** Where the field goes in the target buffer, from 0. */
  offset: number;
  /** Longer data loses its end. */
  length: number;
}

const LONGEST_TARGET = 1 << 20;

function blanks(length: number, format: Format): Uint8Array {
  return new Uint8Array(length).fill(encodeText(' ', format)[0]);
}

/** A letter whose capital the code page lacks stays as it is. */
function upperCased(data: Uint8Array, format: Format): Uint8Array {
  const page = pageOf(format);
  return data.map((code) => page.code(page.character(code)?.toUpperCase() ?? '') ?? code);
}

/** At most `length` bytes of the data, and exactly that many if it is justified. */
export function fit(data: Uint8Array, length: number, { justify, upperCase }: Fitting, format: Format): Uint8Array {
  const kept = upperCase ? upperCased(data.subarray(0, length), format) : data.subarray(0, length);
  if (!justify) return kept;
  const padded = blanks(length, format);
  if (justify === 'right') padded.fill(encodeText('0', format)[0]);
  padded.set(kept, justify === 'right' ? length - kept.length : 0);
  return padded;
}

/**
 * GC27-6999 Mapping from a Table of Requirements. A field that the table lacks is ignored.
 * One that the input lacks is left blank, so that it differs from a keyed zero.
 */
export function mapByTable({ fields, format }: Inbound, table: readonly Mapping[]): Uint8Array {
  const target = blanks(targetLength(table), format);
  for (const mapping of table) {
    const address = addressIn(format, mapping);
    const field = fields.find((each) => each.address === address);
    if (field) target.set(fit(field.data, mapping.length, mapping, format), mapping.offset);
  }
  return target;
}

function targetLength(table: readonly Mapping[]): number {
  let end = 0;
  for (const mapping of table.toSorted((a, b) => a.offset - b.offset)) {
    const { offset, length } = mapping;
    const subject = `The mapping of ${placeOf(mapping)}`;
    if (!isWithin(offset, 0, LONGEST_TARGET) || !isWithin(length, 1, LONGEST_TARGET - offset)) {
      throw new PanelError(`${subject} needs an offset from 0 and a length from 1, within ${LONGEST_TARGET} bytes.`);
    }
    if (offset < end) throw new PanelError(`${subject} overlaps another at offset ${offset}.`);
    end = offset + length;
  }
  return end;
}

/**
 * GC27-6999 Display Buffer Image Technique: each field at its own address, and blanks elsewhere.
 * With `trim`, the image ends with the last character that was read.
 */
export function mapToImage({ fields, format }: Inbound, { trim = false } = {}): Uint8Array {
  const image = blanks(bufferSize(format), format);
  let end = 0;
  for (const { address, data } of fields) {
    data.forEach((code, index) => {
      if (code === CONTROL.nul.code) return;
      const at = (address + index) % image.length;
      image[at] = code;
      end = Math.max(end, at + 1);
    });
  }
  return trim ? image.slice(0, end) : image;
}
