import { InputError } from '../../base/input-error.js';
import { commandOf } from '../../devices/3270/datastream/codes.js';
import { fromHex } from '../../devices/shared/hex.js';
import { record as framedRecord } from '../../net/telnet/encode.js';
import { directionOf } from './decode-3270.js';
import type { Input } from './input.js';
import { END_OF_RECORD, negotiates } from './readers/sessions.js';
import type { Read, Trace } from './trace.js';

/** Any input as one or more connections. Records that have no Telnet framing are given it. */
export function asTrace(input: Input): Trace {
  if (input.format === 'trace') return input.trace;
  const records = input.format === 'binary' ? input.records : plainHex(input.text);
  const [first = new Uint8Array()] = records;
  const framed = negotiates(first) || END_OF_RECORD.equals(first.subarray(-2));
  if (!framed && !commandOf(first[0])) {
    const message =
      'This trace has no wire lines, such as "< 0x0   fffd28". Nor is it a capture, or a dump that starts with a 3270 command.';
    throw InputError.of([{ file: input.name as string, message }]);
  }
  const reads = records.map((bytes): Read =>
    framed ? { from: 'host', bytes } : { from: directionOf(bytes), bytes: framedRecord(bytes) },
  );
  return { connections: [reads], codePages: [] };
}

/** A blank line ends a record. */
function plainHex(text: string): Uint8Array[] {
  const records = text
    .split(/\n\s*\n/)
    .map((record) => record.replace(/\s/g, ''))
    .filter(Boolean);
  return records.every((hex) => hex.length % 2 === 0 && !/[^0-9a-f]/i.test(hex))
    ? records.map((hex) => fromHex(hex))
    : [];
}
