import type { Command } from 'commander';
import { once } from 'node:events';
import { startConsole, type ConsoleHost } from '../apps/console/server.js';
import { EMPLOYEES, PASSWORD } from '../apps/sample-host/data.js';
import { startSampleHost } from '../apps/sample-host/server.js';
import { readHostName } from '../apps/terminal/host-name.js';
import { DEFAULTS } from '../apps/terminal/settings.js';
import { InputError } from '../base/input-error.js';
import { readPem } from '../net/dial.js';
import { LOOPBACK } from '../net/listener.js';
import { interruption } from './interrupt.js';
import { portNumber } from './options.js';

const HELP = `
The host is written as for s3270: [L:][LU@]HOST[:PORT], where L: turns on TLS.
A host that offers START-TLS gets it, and is verified in the same way.
With none, the 3270 connects to the sample host.

Examples:
  greenbar serve
  greenbar serve --port 8270 L:mainframe.example.com:992`;

export function addCommand(program: Command): void {
  program
    .command('serve')
    .description('serve the reference 3270 and 3250 to a browser on this machine, until interrupted')
    .argument('[host]', 'the only host that the 3270 may connect to')
    .option('--port <number>', "the page's TCP port (default: a free one)", portNumber)
    .option('--cafile <file>', "PEM certificates to trust, in place of Node's own")
    .addHelpText('after', HELP)
    .action((host, flags) => serveAction(host, flags));
}

interface Flags {
  port?: number;
  cafile?: string;
}

async function serveAction(name: string | undefined, { port, cafile }: Flags): Promise<void> {
  const interrupted = once(interruption(), 'abort');
  const host = name === undefined ? await sampleHost() : namedHost(name, cafile);
  try {
    if (cafile !== undefined && name === undefined) throw new InputError('--cafile is for TLS: name a host.');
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
