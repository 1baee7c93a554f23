import fc from 'fast-check';
import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { Display } from '../../devices/3270/display/display.js';
import { fromHex, toHex } from '../../devices/shared/hex.js';
import { TN3270E_REASONS } from '../../generated/telnet/tn3270e-reasons.js';
import { pipe } from '../pipe.js';
import type { HostOptions } from './host-connection.js';
import { Tn3270Host } from './host.js';
import type { TerminalOptions } from './identity.js';
import { Tn3270Terminal } from './terminal.js';
import { responseOf } from './tn3270e.js';

async function joined(hostOptions: HostOptions, options: TerminalOptions = {}) {
  const [hostEnd, terminalEnd] = pipe();
  const terminal = new Tn3270Terminal(new Display({ model: '3279-2' }), terminalEnd, options);
  const host = new Tn3270Host(hostEnd, 5000, hostOptions);
  await host.negotiate();
  await host.barrier();
  return { host, hostEnd, terminal, rows: () => terminal.display.image().rows.map((row) => row.trimEnd()) };
}

const ALL = { tn3270e: true, functions: ['bind-image', 'responses', 'sysreq'] } as const;
const onlyT2: HostOptions['assign'] = ({ name }) => (name === 'T2' ? { name } : { reject: 'device-in-use' });

it('gets the first LU that the host grants, and the functions that both have', async () => {
  const options = { tn3270e: true, functions: ['responses', 'data-stream-ctl'], assign: onlyT2 } as const;
  const { host, terminal } = await joined(options, { luNames: ['T1', 'T2'] });
  for (const end of [host.connection, terminal.connection]) {
    expect(end).toMatchObject({ luName: 'T2', functions: ['responses'] });
  }
  await host.send(fromHex('F5C3'), 'always-response');
  await host.send(fromHex('99'), 'error-response');
  expect(host.messages.map((message) => [message.sequence, responseOf(message)])).toEqual([
    [0, 'device-end'],
    [1, 'command-reject'],
  ]);
});

it('is served plain TN3270, with its LU, when it refuses TN3270E', async () => {
  const { host } = await joined({ tn3270e: true, assign: onlyT2 }, { tn3270e: false, luNames: ['T2'] });
  expect(host.connection).toMatchObject({ terminalType: 'IBM-3279-2-E', luName: 'T2', functions: undefined });
});

it('is dropped by a host that refuses its LU in both protocols', async () => {
  await expect(joined({ tn3270e: true, assign: onlyT2 }, { luNames: ['T1'] })).rejects.toThrow('DEVICE-IN-USE');
});

it.each(TN3270E_REASONS)('names the reason $name when the host then hangs up', async ({ name, code }) => {
  const [hostEnd, terminalEnd] = pipe();
  const terminal = new Tn3270Terminal(new Display({ model: '3278-2' }), terminalEnd, { luNames: ['T1'] });
  hostEnd.resume().write(fromHex(`FFFD28FFFA280802FFF0FFFA28020605${toHex([code])}FFF0`));
  await setImmediate();
  hostEnd.destroy();
  await once(terminal, 'close');
  expect(terminal.fault).toBe(`The host refused IBM-3278-2-E as T1: ${name.toUpperCase()}.`);
});

it('takes turns with a host that has CONTENTION-RESOLUTION, unless told not to', async () => {
  const offer = { tn3270e: true, functions: ['responses', 'contention-resolution'] } as const;
  const { host, terminal } = await joined(offer);
  const waiting = () => host.barrier().then(() => terminal.waiting);
  await host.send(fromHex('F5C3'));
  expect(await waiting()).toBe(false);
  host.connection.sendMessage('bid', undefined, 'always-response');
  host.connection.sendMessage('3270-data', fromHex('F1C3'), 'no-response', []);
  expect(await waiting()).toBe(true);
  expect(host.messages.map((message) => [message.sequence, responseOf(message)])).toEqual([[1, 'device-end']]);
  await host.send(fromHex('F1C0'));
  expect(await waiting()).toBe(false);
  expect((await joined(offer, { contentionResolution: false })).host.connection.functions).toEqual(['responses']);
});

it('starts its sequence numbers again after 32767', async () => {
  const { host, hostEnd, terminal } = await joined({ tn3270e: true, functions: ['responses'] });
  const sent: string[] = [];
  hostEnd.on('data', (bytes) => sent.push(toHex(bytes)));
  for (let count = 0; count <= 32768; count++) {
    terminal.connection.send('3270-data', Uint8Array.of(0x6c));
    // The host would take so many at once for a flood.
    if (count % 5000 === 0) await host.receive();
  }
  await setImmediate();
  expect(sent.slice(-2)).toEqual(['0000007FFFFF6CFFEF', '00000000006CFFEF']);
});

it('scrolls SSCP text, skips its orders, and clears it locally', async () => {
  const { host, terminal, rows } = await joined(ALL);
  host.connection.sendMessage('sscp-lu-data', fromHex(`C115C2${'15'.repeat(23)}1D60C311404013C42842F22901C060C5`));
  await host.barrier();
  expect([rows()[0], rows()[23]]).toEqual(['B', ' CD E']);
  terminal.press('clear');
  terminal.type('F');
  terminal.press('enter');
  await host.barrier();
  expect([rows()[23], host.messages.map(({ data }) => toHex(data)), host.records]).toEqual(['', ['C6'], []]);
});

it('drops escape sequences from NVT text, and lets the operator correct a line', async () => {
  const { host, terminal, rows } = await joined(ALL);
  for (const text of ['lost\f\x1b[1;', '31mA\x1b(BB\x1b7>']) host.connection.sendMessage('nvt-data', Buffer.from(text));
  await host.barrier();
  for (const character of 'xy') terminal.type(character);
  for (const key of ['backspace', 'enter', 'backspace'] as const) terminal.press(key);
  await host.barrier();
  expect([rows()[0], toHex(host.messages[0].data)]).toEqual(['AB>x', '780D0A']);
});

const WORDS = `FFFD28 FFFE28 FFFA280802FFF0 FFFA280304000204FFF0 FFFA2802 FFFA2803 FFF0 FFFD19FFFB19FFFD00FFFB00 FFFC00 FFEF
  FFEF FFFF FF 0000020000 0300000000 0400000000 0500000000 0700000000 F5C3 F1C2 7EC3 F2 F3 11 1D 29 08 15 0A 1B C1`;
const stream = fc
  .array(fc.oneof(fc.constantFrom(...WORDS.split(/\s+/)).map(fromHex), fc.uint8Array({ maxLength: 3 })), {
    size: 'medium',
  })
  .map((words) => Buffer.concat(words));

async function outcomeOf(chunks: Uint8Array[]) {
  const [hostEnd, terminalEnd] = pipe();
  const terminal = new Tn3270Terminal(new Display({ model: '3278-4' }), terminalEnd);
  let answers = '';
  hostEnd.on('data', (chunk) => (answers += toHex(chunk)));
  for (const chunk of chunks) terminalEnd.emit('data', chunk);
  await setImmediate();
  const { cells, cursor } = terminal.display.buffer;
  return { answers, mode: terminal.mode, cursor, cells: cells.join() };
}

it('does the same with any bytes, whole or one at a time', () =>
  fc.assert(
    fc.asyncProperty(stream, async (bytes) => {
      expect(await outcomeOf(Array.from(bytes, (byte) => Uint8Array.of(byte)))).toEqual(await outcomeOf([bytes]));
    }),
    { seed: 2355, numRuns: 300 },
  ));
