import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { Duplex } from 'node:stream';
import { expect, it } from 'vitest';
import { MODEL } from '../../src/devices/3270/datastream/models.js';
import { Display } from '../../src/devices/3270/display/display.js';
import { Dialect3270 } from '../../src/devices/3270/notation/dialect.js';
import { codePage } from '../../src/devices/shared/code-page.js';
import { fromHex } from '../../src/devices/shared/hex.js';
import { expectText } from '../../src/harness/runner/mismatch.js';
import { outcomeOf } from '../../src/harness/runner/outcome.js';
import { World } from '../../src/harness/runner/world.js';
import { pipe } from '../../src/net/pipe.js';
import { RawHost } from '../../src/net/telnet/raw-host.js';
import { Tn3270Host } from '../../src/net/tn3270/host.js';
import { Tn3270Terminal } from '../../src/net/tn3270/terminal.js';
import { Link } from '../../src/targets/listen/link.js';
import { ListeningPort } from '../../src/targets/listen/port.js';
import { Spool } from '../../src/targets/pr3287/spool.js';
import type { Target } from '../../src/targets/target.js';

const MEGABYTE = 1 << 20;
const PATIENCE_MS = 60_000;
const repeated = (hex: string, times: number) => Buffer.alloc((hex.length / 2) * times, hex, 'hex');
const display = () => new Display({ model: '3278-2' });

async function joined(tn3270e = false) {
  const [hostEnd, terminalEnd] = pipe();
  new Tn3270Terminal(display(), terminalEnd);
  const host = new Tn3270Host(hostEnd, PATIENCE_MS, { tn3270e });
  await host.negotiate();
  return { host, terminalEnd };
}

it('a host holds 10,000 records at a time, and no more', async () => {
  const { host, terminalEnd } = await joined();
  for (let turn = 0; turn < 2; turn++) {
    terminalEnd.write(repeated('6CFFEF', 10_000));
    expect(await host.receive()).toHaveLength(10_000);
  }
  terminalEnd.write(repeated('6CFFEF', 50_000));
  await expect(host.receive()).rejects.toThrow('flooded the host with over 10000 records');
  expect(host.records).toHaveLength(10_000);
});

it('a host counts TN3270E messages too', async () => {
  const { host, terminalEnd } = await joined(true);
  terminalEnd.write(repeated('020000000000FFEF', 10_001));
  await expect(host.barrier()).rejects.toThrow('over 10000 records');
});

it('a host holds 2 MB of records at a time, and no more', async () => {
  const { host, terminalEnd } = await joined();
  const send = (count: number) => {
    for (let each = 0; each < count; each++)
      terminalEnd.write(Buffer.concat([Buffer.alloc(MEGABYTE), fromHex('FFEF')]));
    return host.receive();
  };
  for (let turn = 0; turn < 2; turn++) expect(await send(2)).toHaveLength(2);
  await expect(send(3)).rejects.toThrow('flooded the host with over 2097152 bytes');
});

it.each([
  ['commands', repeated('FFF4', 10_001), 'over 10000 records'],
  ['bytes that make no command or record', repeated('FF01', MEGABYTE + 1), 'over 2097152 bytes'],
])('a raw host hangs up on a flood of %s', async (_, bytes, message) => {
  const [hostEnd, terminalEnd] = pipe();
  const host = new RawHost(hostEnd, PATIENCE_MS, async () => {});
  terminalEnd.write(bytes);
  await expect(host.receive()).rejects.toThrow(message);
  expect(hostEnd.destroyed).toBe(true);
});

it('the listen target takes 100 records unasked', async () => {
  const [hostEnd, terminalEnd] = pipe();
  new Tn3270Terminal(display(), terminalEnd, { tn3270e: false });
  const link = new Link(hostEnd, PATIENCE_MS);
  await link.negotiate();
  terminalEnd.write(repeated('6CFFEF', 101));
  await expect(link.exchange()).rejects.toThrow('over 100 records unasked');
});

it('a terminal hangs up on a host that never reads', () => {
  const socket = new Duplex({ read: () => {}, write: () => {} });
  const terminal = new Tn3270Terminal(display(), socket);
  terminal.connection.send('nvt-data', Buffer.alloc(16 * MEGABYTE));
  expect(terminal.fault).toBeUndefined();
  terminal.connection.send('nvt-data', Buffer.alloc(1));
  expect(terminal.fault).toBe('The host left over 16777216 bytes unread.');
});

it('the listen target keeps 16 callers waiting, and hangs up on the next', async ({ onTestFinished }) => {
  const listening = new ListeningPort('0');
  onTestFinished(() => listening.close());
  await listening.open();
  const [host, port] = listening.place.split(':');
  const call = () => connect({ host, port: Number(port) }).on('error', () => {});
  for (let caller = 0; caller < 16; caller++) {
    call();
    expect(await listening.next(performance.now() + PATIENCE_MS)).toBeDefined();
  }
  await once(call().resume(), 'close');
  expect(await listening.next(0)).toBeUndefined();
});

it('a printer may print 1 MB in a scenario', async ({ onTestFinished }) => {
  const spool = new Spool();
  onTestFinished(() => spool.remove());
  writeFileSync(spool.env.GREENBAR_PAPER, 'A'.repeat(MEGABYTE));
  expect((await spool.read()).length).toBe(MEGABYTE);
  writeFileSync(spool.env.GREENBAR_PAPER, 'A', { flag: 'a' });
  await expect(spool.read()).rejects.toThrow('over 1048576 bytes');
});

async function opened() {
  const world = new World({ open: async () => ({ close: async () => {} }) } as unknown as Target, new Set(['display']));
  await world.open(
    { kind: 'display', model: '3278-2', numericLock: true },
    new Dialect3270(MODEL['3278-2'], codePage()),
  );
  return world;
}

it('a scenario holds 10,000 records that no step has taken, and remembers the last 500', async () => {
  const world = await opened();
  world.accept([...Array(9_999).fill(fromHex('6C')), fromHex('6E')]);
  expect(() => world.accept([fromHex('6C')])).toThrow('over 10000 records');
  const { exchange } = await world.evidence();
  expect([exchange.length, exchange.at(-1)?.hex]).toEqual([500, '6E']);
});

it('a scenario holds 2 MB that no step has taken, and remembers only whole entries', async () => {
  const world = await opened();
  for (const length of [20_000, 20_001, MEGABYTE]) world.accept([Buffer.alloc(length, '7D', 'hex')]);
  expect(() => world.accept([new Uint8Array(MEGABYTE)])).toThrow('over 2097152 bytes');
  const [kept, noted, ...others] = (await world.evidence()).exchange;
  expect([kept.hex?.length, noted.text, others]).toEqual([40_002, '(1048576 bytes, too long to keep)', []]);
});

it('a failure keeps the start of a huge answer', async () => {
  const error = await (async () => expectText('Wrong.', 'AB', 'A'.repeat(MEGABYTE)))().catch((each) => each);
  const outcome = await outcomeOf(error, undefined, () => ({ exchange: [] }));
  expect(outcome).toMatchObject({ verdict: 'fail', failure: { comparison: { actual: `${'A'.repeat(32_769)}…` } } });
});
