import fc from 'fast-check';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { fromHex, toHex } from '../src/devices/shared/hex.js';
import { startSampleHost } from '../src/index.js';
import { hex } from '../src/panels/fixture.js';
import { describeWith, Sandbox } from './support.js';

/** Refuses TN3270E, then agrees to plain TN3270 as an IBM-3278-2. */
const NEGOTIATION = 'FFFC28 FFFB18 FFFA1800 49424D2D333237382D32 FFF0 FFFB19 FFFD19 FFFB00 FFFD00';
const SIGN_ON = "7D4040 11C6D7 'JOHN SMITH' 11C6F3 'BOSTN' 11C7F0 '963981' 11C87B 'GREENBAR' FFEF";

async function host() {
  const started = await startSampleHost();
  onTestFinished(started.close);
  return started;
}

/** Sends the bytes, and waits for the words. */
function exchange(socket: Socket, source: string, words: string) {
  const wanted = hex(`'${words}'`);
  return new Promise<Socket>((resolve, reject) => {
    let seen = '';
    socket.on('data', (chunk) => (seen += toHex(chunk)).includes(wanted) && resolve(socket));
    socket.on('error', reject).on('close', () => reject(new Error(`The host never sent ${words}.`)));
    socket.write(fromHex(hex(source)));
  });
}

const terminal = (port: number) => exchange(connect(port, '127.0.0.1'), NEGOTIATION, 'SIGN-ON PROCEDURE');

describeWith('s3270', 'real s3270', () => {
  test.each([
    ['TN3270E', '', '3279-2-E', 'connected-tn3270e', /SF\(c0=e0,42=f1\)/],
    ['plain TN3270', 'N:S:', '3278-4', 'connected-3270', /SF\(c0=e0\)/],
  ])('signs on, posts a check and signs off over %s', async (_, prefix, model, state, titleAttribute) => {
    const { child, done } = new Sandbox().start('sample-host');
    const [address] = /127\.0\.0\.1:\d+/.exec((await once(child.stdout, 'data'))[0])!;
    const select = (row: number, column: number) => [`MoveCursor1(${row},${column})`, 'CursorSelect()'];
    const script = [
      [`Connect(${prefix}${address})`, 'Wait(10,InputField)', 'Query(ConnectionState)', 'ReadBuffer(Ascii)'],
      ['String("JOHN SMITH\\tBOSTN\\t963981\\tSECRET")', 'Ascii1(8,1,80)', 'Enter()', 'Ascii1(23,1,80)'],
      ['String("GREENBAR")', 'Enter()', 'Ascii1(2,1,80)'],
      ['PF(1)', 'String("\\t4000\\t\\tCAPITOL")', 'Enter()', 'PA(1)', 'Clear()', 'Ascii1(1,1,80)', 'PA(2)', 'PF(2)'],
      [6, 8, 11, 12].flatMap((row) => select(row, 40)),
      [...select(14, 15), 'Wait(10,Unlock)', 'Ascii1(9,1,30)', 'PF(12)', 'Ascii1(23,1,80)'],
      ['Disconnect()', 'Quit()'],
    ];
    const s3270 = spawn('s3270', ['-model', model]);
    onTestFinished(() => void s3270.kill());
    s3270.stdin.end(`${script.flat().join('\n')}\n`);
    const output = await text(s3270.stdout);
    expect(output).not.toMatch(/^error$/m);
    const [connection, ...data] = [...output.matchAll(/^data: (.*)$/gm)].map(([, line]) => line.trim());
    expect(connection).toBe(state);
    expect(data[1]).toMatch(titleAttribute);
    expect(data.slice(24)).toEqual([
      'PASSWORD:',
      'THE PASSWORD IS WRONG',
      'YOUR SIGN-ON HAS BEEN ACCEPTED. PLEASE',
      'PAGE 2 OF 2',
      'NEW BAL     $1,358.40',
      'YOU ARE SIGNED OFF',
    ]);
    child.kill('SIGINT');
    expect(await done).toMatchObject({ status: 0, stderr: '' });
  });
});

test('1,000 terminals are signed on at once', async () => {
  // In its own process, so that neither end needs 2,000 file descriptors.
  const { child } = new Sandbox().start('sample-host', '--port', '0');
  const port = Number(/:(\d+)/.exec((await once(child.stdout, 'data'))[0])![1]);
  const sockets = await Promise.all(Array.from({ length: 1000 }, () => terminal(port)));
  await Promise.all(sockets.map((socket) => exchange(socket, SIGN_ON, 'HAS BEEN ACCEPTED')));
  expect(sockets.filter((socket) => socket.readyState === 'open')).toHaveLength(1000);
  for (const socket of sockets) socket.destroy();
});

test('any bytes from one terminal leave another undisturbed', async () => {
  const { port } = await host();
  const bystander = await terminal(port);
  const byte = fc.oneof(fc.constantFrom(0xff, 0xff, 0xef, 0xfa, 0xf0, 0xfb, 0x28, 0x7d, 0x11, 0x40), fc.nat(255));
  const noises = fc
    .sample(fc.array(byte, { size: 'large' }), { seed: 3270, numRuns: 100 })
    .map((each) => Uint8Array.from(each));
  await Promise.all(
    [...noises, new Uint8Array(3 << 20)].map(async (noise, index) => {
      const socket = index % 2 ? connect(port, '127.0.0.1') : await terminal(port);
      await new Promise((resolve) => socket.on('error', resolve).on('close', resolve).resume().end(noise));
    }),
  );
  expect((await exchange(bystander, SIGN_ON, 'HAS BEEN ACCEPTED')).readyState).toBe('open');
});

test('a port that is taken, or is no port, is an error that says so', async () => {
  const { port } = await host();
  await expect(startSampleHost({ port })).rejects.toThrow(new RegExp(`cannot listen on port ${port}: .*in use`));
  const { status, stderr } = await new Sandbox().greenbar('sample-host', '--port', '65536');
  expect([status, stderr]).toEqual([2, expect.stringContaining('Give a port from 0 to 65535.')]);
});
