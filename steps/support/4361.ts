import { InputError } from '../../src/base/input-error.js';
import { COMMAND } from '../../src/devices/3270/datastream/codes.js';
import { MODEL } from '../../src/devices/3270/datastream/models.js';
import { controlUnitRules } from '../../src/devices/3270/datastream/rules.js';
import { Dialect3270 } from '../../src/devices/3270/notation/dialect.js';
import type { Configuration, PortEntry } from '../../src/devices/4361/configuration.js';
import { codePage, type CodePageName } from '../../src/devices/shared/code-page.js';
import type { Dialect } from '../../src/devices/shared/notation/dialect.js';
import { byName } from '../../src/devices/shared/tables.js';
import { DEVICE_TYPES } from '../../src/generated/adapter/device-types.js';
import { LIMITS } from '../../src/generated/adapter/limits.js';
import { readAddress } from './channel.js';
import { readRows } from './rows.js';
import { oneOf } from './settings.js';

export const LIMIT = byName(LIMITS);
export const DEVICE_TYPE = byName(DEVICE_TYPES);
export const SCREEN = MODEL[DEVICE_TYPE['3278'].model];

const STATES = { on: 'on', off: 'off', '1052': '1052' } as const;
/** The ports take the top of the address range, so that an address ends in its port's hex digit. */
const FIRST_DEFAULT_ADDRESS = LIMIT['last-address'].value + 1 - LIMIT['most-ports'].value;

export function entryFor(port: number, type: string): PortEntry {
  return { port, type: oneOf(type, 'device', DEVICE_TYPE).name, address: FIRST_DEFAULT_ADDRESS + port, state: 'on' };
}

/** Reads a table of ports. `optional` names the columns that it may have besides port and device. */
export function readPorts(table: unknown, optional: string[]): PortEntry[] {
  return readRows(table, ['port', 'device'], optional).map(({ port, device, address, state }) => {
    if (!/^\d{1,2}$/.test(port)) throw new InputError(`A port is a number of one or two digits, not "${port}".`);
    const entry = entryFor(Number(port), device);
    if (address) entry.address = readAddress(address);
    if (state) entry.state = oneOf(state, 'state', STATES);
    if (entry.state === '1052' && 'model' in DEVICE_TYPE[entry.type]) {
      throw new InputError('Only a printer can be the 1052 hard-copy device.');
    }
    return entry;
  });
}

/** Adds a console, unless its port is among `devices`. */
export function configurationOf(ports: number, devices: PortEntry[]): Configuration {
  const [basic, most, consolePort] = [LIMIT['basic-ports'], LIMIT['most-ports'], LIMIT['console-port']].map(
    ({ value }) => value,
  );
  if (ports !== basic && ports !== most)
    throw new InputError(`An adapter has ${basic} or ${most} ports, not ${ports}.`);
  const listed = devices.some(({ port }) => port === consolePort);
  return { ports, devices: listed ? devices : [...devices, entryFor(consolePort, '3278')] };
}

/** The 3270's notation, for the data of a CCW: it starts at the WCC, and the screen has one size. */
export function channelDialect(name?: CodePageName): Dialect {
  const page = codePage(name);
  const sizes = { default: SCREEN.default, alternate: SCREEN.default };
  const dialect = new Dialect3270(sizes, page, controlUnitRules('4361', page));
  return {
    sent: dialect.received,
    received: dialect.received,
    outbound: (data) =>
      dialect.outbound(Uint8Array.from([COMMAND.write.channel, ...data])).slice(COMMAND.write.mnemonic.length + 1),
    inbound: (data) => dialect.inbound(data),
  };
}
