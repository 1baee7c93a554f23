import { Option, type Command } from 'commander';
import { createInterface } from 'node:readline';
import { JobRun, type Job } from '../apps/rje/job-run.js';
import { StandardStreams } from '../apps/rje/standard-streams.js';
import { InputError } from '../base/input-error.js';
import { causeOf } from '../base/read.js';
import { WIRES } from '../generated/bsc/wires.js';
import { STATIONS } from '../generated/rje/stations.js';
import { answering, dialling, type Address, type Modem } from '../net/bsc/modem.js';
import { interruption } from './interrupt.js';
import { hostAndPort } from './options.js';

const EXAMPLE = `
The folder is the station's diskette. It may hold a configuration, C3780.TXT, and a signon card, S3780.TXT (or 2780).
What the host sends goes into PRINT.TXT and PUNCH.TXT there, until the line is disconnected.

Exit status: 0 every block was acknowledged; 1 a transfer or a console line failed;
2 bad usage or a bad file, and nothing was sent.

Example:
  greenbar rje --type 3780 --connect 127.0.0.1:3780 --dir station --send job.jcl   # until Ctrl-C`;

const names = (rows: readonly { name: string }[]): string[] => rows.map(({ name }) => name);

export function addCommand(program: Command): void {
  program
    .command('rje')
    .description('be a 2780 or 3780 remote job entry station on a BSC line over TCP')
    .addOption(new Option('--type <type>', 'the station').choices(names(STATIONS)).makeOptionMandatory())
    .addOption(new Option('--connect <host:port>', 'call the host').argParser(hostAndPort).conflicts('listen'))
    .option('--listen <host:port>', "wait for the host's call", hostAndPort)
    .requiredOption('--dir <folder>', 'the diskette')
    .option('--send <file>', 'a file to send; FILE/T is transparent (repeatable)', (file, files: string[] = []) => [
      ...files,
      file,
    ])
    .option('--commands <file>', 'a command file, carried out after any --send')
    .option('--strict', 'text is ASCII, as in the manual: refuse any other deck, and write ? for any other character')
    .option('--console', "take the operator's commands from standard input; help lists them")
    .addOption(
      new Option('--wire <wire>', 'line has SYN, PAD and CRC; hercules has none')
        .choices(names(WIRES))
        .default('hercules'),
    )
    .addHelpText('after', EXAMPLE)
    .action((flags) => rjeAction(flags));
}

type Flags = Omit<Job, 'send'> & { send?: string[]; connect?: Address; listen?: Address; console?: boolean };

async function rjeAction({ connect, listen, send = [], console: attended, ...job }: Flags): Promise<void> {
  const address = connect ?? listen;
  if (!address) throw new InputError('Give --connect HOST:PORT or --listen HOST:PORT.');
  if (connect?.port === 0) throw new InputError('Give --connect a port from 1 to 65535.');
  // A bar would overwrite what the operator is typing.
  const operator = new StandardStreams(process.stderr.isTTY && !attended);
  const run = new JobRun({ ...job, send }, operator);
  const modem = connect ? dialling(address) : await listenOn(address);
  const keyboard = attended ? createInterface(process.stdin).on('line', (line) => run.enter(line)) : undefined;
  if (keyboard && process.stdin.isTTY) operator.say('Type help for the commands.');
  try {
    process.exitCode = (await run.run(modem, interruption())) ? 0 : 1;
  } finally {
    operator.clear();
    modem.close();
    if (keyboard) process.stdin.destroy();
  }
}

async function listenOn(address: Address): Promise<Modem> {
  try {
    return await answering(address);
  } catch (error) {
    throw new InputError(`Cannot listen on ${address.host}:${address.port}: ${causeOf(error)}.`);
  }
}
