import assert from 'node:assert';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { codePage, Dialect3270, MODEL, parseBytes } from '../../src/index.js';
import { Listener } from '../../src/net/listener.js';
import { record } from '../../src/net/telnet/encode.js';
import { Tn3270Host } from '../../src/net/tn3270/host.js';
import { GREENBAR, milliseconds, NodeProcess, seconds, sideBySide, type Row } from './measure.js';

const SCREENS = 20_000;
/** So many different screens are sent in turn. */
const BATCH = 100;
const PATIENCE_MS = 300_000;

const bytesOf = (notation: string): Uint8Array =>
  parseBytes(notation, new Dialect3270(MODEL['3278-2'], codePage()).sent);

/** Each row is a label and an input field, and all 1,920 positions are written. */
function rowsOf(screen: number, address: (row: number) => string): string {
  const row = (index: number): string =>
    `${address(index + 1)} SF(protected) '${`SCREEN ${screen} ROW ${index + 1}`.padEnd(39, '.')}' SF() '${'Input text '.repeat(4).slice(0, 39)}'`;
  return Array.from({ length: 24 }, (_, index) => row(index)).join(' ');
}

const batch = Buffer.concat(
  Array.from({ length: BATCH }, (_, screen) =>
    record(bytesOf(`EW WCC(restore) ${rowsOf(screen, (row) => `SBA(${row},1)`)}`)),
  ),
);
const lastScreen = bytesOf(`60 AT(1,1) ${rowsOf(BATCH - 1, () => '')}`);

/** From the first screen to the answer to a Read Buffer after the last. `start` starts the terminal. */
async function feed(count: number, start: () => NodeJS.WritableStream): Promise<number> {
  const listener = await Listener.open(PATIENCE_MS);
  const script = start();
  script.write(`Connect(${listener.address})\n`);
  const socket = await listener.accept();
  listener.close();
  const host = new Tn3270Host(socket, PATIENCE_MS);
  await host.negotiate();
  await host.send(bytesOf('EW WCC(restore)'));
  const time = await milliseconds(async () => {
    for (let sent = 0; sent < count; sent += BATCH) if (!socket.write(batch)) await once(socket, 'drain');
    await host.send(bytesOf('RB'));
  });
  assert.deepEqual([...host.records[0]], [...lastScreen]);
  script.end('Quit()\n');
  host.close();
  return time;
}

async function feedOurs(count: number): Promise<{ time: number; peak: number }> {
  const terminal = new NodeProcess(GREENBAR, 'terminal', '-model', '3278-2');
  const time = await feed(count, () => terminal.child.stdin as NodeJS.WritableStream);
  return { time, peak: await terminal.finish() };
}

export async function screens(): Promise<Row[]> {
  let peak = 0;
  const [ours, theirs] = await sideBySide(
    5,
    async () => {
      const result = await feedOurs(SCREENS);
      peak = result.peak;
      return result.time;
    },
    () => feed(SCREENS, () => spawn('s3270', ['-model', '3278-2'], { stdio: ['pipe', 'ignore', 'ignore'] }).stdin),
  );
  const tenfold = await feedOurs(SCREENS * 10);
  const rate = (time: number): string => `${Math.round((SCREENS / time) * 1000).toLocaleString('en')} screens/s`;
  return [
    {
      work: `\`greenbar terminal\` takes 20,000 screens of ${Math.round(batch.length / BATCH)} bytes`,
      measured: `${rate(ours)}: ${(theirs / ours).toFixed(1)} times`,
      against: `s3270, ${rate(theirs)}`,
      goal: '3 times its rate',
      met: theirs / ours >= 3,
    },
    {
      work: 'Ten times the screens',
      measured: `${seconds(tenfold.time)}, ${tenfold.peak} MB: ${(tenfold.time / ours).toFixed(1)} times`,
      against: `${seconds(ours)}, ${peak} MB`,
      goal: 'at most 12 times, in flat memory',
      met: tenfold.time <= ours * 12 && tenfold.peak <= peak * 1.5,
    },
  ];
}
