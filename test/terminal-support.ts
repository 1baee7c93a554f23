import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { createServer as createTlsServer, type TlsOptions } from 'node:tls';
import { onTestFinished } from 'vitest';
import { readCommandLine } from '../src/apps/terminal/command-line.js';
import { answer } from '../src/apps/terminal/interpreter.js';
import { Script } from '../src/apps/terminal/script.js';
import { MODEL } from '../src/devices/3270/datastream/models.js';
import { Dialect3270 } from '../src/devices/3270/notation/dialect.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { parseBytes } from '../src/devices/shared/notation/notation.js';
import { HostConnection, type HostOptions } from '../src/net/tn3270/host-connection.js';
import { GREENBAR } from './support.js';

export const TERMINAL = [process.execPath, GREENBAR, 'terminal'];

export const bytes = (notation: string) => parseBytes(notation, new Dialect3270(MODEL['3279-2'], codePage()).sent);

/** A server on loopback, until the test ends. Gives its address. */
export async function serve(accept: (socket: Socket) => void, tls?: TlsOptions) {
  const server: Server = tls ? createTlsServer(tls, accept) : createServer({ noDelay: true }, accept);
  server.on('connection', (socket) => socket.on('error', () => socket.destroy()));
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** A host that shows `screen`, and unlocks the keyboard after each key. It ignores PA1, and hangs up at PF3. */
export async function application(screen: string, options: HostOptions & { tls?: TlsOptions } = {}) {
  const heard: string[] = [];
  const address = await serve((socket) => {
    const host: HostConnection = new HostConnection(
      socket,
      {
        ready: () => {
          heard.push(`${host.terminalType} ${host.luName}`);
          host.send(bytes(screen));
        },
        record: (data) => {
          heard.push(toHex(data));
          if (data[0] === 0xf3) host.close();
          else if (data[0] !== 0x6c) host.send(bytes(`W WCC(restore) SBA(24,1) '${heard.length}'`));
        },
        command: (name) => heard.push(name),
        close: () => {},
      },
      options,
    );
  }, options.tls);
  return { address, heard };
}

/** Gives a whole script to a program at once. Each answer is its lines, with the time taken off the status line. */
export async function runScript([file, ...args]: string[], script: string[]) {
  const child = spawn(file, args);
  onTestFinished(() => void child.kill());
  let [stdout, stderr] = ['', ''];
  child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
  child.stdin.on('error', () => {}).end(script.map((line) => `${line}\n`).join(''));
  const [status] = await once(child, 'close');
  const answers = (stdout.match(/.*?^(ok|error)\n/gms) ?? []).map((answer) =>
    answer
      .replace(/ 0x0 \d+\.\d{3}$/m, '')
      .trimEnd()
      .split('\n'),
  );
  return { status: status as number, stderr, answers };
}

/** `greenbar terminal` in this process. `ask` gives a line's data with "|" between, after "error: " if it failed. */
export function inProcess(flags: string[]) {
  const script = new Script(readCommandLine(flags, () => {}).settings, () => {});
  onTestFinished(() => script.finish());
  const ask = async (line: string): Promise<string> => {
    const lines = (await answer(script, line)).trimEnd().split('\n');
    const data = lines.slice(0, -2).map((each) => each.slice('data: '.length));
    return (lines.at(-1) === 'ok' ? '' : 'error: ') + data.join('|');
  };
  return { script, ask };
}
