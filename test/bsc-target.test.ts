import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { Listener } from '../src/net/listener.js';
import type { StationSettings } from '../src/targets/bsc/settings.js';
import { createTarget } from '../src/targets/create.js';
import { GREENBAR, Sandbox } from './support.js';

const NODE = JSON.stringify(process.execPath);
const RJE = `${JSON.stringify(GREENBAR)} rje --type 3780`;
const REAL_TIME = { timeout: 300_000 };

async function freeAddress(): Promise<string> {
  const listener = await Listener.open(1);
  const { address } = listener;
  listener.close();
  return address;
}

test('bsc-listen: grades greenbar rje on the line alone, and skips the rest by name', REAL_TIME, async () => {
  const box = new Sandbox();
  const launch = `${NODE} ${RJE} --connect {host}:{port} --dir .`;
  const { status } = await box.greenbar(
    'run',
    'bundled:rje',
    '--target',
    'bsc-listen:0',
    '--launch',
    launch,
    '--strict',
  );
  const { totals, scenarios } = box.results('reports/bsc-listen');
  expect({ status, ...totals }).toMatchObject({ status: 0, fail: 0, error: 0 });
  expect(totals.pass).toBeGreaterThanOrEqual(40);
  expect(scenarios.filter(({ verdict, missing }) => verdict === 'skip' && !missing?.length)).toEqual([]);
});

test('bsc: with hooks, on the line wire, catches a station that counts TTD as a block', REAL_TIME, async () => {
  const box = new Sandbox();
  const receiver = pathToFileURL(join(PACKAGE_ROOT, 'dist/src/devices/rje/bsc/receiver.js'));
  box.write(
    'fault.mjs',
    `import { Receiver } from ${JSON.stringify(receiver)};
     const { take } = Receiver.prototype;
     Receiver.prototype.take = function (frame) {
       if (frame.kind === 'cancelled') this.due = this.due === 'ack1' ? 'ack0' : 'ack1';
       take.call(this, frame);
     };`,
  );
  box.write('spool/NOTES.TXT', 'mine');
  const settings = {
    target: `bsc:${await freeAddress()}`,
    launch: `${NODE} --import ./fault.mjs ${RJE} --wire {wire} --listen {host}:{port} --dir {folder} --console`,
    station: { wire: 'line', folder: 'spool', submit: { input: 'send {file}' }, capabilities: ['rje-strict'] },
  };
  box.write('greenbar.yaml', JSON.stringify(settings));
  const titles = [
    'A 3780 receives 512 bytes',
    'A deck of ASCII is sent',
    'A reply is framed',
    'TTD may come before the first block',
  ];
  const { status } = await box.greenbar('run', 'bundled:rje', '--name', `^(${titles.join('|')})$`);
  const verdicts = Object.fromEntries(box.results('reports/bsc').scenarios.map(({ name, verdict }) => [name, verdict]));
  expect(titles.map((title) => verdicts[title])).toEqual(['pass', 'pass', 'pass', 'fail']);
  expect(status).toBe(1);
  expect([box.read('spool/NOTES.TXT'), existsSync(box.path('spool/A.TXT'))]).toEqual(['mine', false]);
});

test('a hook that is a command gets the deck, and ends the run if it fails', async () => {
  const box = new Sandbox();
  box.write('hook.cjs', `console.error('no ' + require('fs').readFileSync(process.argv[2])); process.exit(3);`);
  const station = await Listener.open(10_000);
  const settings = { folder: box.path('a spool'), submit: `${NODE} hook.cjs {file}` };
  const target = await createTarget(`bsc:${station.address}`, {
    timeoutMs: 20_000,
    folder: box.folder,
    station: settings,
  });
  try {
    expect((await target.start()).capabilities).toEqual(['rje', 'rje-diskette', 'rje-submit']);
    const device = await target.open({ kind: 'rje', type: '3780', wire: 'hercules' });
    await device.diskette?.write('A.TXT', Buffer.from('DECK'));
    await expect(device.station?.send('file', 'A.TXT')).rejects.toThrow(/submit hook failed.*status 3.*no DECK/);
  } finally {
    await target.stop();
    station.close();
  }
});

test('a run that cannot be made says why, and loses no file', async () => {
  const box = new Sandbox();
  box.write('spool/print.txt', 'mine');
  const start = async (specifier: string, station: StationSettings = {}): Promise<unknown> => {
    const target = await createTarget(specifier, { timeoutMs: 20, station });
    return target.start().finally(() => target.stop());
  };
  await expect(start('bsc:3780')).rejects.toThrow('Write the target as bsc:HOST:PORT');
  await expect(start(`bsc:${await freeAddress()}`)).rejects.toThrow(/did not answer within 0.12 s/);
  await expect(start('bsc-listen:0')).rejects.toThrow(/did not call 127.0.0.1:\d+/);
  await expect(start('bsc-listen:0', { submit: 'x' })).rejects.toThrow('submit needs a folder');
  await expect(start('bsc-listen:0', { type: [2780, 3780] })).rejects.toThrow('{type}');
  await expect(start('bsc-listen:0', { folder: box.path('spool') })).rejects.toThrow('Move yours out of the way');
  expect(box.read('spool/print.txt')).toBe('mine');
});
