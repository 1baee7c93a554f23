import { once } from 'node:events';
import { InputError } from '../files/input-error.js';
import { readPem } from '../net/dial.js';
import { LOOPBACK } from '../net/listener.js';
import { EMPLOYEES, PASSWORD } from '../sample-host/data.js';
import { startSampleHost } from '../sample-host/server.js';
import { readHostName } from '../terminal/host-name.js';
import { DEFAULTS } from '../terminal/settings.js';
import { startConsole, type ConsoleHost } from '../web/server.js';
import { interruption } from './interrupt.js';

interface Flags {
  port?: number;
  cafile?: string;
}

export async function serveAction(name: string | undefined, { port, cafile }: Flags): Promise<void> {
  const interrupted = once(interruption(), 'abort');
  const host = name === undefined ? await sampleHost() : namedHost(name, cafile);
  try {
    if (cafile !== undefined && !host.destination.tls) throw new InputError('--cafile is for TLS: write L:HOST:PORT.');
    const server = await startConsole(host, port);
    console.log(`The console is at ${server.url}`);
    console.log(`Its 3270 connects to ${host.label}. Ctrl-C stops it.`);
    await interrupted;
    await server.close();
  } finally {
    await host.close?.();
  }
}

type Host = ConsoleHost & { close?(): Promise<void> };

function namedHost(name: string, caFile = ''): Host {
  const { destination, options } = readHostName(name, { ...DEFAULTS, caFile });
  // A bad file is better reported now than at the first connection.
  if (caFile) readPem(caFile, 'CERTIFICATE');
  return { label: name, destination, options };
}

async function sampleHost(): Promise<Host> {
  const { port, close } = await startSampleHost();
  const [{ name, location, serial }] = EMPLOYEES;
  return {
    label: 'the sample host',
    hint: `Sign on as ${name}, location ${location}, serial number ${serial}, password ${PASSWORD}.`,
    destination: { host: LOOPBACK, port },
    options: {},
    close,
  };
}
