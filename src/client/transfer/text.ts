// The host translates text (SS-HCS12-1372-00 section 6.3), by one table whatever its country. The rest is done here.
import { InputError } from '../../base/input-error.js';
import { memoized } from '../../base/memoized.js';
import type { LocalFile } from '../../devices/3270/transfer/transfer.js';
import type { CodePage } from '../../devices/shared/code-page.js';
import { HOST_ASCII } from '../../generated/transfer/host-ascii.js';

const [LF, CR, END_OF_FILE] = Buffer.from('\n\r\x1A');
const NONE = -1;

type Conversion = (bytes: Uint8Array) => Uint8Array;

/** `file`, with a conversion each way. `outward` is given no bytes at the end of the file. */
function converted(file: LocalFile, inward: Conversion, outward: Conversion): LocalFile {
  return {
    read() {
      for (;;) {
        const bytes = file.read();
        const result = outward(bytes);
        if (result.length > 0 || bytes.length === 0) return result;
      }
    },
    write: (bytes) => file.write(inward(bytes)),
    close: (keep) => file.close(keep),
  };
}

/** Lines end in LF in the file, and in CR LF on the wire. A host's end-of-file mark is dropped. */
export function withLineEnds(file: LocalFile): LocalFile {
  let last: number | undefined;
  const inward: Conversion = (bytes) => {
    const result = Buffer.allocUnsafe(bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length; at++)
      if (bytes[at] !== CR && bytes[at] !== END_OF_FILE) result[length++] = bytes[at];
    return result.subarray(0, length);
  };
  const outward: Conversion = (bytes) => {
    const result = Buffer.allocUnsafe(2 * bytes.length);
    let length = 0;
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] === LF && last !== CR) result[length++] = CR;
      result[length++] = last = bytes[at];
    }
    return result.subarray(0, length);
  };
  return converted(file, inward, outward);
}

/** The UTF-16 unit for each byte on the wire, and the other way. */
const mappingOf = memoized((page: CodePage) => {
  // A control is itself, but 9F is a graphic here, and FF takes its place.
  const units = Uint16Array.from({ length: 256 }, (_, byte) => (byte === 0xff ? 0x9f : byte));
  for (const { first, ebcdic } of HOST_ASCII) {
    ebcdic.forEach((code, index) => (units[first + index] = (page.character(code) ?? '\uFFFD').charCodeAt(0)));
  }
  const bytes = new Int16Array(1 << 16).fill(NONE);
  units.forEach((unit, byte) => unit === 0xfffd || (bytes[unit] = byte));
  return { units, bytes };
});

/** The file is UTF-8, and the host's is in `page`. A character that would be lost ends the transfer. */
export function remapped(file: LocalFile, page: CodePage): LocalFile {
  const mapping = mappingOf(page);
  const decoder = new TextDecoder('utf-8', { fatal: true });
  const refuse = (problem: string): never => {
    throw new InputError(`The local file ${problem}. To send its bytes, use Remap=no or Mode=binary.`);
  };
  const decode = (bytes: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: bytes.length > 0 });
    } catch {
      return refuse('is not UTF-8');
    }
  };
  const inward: Conversion = (bytes) => {
    const text = Buffer.allocUnsafe(2 * bytes.length);
    for (let at = 0; at < bytes.length; at++) {
      const unit = mapping.units[bytes[at]];
      text[2 * at] = unit;
      text[2 * at + 1] = unit >> 8;
    }
    return Buffer.from(text.toString('utf16le'));
  };
  const outward: Conversion = (bytes) => {
    const text = decode(bytes);
    const result = Buffer.allocUnsafe(text.length);
    for (let at = 0; at < text.length; at++) {
      const byte = mapping.bytes[text.charCodeAt(at)];
      if (byte === NONE) refuse(`has "${[...text.slice(at, at + 2)][0]}", which code page ${page.name} lacks`);
      result[at] = byte;
    }
    return result;
  };
  return converted(file, inward, outward);
}
