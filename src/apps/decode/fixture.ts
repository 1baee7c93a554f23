import { MODEL } from '../../devices/3270/datastream/models.js';
import { Dialect3270 } from '../../devices/3270/notation/dialect.js';
import { codePage } from '../../devices/shared/code-page.js';
import { toHex } from '../../devices/shared/hex.js';
import { parseBytes } from '../../devices/shared/notation/notation.js';
import { telnetDialect } from '../../net/telnet/dialect.js';

const WIRE = telnetDialect(new Dialect3270(MODEL['3278-2'], codePage())).sent;

/** An x3270 trace. Each read is `<` or `>`, and then the notation of the wire. */
export function traceOf(...reads: string[]) {
  const linesOf = (read: string) =>
    toHex(parseBytes(read.slice(1), WIRE))
      .toLowerCase()
      .split(/(.{64})/)
      .filter(Boolean)
      .map((hex, index) => `${read[0]} 0x${(index * 32).toString(16).padEnd(3)} ${hex}\n`);
  return reads.flatMap(linesOf).join('');
}

/** A trace of plain TN3270 records. */
export const recordsOf = (...records: string[]) => traceOf(...records.map((record) => `${record} IAC EOR`));

/** The host's side of agreeing TN3270E with BIND-IMAGE, for a model 4. */
export const TN3270E = [
  '< IAC DO 28',
  '< IAC SB 28 0204 ASCII(IBM-3278-4-E) 01 ASCII(LU01) IAC SE',
  '< IAC SB 28 030400 IAC SE',
];

/** A BIND from application DEMO, with sizes of 24 and 32 rows. */
export const BIND = "< 0300000000 31010303B1903080008787F887000280 00000000 1850 2050 7F 0000 04 'DEMO' IAC EOR";
