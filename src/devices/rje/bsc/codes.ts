import { CONTROL_CHARACTERS } from '../../../generated/bsc/control-characters.js';
import { CONTROL_SEQUENCES } from '../../../generated/bsc/control-sequences.js';
import { LINE_VALUES } from '../../../generated/bsc/line-values.js';
import { WIRES } from '../../../generated/bsc/wires.js';
import { byName } from '../../shared/tables.js';

/** One column of a table, keyed by the rows' names. */
export function column<Row extends { readonly name: string }>(
  rows: readonly Row[],
  pick: (row: Row) => number,
): Record<Row['name'], number> {
  return Object.fromEntries(rows.map((row) => [row.name, pick(row)])) as Record<Row['name'], number>;
}

export const SEQUENCE = byName(CONTROL_SEQUENCES);
export const CODE = { ...column(CONTROL_CHARACTERS, ({ code }) => code), enq: SEQUENCE.enq.bytes[0] as number };
export const LINE = column(LINE_VALUES, ({ value }) => value);
export const WIRE = byName(WIRES);

export type Control = keyof typeof SEQUENCE;
export type WireName = keyof typeof WIRE;
export type Wire = (typeof WIRES)[number];
