import { AID, COMMAND, commandOf, ORDER, PARAMETER, STRUCTURED_FIELD } from '../../devices/3270/datastream/codes.js';
import { PARTITION_READS, splitStructuredFields } from '../../devices/3270/datastream/structured-fields.js';
import { READ_HEADING } from '../../devices/3270/inbound/record.js';

const READS: unknown[] = PARTITION_READS;

/** A read may have the same AID after a query, but its cursor address makes no length of a structured field. */
function isStructured(record: Uint8Array): boolean {
  if (record[0] !== AID['structured-field'].code) return false;
  const { fields, rejection } = splitStructuredFields(record);
  return (fields.length > 0 && !rejection) || (record[1] === 0 && record[3] === STRUCTURED_FIELD['query-reply'].code);
}

/** What the Read Partition fields of a record from the host ask for. */
export function partitionReads(record?: Uint8Array): ('query' | 'read')[] {
  if (!record || commandOf(record[0]) !== COMMAND['write-structured-field']) return [];
  return splitStructuredFields(record)
    .fields.filter((field) => field[2] === STRUCTURED_FIELD['read-partition'].code)
    .map((field) => (field[3] === PARAMETER['query-partition'].value ? 'query' : 'read'));
}

/**
 * Whether `records` end with the replies to a Read Buffer and a Read Modified that followed `sent`. Whatever `sent`
 * drew comes before those two, and may look like either of them, but never like the first followed by the second.
 *
 * Until the host acknowledges a Read Partition, a terminal that retries answers Read Modified by doing that again
 * (GA23-0059 p. 3-24). Others answer it as usual. It is `perhaps` when only a further record could tell.
 */
export function endsWithBothReads(records: Uint8Array[], sent?: Uint8Array): 'yes' | 'perhaps' | 'no' {
  if (records.length < 2) return 'no';
  const [buffer, modified] = records.slice(-2);
  const asked = partitionReads(sent);
  if (isStructured(buffer)) return 'no';
  if (isStructured(modified))
    return asked.includes('query') && !records.slice(0, -2).some(isStructured) ? 'perhaps' : 'yes';
  // A retried Read Buffer, or an unformatted buffer with no nulls, gives the same reply twice, so they can only be counted.
  if (Buffer.compare(buffer.subarray(1), modified.subarray(1)) === 0) {
    if (records.length > 2) return 'yes';
    if (sent && READS.includes(commandOf(sent[0]))) return 'no';
    return asked.includes('read') ? 'perhaps' : 'yes';
  }
  // A formatted buffer sends its modified fields, each after an SBA. An unformatted one sends all but its nulls.
  const [first, second] = [buffer, modified].map((reply) => reply[READ_HEADING] === ORDER['set-buffer-address'].code);
  if (first === second) return buffer.length > modified.length ? 'yes' : 'no';
  return (second ? buffer.length > READ_HEADING : modified.length <= READ_HEADING) ? 'yes' : 'no';
}
