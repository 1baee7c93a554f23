import assert from 'node:assert';
import { spawn, type ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { GREENBAR, milliseconds, NodeProcess, SCRATCH, seconds, sideBySide, type Row } from './measure.js';

/** TRANSFER_MB is for a quick try. */
const MEGABYTES = Number(process.env.TRANSFER_MB ?? 50);

/** From the start of the program to its end: it signs on, sends the file to the sample host, and receives it again. */
async function roundTrip(port: number, megabytes: number, run: (script: string) => Promise<unknown>): Promise<number> {
  const file = randomBytes(megabytes * 1e6);
  writeFileSync(join(SCRATCH, 'sent'), file);
  rmSync(join(SCRATCH, 'received'), { force: true });
  const script = [
    `Connect(127.0.0.1:${port})`,
    'String("JOHN SMITH\\tBOSTN\\t963981\\tGREENBAR\\n")',
    'PF(6)',
    'Transfer(Direction=send,LocalFile=sent,HostFile=BENCH,Mode=binary)',
    'Wait(InputField)',
    'Transfer(Direction=receive,LocalFile=received,HostFile=BENCH,Mode=binary)',
    'Quit()',
  ];
  const time = await milliseconds(() => run(`${script.join('\n')}\n`));
  assert(readFileSync(join(SCRATCH, 'received')).equals(file), 'The file came back changed.');
  return time;
}

async function s3270(script: string): Promise<void> {
  const child: ChildProcess = spawn('s3270', { cwd: SCRATCH, stdio: ['pipe', 'ignore', 'inherit'] });
  child.stdin?.end(script);
  await once(child, 'close');
}

export async function transfer(): Promise<Row[]> {
  const host = new NodeProcess(GREENBAR, 'sample-host', '--port', '0');
  const port = await host.port();
  let peak = 0;
  const ours = async (script: string): Promise<void> => {
    const terminal = new NodeProcess(GREENBAR, 'terminal');
    terminal.child.stdin?.end(script);
    peak = await terminal.finish();
  };
  await roundTrip(port, MEGABYTES / 5, ours);
  const smallPeak = peak;
  const [time, theirs] = await sideBySide(
    3,
    () => roundTrip(port, MEGABYTES, ours),
    () => roundTrip(port, MEGABYTES, s3270),
  );
  host.child.kill();
  return [
    {
      work: `${MEGABYTES} MB to the sample host and back by IND$FILE, with \`greenbar terminal\``,
      measured: `${seconds(time)}, ${peak} MB (${smallPeak} MB for a fifth of the file)`,
      against: `s3270, ${seconds(theirs)}`,
      goal: 'no slower, in flat memory',
      met: time <= theirs && peak <= smallPeak * 1.5,
    },
  ];
}
