import { INHIBITS } from '../../../generated/3270/inhibits.js';
import { PRINTER_SYMBOLS } from '../../../generated/adapter/printer-symbols.js';
import { AREA_SYMBOLS } from '../../../generated/station/area-symbols.js';
import { byName } from '../../shared/tables.js';
import type { Inhibit } from '../display/inhibits.js';
import type { AreaSymbol } from '../screen-image.js';

export type SymbolName = (typeof AREA_SYMBOLS)[number]['name'];

export interface PrinterStatus {
  symbol: (typeof PRINTER_SYMBOLS)[number]['name'];
  /** Two characters: the printer's port, or what has been keyed of it and then underlines. */
  port: string;
}

export interface AreaState {
  /** The symbols that are simply on or off. */
  lit: Partial<Record<SymbolName, boolean>>;
  inhibit?: Inhibit;
  /** The dead key that Accent Plus shows. */
  accent: string;
  printer?: PrinterStatus;
}

const INHIBIT = byName(INHIBITS);
const PRINTER_SYMBOL = byName(PRINTER_SYMBOLS);
/** In a table's symbol, the place of the part that varies. */
const SLOT = '@';

/** GA33-1575 Figure A-2. */
export function areaOf({ lit, inhibit, accent, printer }: AreaState): AreaSymbol[] {
  return AREA_SYMBOLS.flatMap(({ name, label, location, symbol }) => {
    const holding = (name: string, inner: string, detail: string): AreaSymbol[] => [
      { name, location, text: symbol.replace(SLOT, inner.replace(SLOT, detail)) },
    ];
    if (name === 'do-not-enter' && inhibit) return holding(INHIBIT[inhibit].label, INHIBIT[inhibit].symbol, accent);
    if (name === 'printer-status' && printer) {
      const status = PRINTER_SYMBOL[printer.symbol];
      return holding(`${status.label} ${printer.port}`, status.symbol, printer.port);
    }
    return lit[name] ? [{ name: label, location, text: symbol }] : [];
  });
}
