import { AID, COMMAND, commandOf, ORDER, STRUCTURED_FIELD } from '../../devices/3270/datastream/codes.js';
import { READ_HEADING } from '../../devices/3270/inbound/record.js';

const READS: unknown[] = [COMMAND['read-buffer'], COMMAND['read-modified'], COMMAND['read-modified-all']];

export function isQueryReply(record: Uint8Array): boolean {
  return record[0] === AID['structured-field'].code && record[3] === STRUCTURED_FIELD['query-reply'].code;
}

/**
 * Whether `records` end with the replies to a Read Buffer and a Read Modified that followed `sent`. Whatever `sent`
 * drew comes before those two, and may look like either of them, but never like the first followed by the second.
 */
export function endsWithBothReads(records: Uint8Array[], sent?: Uint8Array): boolean {
  if (records.length < 2) return false;
  const [buffer, modified] = records.slice(-2);
  if (isQueryReply(buffer)) return false;
  // An unformatted buffer with no nulls gives both reads the same reply, so they can only be counted.
  if (Buffer.compare(buffer.subarray(1), modified.subarray(1)) === 0) {
    const command = sent && commandOf(sent[0]);
    const drewOne = READS.includes(command) || (records[0][0] !== modified[0] && sent !== undefined);
    return records.length >= (drewOne ? 3 : 2);
  }
  // A formatted buffer sends its modified fields, each after an SBA. An unformatted one sends all but its nulls.
  const [first, second] = [buffer, modified].map((reply) => reply[READ_HEADING] === ORDER['set-buffer-address'].code);
  if (first === second) return buffer.length > modified.length;
  return second ? buffer.length > READ_HEADING : modified.length <= READ_HEADING;
}
