import { InputError } from '../../src/base/input-error.js';
import type { Mode } from '../../src/devices/3270/printer/panel.js';
import type { PrinterOptions } from '../../src/devices/3270/printer/printer.js';
import { DIMENSION } from '../../src/targets/families/printer.js';
import { oneOf, onOrOff, type SettingReaders } from './settings.js';

const MODES: Record<string, Mode[]> = {
  nothing: [],
  'dual case': ['dual-case'],
  'double space': ['double-space'],
  '8 LPI': ['8-lpi'],
};

export function pageLength(value: string | number): number {
  const most = DIMENSION['longest-page'].value;
  if (/^\d+$/.test(String(value)) && Number(value) <= most) return Number(value);
  throw new InputError(`A page length is 0 to ${most} lines, not "${value}".`);
}

function milliseconds(value: string): number {
  const [, number, unit] = /^(\d{1,9}) ?(ms|s)$/.exec(value) ?? [];
  if (!unit) throw new InputError(`Give a line time such as "1 s" or "500 ms", not "${value}".`);
  return Number(number) * (unit === 's' ? 1000 : 1);
}

export const PRINTER_SETTINGS: SettingReaders<PrinterOptions> = {
  ribbon: (value) => ({
    ribbon: oneOf(value, 'ribbon', { monochrome: 'monochrome', 'base black': 'black', 'base green': 'green' } as const),
  }),
  'page length control': (value) => ({ pageLengthControl: onOrOff(value) }),
  'page length': (value) => ({ pageLength: pageLength(value) }),
  'control unit specifies': (value) => ({
    specified: value.split(',').flatMap((mode) => oneOf(mode.trim(), 'mode', MODES)),
  }),
  'line time': (value) => ({ lineTime: milliseconds(value) }),
};

/** The capabilities that a target needs for these settings. */
export function needsOf(changes: PrinterOptions): string[] {
  return Object.keys(changes).length > 0 ? ['printer-features'] : [];
}
