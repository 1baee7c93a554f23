import { inOneSpelling, type Placed } from '../../src/devices/3270/inbound/meaning.js';
import { readHeading } from '../../src/devices/3270/inbound/record.js';
import { firstDifference, type Difference } from '../../src/devices/shared/notation/match.js';
import { ANY_RUN, type Pattern } from '../../src/devices/shared/notation/notation.js';

/**
 * Compares a 3270 display's record with a pattern by meaning. Undefined when they agree. The offsets are those of the
 * pattern and the record as they were given.
 */
export function inboundDifference(
  pattern: Pattern,
  record: Uint8Array,
  nulls: 'kept' | 'ignored',
): Difference | undefined {
  const exact = firstDifference(pattern, record);
  const { body, length } = readHeading(record);
  if (!exact || body !== 'data') return exact;

  // What follows `...` is taken to start with a whole order or character.
  const wanted: Placed[] = [];
  for (let start = 0; start <= pattern.length;) {
    const run = pattern.indexOf(ANY_RUN, start);
    const piece = pattern.slice(start, run < 0 ? undefined : run);
    const heading = Math.min(start === 0 ? length : 0, piece.length);
    for (const { code, at } of inOneSpelling(piece, heading, nulls)) wanted.push({ code, at: start + at });
    if (run >= 0) wanted.push({ code: ANY_RUN, at: run });
    start += piece.length + 1;
  }
  const found = inOneSpelling(record, length, nulls);
  const codes = (placed: Placed[]): number[] => placed.map(({ code }) => code);
  const difference = firstDifference(codes(wanted), Uint8Array.from(codes(found)));
  return (
    difference && {
      patternAt: wanted[difference.patternAt]?.at ?? pattern.length,
      bytesAt: found[difference.bytesAt]?.at ?? record.length,
    }
  );
}
