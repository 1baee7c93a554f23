import type { Command } from 'commander';
import { once } from 'node:events';
import { addAbortSignal } from 'node:stream';
import { readCommandLine } from '../apps/terminal/command-line.js';
import { readHostName } from '../apps/terminal/host-name.js';
import { answer, linesOf, logOn } from '../apps/terminal/interpreter.js';
import { Script } from '../apps/terminal/script.js';
import { heedingCancel } from '../apps/terminal/transfer.js';
import { InputError } from '../base/input-error.js';
import { VERSION } from '../base/package.js';

const HELP = `
Options are s3270's:
  -model M              3278-2 to 3279-5, with or without -E (default: 3279-4-E)
  -codepage CP          such as cp273 or german (default: cp037)
  -oversize COLSxROWS   a larger alternate screen
  -utf8                 accepted; text is always UTF-8
  -set NAME, -clear NAME, -xrm '*NAME: VALUE'
                        change a setting, such as numericLock or aidWait
  -connecttimeout S     give up on a host that has not written by then
  -cafile FILE, -accepthostname NAME, -noverifycert, -certfile FILE, -keyfile FILE
                        for TLS: L: before the host, or a host's offer of START-TLS
  -trace, -tracefile FILE
                        record both directions, for greenbar decode
  -scriptport [ADDRESS:]PORT, -scriptportonce
                        take actions on a socket too; exit when its first script hangs up

Actions come from standard input, one line at a time. Each line is answered with any
"data:" lines, a status line, and "ok" or "error".

Example:
  printf 'Wait(InputField)\\nAscii()\\n' | greenbar terminal -model 3279-2 127.0.0.1:3270`;

export function addCommand(program: Command): void {
  program
    .command('terminal')
    .description("run the reference 3270 under a script, in s3270's protocol")
    .usage('[options] [[L:][LU@]HOST[:PORT] | FILE.s3270]')
    .argument('[args...]')
    // Commander has no long options with one hyphen.
    .allowUnknownOption()
    .addHelpText('after', HELP)
    .action((args: string[]) => terminalAction(args));
}

const warn = (message: string): void => console.error(message);

async function terminalAction(args: string[]): Promise<void> {
  if (args.includes('-v') || args.includes('--version')) return console.log(`greenbar v${VERSION}`);
  const { settings, host } = readCommandLine(args, warn);
  // A bad name is bad usage; a host that cannot be reached is not.
  if (host) readHostName(host, settings);
  const script = new Script(settings, warn);
  let open = (): void => {};
  const ready = new Promise<void>((resolve) => (open = resolve));
  if (settings.scriptPort) await (await import('../apps/terminal/script-port.js')).openScriptPort(script, ready);
  try {
    if (host) await logOn(script, host);
    open();
    await answerStandardInput(script);
    if (settings.scriptPort && !script.finished.aborted) await once(script.finished, 'abort');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    warn(error.message);
    process.exitCode = 1;
  } finally {
    script.finish();
  }
}

async function answerStandardInput(script: Script): Promise<void> {
  const { finished } = script;
  try {
    const lines = linesOf(addAbortSignal(finished, process.stdin.setEncoding('utf8')));
    for await (const line of heedingCancel(script, lines)) {
      process.stdout.write(await answer(script, line));
      if (finished.aborted || !process.stdout.writable) break;
    }
  } catch (error) {
    // A script on the port has ended the program.
    if (!finished.aborted) throw error;
  }
}
