import { type Command } from 'commander';
import { asTrace } from '../apps/decode/as-trace.js';
import { readInput } from '../apps/decode/input.js';
import { recordedDeviceOf } from '../apps/decode/recorded-device.js';
import type { Trace } from '../apps/decode/trace.js';
import { featureOf, type RecordOptions } from '../apps/record/feature.js';
import { proxy } from '../apps/record/proxy.js';
import { InputError } from '../base/input-error.js';
import { portIn } from '../net/address.js';
import type { Destination } from '../net/dial.js';
import { interruption } from './interrupt.js';
import { addDeviceOptions, hostAndPort, refuse } from './options.js';
import { checkOutput, writeOutput } from './output-file.js';
import { tellShortfall } from './shortfall.js';

const EXAMPLE = `
Whatever a non-display field held is replaced by asterisks, there and wherever it comes up again.
With --application it becomes "the secret NAME", and the host is that of greenbar.yaml unless another is given.

Examples:
  greenbar record session.trc --out features/sign-on.feature
  greenbar record --connect 127.0.0.1:3270 --listen 3271 --out features/sign-on.feature`;

export function addCommand(program: Command): void {
  const command = program
    .command('record')
    .description('turn an x3270 trace, a packet capture or a live session, into a feature')
    .argument('[trace]', 'the trace, capture or dump, or - for standard input')
    .option('--application', 'write a test that runs against the live host, not one for emulators')
    .option('--connect <host:port>', 'record a live session with this host, as a proxy', hostAndPort)
    .option('--listen <port>', 'the port on 127.0.0.1 for your terminal (default: a free one)', port)
    .option('--tls', 'use TLS to the host, and verify it')
    .option('--out <file>', 'where the feature goes (default: standard output)')
    .option('--force', 'replace that file if it exists')
    .option('--name <title>', "the feature's title");
  addDeviceOptions(command)
    .addHelpText('after', EXAMPLE)
    .action((trace, flags) => recordAction(trace, flags));
}

function port(text: string): number {
  const number = portIn(text.replace(/^(127\.0\.0\.1|localhost):/, ''));
  return number ?? refuse('Give a port up to 65535. The proxy listens on 127.0.0.1 only.');
}

interface RecordFlags extends RecordOptions {
  connect?: Destination;
  listen?: number;
  tls?: boolean;
  out?: string;
  force?: boolean;
}

async function recordAction(file: string | undefined, given: RecordFlags): Promise<void> {
  const flags =
    given.application && file === undefined && !given.connect ? { ...(await hostOfSettings()), ...given } : given;
  const { connect, out, force } = flags;
  if ((file === undefined) === (connect === undefined)) {
    throw new InputError('Give either a trace file or --connect HOST:PORT. --help has examples.');
  }
  if (!connect && (flags.listen !== undefined || flags.tls))
    throw new InputError('--listen and --tls go with --connect.');
  // A live session cannot be had again, so every mistake is found first.
  recordedDeviceOf(flags);
  if (out) checkOutput(out, force);
  const { trace, name, hostHungUp } = connect ? await recordLive(connect, flags) : await traceIn(file as string);
  const { feature, notes } = featureOf(trace, name, { ...flags, hostHungUp });
  for (const note of new Set(notes)) console.error(note);
  if (!out) return void process.stdout.write(feature);
  try {
    writeOutput(out, feature, force);
  } catch (error) {
    if (connect) process.stdout.write(feature);
    throw error;
  }
}

/** Empty if the settings name no live host. */
async function hostOfSettings(): Promise<RecordFlags> {
  const { readSettings } = await import('../harness/suite/settings.js');
  const { destinationOf } = await import('../client/connect.js');
  const { target = '', host = {} } = readSettings();
  return target.startsWith('host:')
    ? { connect: destinationOf(target.slice('host:'.length), host), codePage: host.codePage }
    : {};
}

interface Source extends Pick<RecordOptions, 'hostHungUp'> {
  trace: Trace;
  name: string;
}

async function traceIn(file: string): Promise<Source> {
  const input = await readInput(file);
  tellShortfall(input);
  return { trace: asTrace(input), name: input.name as string };
}

async function recordLive(host: Destination, flags: RecordFlags): Promise<Source> {
  let hostHungUp = false;
  const reads = await proxy({
    host: { ...host, tls: host.tls ?? (flags.tls ? {} : undefined) },
    port: flags.listen ?? 0,
    signal: interruption(),
    tell: console.error,
    onHangUp: (end) => (hostHungUp = end === 'host'),
  });
  return { trace: { connections: [reads], codePages: [] }, name: `${host.host}:${host.port}`, hostHungUp };
}
