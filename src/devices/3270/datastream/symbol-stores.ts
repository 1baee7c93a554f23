import { COLOURS } from '../../../generated/3270/colours.js';
import { SYMBOL_FORMATS } from '../../../generated/3270/symbol-formats.js';
import { SYMBOL_STORES } from '../../../generated/3270/symbol-stores.js';
import { APL_SET, type CodePage } from '../../shared/code-page.js';
import { byName, codesIn, has } from '../../shared/tables.js';
import { PARAMETER } from './codes.js';
import type { Traits } from './models.js';
import { operationCheck, type Rejection } from './rejection.js';

type Format = (typeof SYMBOL_FORMATS)[number];

const STORE = byName(SYMBOL_STORES);
const FORMAT = byName(SYMBOL_FORMATS);
const { blue, red, green, white } = byName(COLOURS);
const ALL_PLANES = white.planes;
const FREE = PARAMETER['free-store'].value;
/** Bytes 0 to 6 of Load Programmed Symbols, and the most that its extended form adds. */
const BASIC_LENGTH = 7;
const MOST_EXTENSION = 6;

interface Store {
  id: number;
  noCompare: boolean;
  /** By code. One byte to a dot, in the order of the data stream, with a bit for each plane in which it is on. */
  symbols: Map<number, Uint8Array>;
}

/** A store as the Character Sets reply describes it: the three bytes that every reply has, and its CGCSGID. */
export interface Descriptor extends Pick<CodePage, 'characterSet' | 'number'> {
  bytes: number[];
}

/** The loadable symbol sets of one device. On a colour device every store has three planes. */
export class SymbolStores {
  readonly format: Format;
  private readonly triplePlane: boolean;
  private readonly stores = new Map<number, Store>();

  constructor(private readonly traits: Traits) {
    this.format = FORMAT[traits.format];
    this.triplePlane = traits.colours.length > 0;
    for (const row of SYMBOL_STORES) {
      if (!('id' in row)) this.stores.set(row.store, { id: FREE, noCompare: false, symbols: new Map() });
    }
  }

  /** Load Programmed Symbols, GC27-6999 Figure 1-11. A field in error changes nothing. */
  load(field: Uint8Array): Rejection | undefined {
    const refuse = (what: string): Rejection => operationCheck(`Load Programmed Symbols has ${what}`);
    const { matrix, slots, ids } = this.format;
    const [flags, id, first, number] = field.subarray(3);
    const store = this.stores.get(number);
    if (!store) return refuse('no loadable store');
    if (!has(flags, this.format)) return refuse('a format that the device lacks');
    if (!codesIn(ids).includes(id)) return refuse('a bad set ID');

    const extended = has(flags, PARAMETER['load-extended']);
    const extension = field.subarray(BASIC_LENGTH, BASIC_LENGTH + (extended ? field[BASIC_LENGTH] : 0));
    const [length, options = 0, width = 0, depth = 0, codeLength = 0, plane = 0] = extension;
    if (extended && (length !== extension.length || length > MOST_EXTENSION)) return refuse('a bad parameter length');
    if (!has(options, PARAMETER['load-reserved-clear']) || codeLength) return refuse('a reserved bit set');
    if ((width && width !== matrix.columns) || (depth && depth !== matrix.rows)) return refuse('a bad matrix size');
    const primary = [blue, red, green].some(({ planes }) => planes === plane);
    if (plane && !(primary && this.triplePlane)) return refuse('a colour plane that the store lacks');

    const data = field.subarray(BASIC_LENGTH + extension.length);
    const dots = matrix.rows * matrix.columns;
    const count = (data.length * 8) / dots;
    if (!Number.isInteger(count)) return refuse('data that ends inside a symbol');
    const codes = codesIn(slots);
    if (!codes.includes(first) || first + count - 1 > Math.max(...codes)) return refuse('a code that has no slot');

    const planes = plane || ALL_PLANES;
    const erase = (symbol: Uint8Array): Uint8Array => symbol.map((dot) => dot & ~planes);
    if (has(flags, PARAMETER['load-clear'])) for (const symbol of store.symbols.values()) symbol.set(erase(symbol));
    for (let index = 0; index < count; index++) {
      const symbol = erase(store.symbols.get(first + index) ?? new Uint8Array(dots));
      store.symbols.set(
        first + index,
        symbol.map((dot, at) => dot | (bitOf(data, index * dots + at) * planes)),
      );
    }
    store.id = id;
    store.noCompare = has(options, PARAMETER['load-no-compare']);
    return undefined;
  }

  /** The set was loaded with the compare bit on, so a copy must not use the printer's set of that ID. */
  forbidsCompare(id: number): boolean {
    return [...this.stores.values()].some((store) => store.id === id && store.noCompare);
  }

  /**
   * The rows of dots that the device shows for `code` in the set `id`. Each dot is the `planes` of a row of the colours
   * table, or 0 if it is unlit. Undefined if no store holds the set.
   */
  planesOf(id: number, code: number): number[][] | undefined {
    const store = [...this.stores.values()].find((each) => each.id === id);
    if (!store) return undefined;
    const symbol = store.symbols.get(code);
    const { matrix, columnSlices } = this.format;
    const place = (row: number, column: number): number =>
      column < columnSlices
        ? column * matrix.rows + row
        : columnSlices * matrix.rows + row * (matrix.columns - columnSlices) + column - columnSlices;
    // A device with a shallower cell leaves out the last rows.
    return Array.from({ length: this.traits.cell.rows }, (_, row) =>
      Array.from({ length: matrix.columns }, (_, column) => symbol?.[place(row, column)] ?? 0),
    );
  }

  /** One to a store. GC27-6999 "Query Reply (Symbol Sets)". A loaded set has no CGCSGID (GA23-0059 p. 6-35). */
  descriptors(codePage: CodePage): Descriptor[] {
    const kind = PARAMETER.loadable.value | (this.triplePlane ? PARAMETER['triple-plane'].value : 0);
    const builtIn = ({ store, id }: { store: number; id: number }, { characterSet, number }: CodePage): Descriptor => ({
      bytes: [store, 0, id],
      characterSet,
      number,
    });
    const loadable = [...this.stores].map(([store, { id, noCompare }]) => ({
      bytes: [store, kind | (noCompare ? PARAMETER['no-compare'].value : 0), id],
      characterSet: 0,
      number: 0,
    }));
    return [builtIn(STORE.base, codePage), builtIn(STORE.apl, APL_SET), ...loadable];
  }
}

/** Bit 0 is the high bit of the first byte. */
function bitOf(bytes: Uint8Array, bit: number): number {
  return (bytes[bit >> 3] >> (7 - (bit & 7))) & 1;
}
