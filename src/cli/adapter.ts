import type { Command } from 'commander';
import { BuiltinTarget } from '../targets/builtin/builtin.js';
import { serveAdapter } from '../targets/exec/server.js';

export function addCommand(program: Command): void {
  program
    .command('adapter')
    .description('serve the reference emulator as JSON lines on standard input and output')
    .addHelpText('after', '\nExample:\n  greenbar run bundled:panels --target "exec:greenbar adapter"')
    .action(() => adapterAction());
}

async function adapterAction(): Promise<void> {
  // Nobody is left to answer.
  process.stdout.on('error', () => process.exit());
  await serveAdapter(new BuiltinTarget(), process.stdin, process.stdout);
}
