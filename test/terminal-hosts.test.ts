// `greenbar terminal` on hosts that send what GA23-0059 allows, and more.
import { expect, onTestFinished, test, vi } from 'vitest';
import { readCommandLine } from '../src/apps/terminal/command-line.js';
import { Script } from '../src/apps/terminal/script.js';
import { toHex } from '../src/devices/shared/hex.js';
import { HostConnection } from '../src/net/tn3270/host-connection.js';
import { bytes, inProcess, serve } from './terminal-support.js';

const QUERY = '0005 01FF02';

/** A host that sends `first`, and then only what it is told to. `heard` has each record, but only the AID of replies. */
async function scriptedHost(first: string) {
  const heard: string[] = [];
  let host: HostConnection;
  const send = (notation: string) => host.send(bytes(notation));
  const address = await serve((socket) => {
    const record = (data: Uint8Array) => void heard.push(toHex(data[0] === 0x88 ? data.subarray(0, 1) : data));
    host = new HostConnection(socket, { ready: () => send(first), record, command: () => {}, close: () => {} }, {});
  });
  const hears = (...records: string[]) => vi.waitFor(() => expect(heard).toEqual(records), 10_000);
  return { address, send, hears };
}

async function connected(first: string) {
  const [host, terminal] = [await scriptedHost(first), inProcess([])];
  expect(await terminal.ask(`Connect(${host.address})`)).toBe('');
  return { ...host, ...terminal };
}

test.each([
  ['28 427F', 'ABCD '],
  ['29 01 43F1', 'AB CD'],
  ['2C 01 427F', 'ABCD '],
])('keeps the screen after %s, and says so', async (order, row) => {
  const { address } = await scriptedHost(`F5 C3 'AB' ${order} 'CD'`);
  const warnings: string[] = [];
  const script = new Script(readCommandLine([], () => {}).settings, (text) => warnings.push(text));
  onTestFinished(() => script.finish());
  await script.connect(address);
  expect(script.display.image().rows[0].slice(0, 5)).toBe(row);
  expect(warnings).toEqual([expect.stringContaining('passed over')]);
});

test('Connect() returns at a first record that writes and then asks', async () => {
  const { ask, script } = await connected(`F3 0008 4000 F5C2 'HI' ${QUERY}`);
  expect(await ask('Ascii(0,0,2)')).toBe('HI');
  expect(script.status()).toMatch(/^L /);
});

test('Enter() waits past a restore that comes with a query, until the next write', async () => {
  const { ask, send, hears } = await connected('F5 C3');
  const returned = vi.fn();
  const enter = ask('Enter()').then(returned);
  await hears('7D4040');
  send(`F3 0006 4000 F1C3 ${QUERY}`);
  await hears('7D4040', '88');
  expect(returned).not.toHaveBeenCalled();
  send("F5 C3 'NEXT'");
  await enter;
  expect(await ask('Ascii(0,0,4)')).toBe('NEXT');
});

test('Enter() after a query goes out at the acknowledgment, and waits for its answer', async () => {
  const { ask, send, hears } = await connected(`F3 0006 4000 F5C2 ${QUERY}`);
  const returned = vi.fn();
  const enter = ask('Enter()').then(returned);
  send('F6');
  await hears('88', '88');
  send('F1 C2');
  await hears('88', '88', '7D4040');
  expect(returned).not.toHaveBeenCalled();
  send('F1 C2');
  await enter;
});

test.each(['Enter()', 'MoveCursor(5,5)'])(
  '%s is refused in a mandatory-fill field that is not full',
  async (action) => {
    const { ask, script } = await connected('F5 C3 29 02 C040 C104 IC SBA(1,7) SF(protected)');
    await ask('String("AB")');
    await ask(action);
    expect(script.display.keyboard.inhibits.shown).toBe('mandatory-fill');
  },
);

test('Tab() sends a trigger field, and the Enter() behind it waits its turn', async () => {
  const { ask, send, hears } = await connected('F5 C3 29 02 C040 C101 IC SBA(1,7) SF(protected)');
  await ask('String("AB")');
  await ask('Tab()');
  const returned = vi.fn();
  const enter = ask('Enter()').then(returned);
  await hears('7F40C31140C1C1C2');
  send('F1 C2');
  await hears('7F40C31140C1C1C2', '7D40C11140C1C1C2');
  expect(returned).not.toHaveBeenCalled();
  send('F1 C2');
  await enter;
});
