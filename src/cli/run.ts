import { InvalidArgumentError, Option, type Command } from 'commander';
import { TRACE_MODES } from '../targets/footage.js';
import { interruption } from './interrupt.js';
import { junitOption } from './options.js';
import { runOnce, type RunFlags } from './run/once.js';

const EXAMPLE = `
Targets:
  builtin                  the reference emulator
  listen:[ADDRESS:]PORT    any TN3270 emulator that you point at this port
  s3270[:COMMAND]          a program that speaks s3270's scripting protocol
  exec:COMMAND             an adapter in any language, for any device family
  browser:CONFIG.yaml      a web terminal
  pr3287[:COMMAND]         a printer like pr3287, over TN3270E (pr3287-tn3270: over plain TN3270)
  bsc:HOST:PORT            a 2780 or 3780 that listens on a socket (bsc-listen:PORT: one that calls)
  host:HOST:PORT           an application on a live host, through the reference terminal

Exit status: 0 all as expected; 1 a must failed (with --strict, a should too), the baseline is stale,
or the coverage is too low; 2 the run could not be made or trusted.

Example:
  greenbar run bundled:display --target s3270 --baseline known-failures.yaml --update-baseline`;

export function addCommand(program: Command): void {
  program
    .command('run')
    .description('run scenarios against an emulator and write the report')
    .argument(
      '[paths...]',
      'feature files, folders or FILE:LINE (default: those of greenbar.yaml, or the bundled suite)',
    )
    .option('--target <target>', 'the emulator to grade, from the list below (default: builtin)')
    .option(
      '--launch <command>',
      'with listen:, bsc: or bsc-listen:, start the emulator, and again when it ends; {host} and {port} are filled in',
    )
    .option('--tags <expression>', 'run only the scenarios that match, such as "not @needs:alarm"')
    .option('--out <folder>', 'where the report goes (default: reports/<target>)')
    .option('--baseline <file>', 'the known failures')
    .option('--update-baseline', 'rewrite the baseline to match this run')
    .option('--shard <i/n>', 'run the i-th of n equal parts')
    .option('--strict', 'let a failed should fail the run')
    .option('--timeout <seconds>', 'the longest wait for one answer from the target (default: 10)', seconds)
    .option('--config <file>', 'the settings (default: the nearest greenbar.yaml, here or above)')
    .option('--name <pattern>', 'run only the scenarios whose title has this regular expression')
    .option('--fail-fast', 'stop at the first scenario that fails the run')
    .option('--parallel <n>', 'run this many copies of the target at once', between(1, 64))
    .addOption(
      new Option('--trace <when>', "which of an application's scenarios get a film strip (default: failures)").choices(
        TRACE_MODES,
      ),
    )
    .option('--retry <n>', "try an application's failed scenario again, up to n times", between(0, 100))
    .option('--min-coverage <percent>', 'fail the run if its coverage is under this', percentage)
    .option('--verbose', 'print every failure, however many lines that takes')
    .addOption(junitOption())
    .option('--watch', 'run again whenever a feature, step, setting or file of the target changes')
    .addHelpText('after', EXAMPLE)
    .action((paths, flags) => runAction(paths, flags));
}

function between(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

function percentage(text: string): number {
  if (/^\d+(\.\d+)?%?$/.test(text) && parseFloat(text) <= 100) return parseFloat(text);
  throw new InvalidArgumentError('Give a percentage from 0 to 100.');
}

function seconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new InvalidArgumentError('Give a number of seconds above 0, up to 86400.');
}

async function runAction(paths: string[], flags: RunFlags): Promise<void> {
  const signal = interruption();
  if (!flags.watch) return void (process.exitCode = await runOnce(paths, flags, signal));
  const { watch } = await import('./run/watch.js');
  await watch(paths, flags, signal);
}
