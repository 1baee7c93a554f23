import { DEVICE_TYPES } from '../../generated/adapter/device-types.js';
import { LIMITS } from '../../generated/adapter/limits.js';
import type { ModelName } from '../3270/datastream/models.js';
import type { DisplayOptions } from '../3270/display/display.js';
import type { PrinterOptions } from '../3270/printer/printer.js';
import type { StationOptions } from '../3270/station/display-station.js';
import { byName } from '../shared/tables.js';

export const DEVICE_TYPE = byName(DEVICE_TYPES);
export const LIMIT = byName(LIMITS);

export interface PortEntry {
  port: number;
  type: keyof typeof DEVICE_TYPE;
  address: number;
  /** `adapter-models`. A display is a model 2 unless this is given. */
  model?: ModelName;
  /** A device that has been removed is `off`. A printer may be in use as the `1052` hard-copy device. */
  state: 'on' | 'off' | '1052';
}

export interface DisplayFeatures extends Omit<DisplayOptions, 'model'>, StationOptions {
  /** `convergence`. False for a 3279 whose type ends in -1, which cannot run test 7. */
  manualConvergence?: boolean;
}

export interface Configuration {
  /** How many ports are fitted. */
  ports: number;
  devices: PortEntry[];
  /** The features of every display, and of every printer. */
  display?: DisplayFeatures;
  printer?: PrinterOptions;
}

/** The rule that a configuration breaks. */
export type Refusal = 'port' | 'console' | 'system-printers' | 'address';

/** GA33-1575 pp. 1-1 and 5-1. Undefined for a configuration that the adapter accepts. */
export function refusalOf({ ports, devices }: Configuration): Refusal | undefined {
  const distinct = (key: 'port' | 'address', first: number, last: number): boolean =>
    new Set(devices.map((device) => device[key]).filter((value) => value >= first && value <= last)).size ===
    devices.length;
  const consolePort = LIMIT['console-port'].value;
  if (!distinct('port', consolePort, ports - 1)) return 'port';
  if (!devices.some(({ port, type }) => port === consolePort && 'model' in DEVICE_TYPE[type])) return 'console';
  const systemPrinters = devices.filter(({ type }) => DEVICE_TYPE[type].systemPrinter);
  if (systemPrinters.length > LIMIT['system-printers'].value) return 'system-printers';
  return distinct('address', LIMIT['first-address'].value, LIMIT['last-address'].value) ? undefined : 'address';
}
