// Options that several commands share.
import { InvalidArgumentError, Option, type Command } from 'commander';
import { hostAndPortIn, portIn } from '../net/address.js';

export function portNumber(text: string): number {
  return portIn(text) ?? refuse('Give a port from 0 to 65535.');
}

export function hostAndPort(text: string): { host: string; port: number } {
  return hostAndPortIn(text) ?? refuse('Give HOST:PORT, such as 127.0.0.1:3270, with a port up to 65535.');
}

export function refuse(advice: string): never {
  throw new InvalidArgumentError(advice);
}

export function junitOption(): Option {
  const description = "strict leaves out of junit.xml the attributes that Jenkins' and Surefire's schemas refuse";
  return new Option('--junit <form>', description).choices(['full', 'strict']);
}

export function addDeviceOptions(command: Command): Command {
  return command
    .option('--model <model>', "the display, such as 3278-2 (default: the recording's, or 3279-4)")
    .option('--code-page <page>', "such as 273 (default: the trace's, or 037)")
    .option('--oversize <size>', "COLUMNSxROWS (default: the recording's)");
}
