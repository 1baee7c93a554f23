export type ByName<Row extends { readonly name: string }> = { [Each in Row as Each['name']]: Each };

/** A generated table keyed by its rows' names, each row keeping its own type. */
export function byName<Row extends { readonly name: string }>(rows: readonly Row[]): ByName<Row> {
  return Object.fromEntries(rows.map((row) => [row.name, row])) as ByName<Row>;
}

/** A meaning that a byte has when its bits under `mask` equal `value`. */
export interface Bits {
  readonly name: string;
  readonly mask: number;
  readonly value: number;
}

export function has(byte: number, { mask, value }: Bits): boolean {
  return (byte & mask) === value;
}

/** A table's list of codes: each item is one code, or the first and last of a run. */
export function codesIn(ranges: readonly (readonly number[])[]): number[] {
  return ranges.flatMap(([first, last = first]) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

export interface Coded {
  readonly name: string;
  readonly code: number;
}
