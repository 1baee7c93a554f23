import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { PeerError } from '../../base/peer-error.js';
import { Listener } from '../../net/listener.js';
import { RawHost } from '../../net/telnet/raw-host.js';
import { DATA_TYPE } from '../../net/tn3270/tn3270e.js';
import type { TelnetSetup } from '../families/telnet.js';
import { Unsupported, type Device } from '../target.js';
import { stationParts } from './display.js';
import type { S3270Process } from './script.js';

export const TELNET_CAPABILITIES = [
  'telnet',
  'nvt',
  'lu-name',
  'tn3270e',
  'tn3270e-bind-image',
  'tn3270e-responses',
  'tn3270e-sysreq',
];

/** The capabilities that a program has if it has these settings, and has them on. */
export async function settableCapabilities(script: S3270Process): Promise<string[]> {
  const [tls, caFile, contention] = await script.attempt(['Set(startTls)', 'Set(caFile)', 'Set(contentionResolution)']);
  return [
    ...(tls.ok && tls.data[0] === 'true' && caFile.ok ? ['start-tls'] : []),
    ...(contention.ok && contention.data[0] === 'true' ? ['tn3270e-contention-resolution'] : []),
  ];
}

const PICTURE_WAIT_MS = 250;

/** A BIND or an UNBIND shows nothing. */
const SILENT: number[] = [DATA_TYPE['bind-image'].code, DATA_TYPE.unbind.code];

/** Connects the program to a host that says only what the scenario has it say. */
export async function openTelnet(script: S3270Process, setup: TelnetSetup, timeoutMs: number): Promise<Device> {
  if (!setup.authority) return connect(script, setup, timeoutMs);
  const folder = mkdtempSync(join(tmpdir(), 'greenbar-'));
  const remove = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    const file = join(folder, 'authority.pem');
    writeFileSync(file, setup.authority);
    const [before] = await script.run('Set(caFile)', `Set(caFile,"${file}")`);
    const device = await connect(script, setup, timeoutMs);
    const close = async (): Promise<void> => {
      await device.close().finally(remove);
      await script.attempt([`Set(caFile,"${before.data[0] ?? ''}")`]);
    };
    return { ...device, close };
  } catch (error) {
    remove();
    throw error;
  }
}

async function connect(script: S3270Process, setup: TelnetSetup, timeoutMs: number): Promise<Device> {
  const listener = await Listener.open(timeoutMs);
  const name = [setup.luNames.join(), listener.address].filter(Boolean).join('@');
  // Connect() is answered only when the host first writes, and until then the program takes no other action.
  const answered = script.attempt(['Set(insertMode,false)', `Connect("${name}")`]);
  const refused = answered.then(([, { data }]) => {
    throw new PeerError(`${script.program.name} did not connect: ${data.join(' ')}`);
  });
  const socket = await Promise.race([listener.accept(), refused]).finally(() => listener.close());

  const listening = (): boolean => host.written.some(([first]) => !SILENT.includes(first));
  const then = async <T>(action: () => Promise<T>): Promise<T> => {
    if (!listening()) throw new Unsupported(['a screen and keyboard before the host first writes']);
    await answered;
    return action();
  };
  // The program looks at its socket between two answers, so it has read a piece by the second.
  const settle = (): Promise<void> =>
    then(async () => {
      await script.run('Query(Cursor)');
      await script.run('Query(Cursor)');
    });
  const host: RawHost = new RawHost(socket, timeoutMs, () => (listening() ? settle() : Promise.resolve()));
  const { screen, keyboard, indicators, evidence } = stationParts(script, setup.display);
  return {
    wire: {
      send: (pieces) => host.send(pieces),
      receive: () => host.receive(),
      startTls: (credentials) => host.startTls(credentials),
    },
    screen: { read: () => then(screen.read) },
    keyboard: {
      type: (text) => then(() => keyboard.type(text)),
      press: (keys) => then(() => keyboard.press(keys)),
      locked: () => then(keyboard.locked),
    },
    indicators: { read: () => then(indicators.read) },
    evidence: async () => {
      // A failed scenario may have left the program in Connect(). A picture is not worth a whole time-out.
      const connected = listening() && (await Promise.race([answered, sleep(PICTURE_WAIT_MS, false, { ref: false })]));
      return connected ? evidence() : {};
    },
    close: async () => {
      host.close();
      await answered;
      await script.attempt(['Disconnect()']);
    },
  };
}
