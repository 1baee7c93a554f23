// Follows one page of the manual as a reader would. docs/contributing/testing.md has the conventions.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { endTree, HAS_GROUPS } from '../../src/base/process-tree.js';

const BLOCK = /^( *)```(\w+)(?: file=(\S+))?\n([^]*?)^\1```/gm;
const PORT = /(?<=127\.0\.0\.1:|listen:|--port |--listen )(3270|3271|3780|8270)\b/g;
const SERVER = /(&|# until Ctrl-C)\s*(#.*)?$|greenbar (serve|sample-host|record --connect)\b/;
const MOST_MS = 300_000;

/** The longest that a server which prints nothing is watched for an early end. */
const QUIET_MS = 8000;

async function freePort(): Promise<string> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  server.close();
  return String(port);
}

/** Gives how many commands it ran. Throws at the first that does not end as the page says. */
export async function followPage(markdown: string, folder: string): Promise<number> {
  const ports = new Map<string, string>();
  for (const port of new Set(markdown.match(PORT))) ports.set(port, await freePort());
  const started: ChildProcess[] = [];
  try {
    for (const [, , language, file, text] of markdown
      .replace(PORT, (port) => ports.get(port) ?? port)
      .matchAll(BLOCK)) {
      if (file) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), text);
      }
      // The trial has done the installing, and a clone's own scripts are what CI is running.
      const commands = language === 'sh' ? text.split('\n').filter((line) => !/^\s*(#|npm |$)/.test(line)) : [];
      for (const command of commands) await run(command, folder, started);
    }
    return started.length;
  } finally {
    started.forEach(endTree);
  }
}

async function run(command: string, cwd: string, started: ChildProcess[]): Promise<void> {
  const child = spawn('bash', ['-o', 'pipefail', '-c', command.replace(/&\s*(#.*)?$/, '')], {
    cwd,
    detached: HAS_GROUPS,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: MOST_MS,
    env: { ...process.env, PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH },
  });
  started.push(child);
  let output = '';
  const streams = [child.stdout, child.stderr].map((stream) => stream.on('data', (text) => (output += text)));
  const ended = once(child, 'close').then(([status]) => status as number | null);
  if (SERVER.test(command)) {
    // One that cannot start prints its complaint and ends, so it is given a moment to do that.
    const pause = (ms: number): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, ms, undefined));
    const spoken = Promise.race([...streams.map((stream) => once(stream, 'data')), pause(QUIET_MS)]);
    if (!(await Promise.race([ended, spoken.then(() => pause(1000))]))) return;
  }
  const [status, expected] = [await ended, Number(/# exits (\d)/.exec(command)?.[1] ?? 0)];
  if (status !== expected) throw new Error(`${command}\nexited ${status}, not ${expected}:\n${output.slice(-2000)}`);
}
