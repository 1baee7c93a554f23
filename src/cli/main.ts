import { Command, CommanderError } from 'commander';
import { InputError } from '../base/input-error.js';
import { VERSION } from '../base/package.js';
import { StartError } from '../targets/target.js';
import { guardStandardOutput } from './standard-output.js';

const COMMANDS: Record<string, () => Promise<{ addCommand(program: Command): void }>> = {
  run: () => import('./run.js'),
  report: () => import('./report.js'),
  init: () => import('./init.js'),
  check: () => import('./check.js'),
  steps: () => import('./steps.js'),
  tables: () => import('./tables.js'),
  terminal: () => import('./terminal.js'),
  rje: () => import('./rje.js'),
  'sample-host': () => import('./sample-host.js'),
  adapter: () => import('./adapter.js'),
  serve: () => import('./serve.js'),
  decode: () => import('./decode.js'),
  record: () => import('./record.js'),
};

const program = new Command('greenbar')
  .description("Grades emulators of IBM's classic terminals against the manuals.")
  .version(VERSION)
  .enablePositionalOptions()
  .exitOverride();

// Only the command that was asked for is loaded, so that none pays for another's start-up. The help needs them all.
const [asked] = process.argv.slice(2);
for (const name of Object.hasOwn(COMMANDS, asked) ? [asked] : Object.keys(COMMANDS)) {
  (await COMMANDS[name]()).addCommand(program);
}

guardStandardOutput();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof InputError || error instanceof StartError) console.error(error.message);
  else if (!(error instanceof CommanderError)) console.error(error);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : 2;
}
