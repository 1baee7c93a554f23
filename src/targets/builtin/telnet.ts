import type { Rejection } from '../../devices/3270/datastream/rejection.js';
import { Display } from '../../devices/3270/display/display.js';
import { secure } from '../../net/dial.js';
import { LOOPBACK } from '../../net/listener.js';
import { pipe } from '../../net/pipe.js';
import { RawHost } from '../../net/telnet/raw-host.js';
import type { Line } from '../../net/telnet/start-tls.js';
import { Tn3270Terminal } from '../../net/tn3270/terminal.js';
import type { TelnetSetup } from '../families/telnet.js';
import type { Device, Openers } from '../target.js';
import { stationParts } from './display.js';

export const TELNET_OPENERS: Openers<TelnetSetup> = { telnet: openTelnet };

/** In memory an answer takes no time, so this runs out only if there will be none. */
const TIMEOUT_MS = 5000;

function openTelnet(setup: TelnetSetup): Device {
  const [hostEnd, terminalEnd] = pipe(setup.authority !== undefined);
  const startTls = (): Promise<Line> => secure(terminalEnd, { host: LOOPBACK, port: 0 }, { ca: setup.authority });
  if (setup.authority) Object.assign(terminalEnd, { startTls });
  const terminal = new Tn3270Terminal(new Display(setup.display), terminalEnd, { luNames: setup.luNames });
  const host = new RawHost(hostEnd, TIMEOUT_MS, async () => {});
  let rejection: Rejection | undefined;
  terminal.on('record', (from) => (rejection = from === 'host' ? undefined : rejection));
  terminal.on('rejection', (latest) => (rejection = latest));
  return {
    ...stationParts(terminal.display, () => rejection),
    wire: {
      send: (pieces) => host.send(pieces),
      receive: () => host.receive(),
      startTls: (credentials) => host.startTls(credentials),
    },
    keyboard: {
      type: async (text) => [...text].forEach((character) => terminal.type(character)),
      press: async (keys) => keys.forEach((key) => terminal.press(key)),
      locked: async () => terminal.locked,
    },
    close: async () => host.close(),
  };
}
