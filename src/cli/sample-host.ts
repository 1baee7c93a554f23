import { type Command } from 'commander';
import { once } from 'node:events';
import { EMPLOYEES, PASSWORD } from '../apps/sample-host/data.js';
import { startSampleHost } from '../apps/sample-host/server.js';
import { readPem } from '../net/dial.js';
import { interruption } from './interrupt.js';
import { portNumber } from './options.js';

export function addCommand(program: Command): void {
  program
    .command('sample-host')
    .description('serve a sample 3270 application on loopback, until interrupted')
    .option('--port <number>', 'the TCP port (default: a free one)', portNumber)
    .option('--start-tls <file>', 'require START-TLS, with the PEM certificate and private key in this file')
    .addHelpText('after', '\nExample:\n  greenbar sample-host --port 3270')
    .action((flags) => sampleHostAction(flags));
}

async function sampleHostAction({ port, startTls: file }: { port?: number; startTls?: string }): Promise<void> {
  const interrupted = once(interruption(), 'abort');
  const startTls =
    file === undefined ? undefined : { cert: readPem(file, 'CERTIFICATE'), key: readPem(file, 'PRIVATE KEY') };
  const host = await startSampleHost({ port, startTls });
  const [{ name, location, serial }] = EMPLOYEES;
  console.log(`The sample host is at ${host.address}`);
  console.log(
    `Sign on as ${name}, location ${location}, serial number ${serial}, password ${PASSWORD}. Ctrl-C stops it.`,
  );
  await interrupted;
  await host.close();
}
