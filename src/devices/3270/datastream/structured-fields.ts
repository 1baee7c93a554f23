import { halfword, halfwordAt } from '../../shared/hex.js';
import { COMMAND } from './codes.js';
import { operationCheck, type Rejection } from './rejection.js';

/** The two bytes of the length, and the type. */
export const HEADING = 3;

/** The commands that Read Partition and Outbound 3270DS carry, by their remote codes. GA23-0059. */
export const PARTITION_READS = [COMMAND['read-buffer'], COMMAND['read-modified'], COMMAND['read-modified-all']];
export const PARTITION_WRITES = [
  COMMAND.write,
  COMMAND['erase-write'],
  COMMAND['erase-write-alternate'],
  COMMAND['erase-all-unprotected'],
];

export function structuredField(type: number, data: readonly number[]): number[] {
  return [...halfword(HEADING + data.length), type, ...data];
}

export interface SplitRecord {
  /** Each with its length and type, so that offsets are the manual's byte numbers. */
  fields: Uint8Array[];
  /** What follows the last whole field. */
  rest: Uint8Array;
  /** Why `rest` is not a field. Absent if it is empty. */
  rejection?: Rejection;
}

/** The fields that follow a command code or AID. GC27-6999 Figure 1-10: a length of zero runs to the end. */
export function splitStructuredFields(record: Uint8Array): SplitRecord {
  const fields: Uint8Array[] = [];
  let rest = record.subarray(1);
  while (rest.length > 0) {
    const length = halfwordAt(rest, 0) || rest.length;
    if (length < HEADING || length > rest.length) {
      const cause = `a structured field has length ${length}, where ${rest.length} bytes remain`;
      return { fields, rest, rejection: operationCheck(cause) };
    }
    fields.push(rest.subarray(0, length));
    rest = rest.subarray(length);
  }
  return { fields, rest };
}
