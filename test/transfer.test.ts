import { randomBytes } from 'node:crypto';
import {
  chmodSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { explain3270 } from '../src/apps/decode/explain-3270.js';
import { MODEL } from '../src/devices/3270/datastream/models.js';
import { Splitter } from '../src/devices/3270/notation/pieces.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { connect, startSampleHost } from '../src/index.js';
import { HostConnection } from '../src/net/tn3270/host-connection.js';
import { describeWith, feature, Sandbox } from './support.js';
import { bytes, runScript, serve, TERMINAL } from './terminal-support.js';

const SIGN_ON = ['Wait(InputField)', 'String("JOHN SMITH\\tBOSTN\\t963981\\tGREENBAR\\n")', 'PF(6)'];
/** With aidWait, s3270's Transfer() answers at the first CUT frame. Without it, its Wait() does not wait. */
const toTheEnd = (action: string) => ['Toggle(aidWait,clear)', action, 'Toggle(aidWait,set)', 'Wait(InputField)'];
const OPERATOR = { NAME: 'JOHN SMITH', LOCATION: 'BOSTN', 'SERIAL NUMBER': '963981', PASSWORD: 'GREENBAR' };
const EVERY_BYTE = Buffer.concat([Buffer.from(Array.from({ length: 256 }, (_, byte) => byte)), randomBytes(40_000)]);

function folder(files: Record<string, string | Buffer> = {}) {
  const path = mkdtempSync(join(tmpdir(), 'greenbar-test-'));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return (name = '') => join(path, name).replaceAll('\\', '/');
}

async function sampleHost() {
  const host = await startSampleHost();
  onTestFinished(host.close);
  return host.address;
}

async function signedOn(address: string) {
  const terminal = await connect(address);
  onTestFinished(() => terminal.close());
  for (const [label, value] of Object.entries(OPERATOR)) await terminal.field(label).fill(value);
  await terminal.press('Enter');
  await terminal.press('PF6');
  return terminal;
}

/** Answers each record of the terminal's with the next of `replies`. A function acts first, and gives the reply. */
async function scriptedHost(...replies: (string | ((host: HostConnection) => string | undefined))[]) {
  const heard: string[] = [];
  const address = await serve((socket) => {
    const host: HostConnection = new HostConnection(socket, {
      ready: () => host.send(bytes('EW WCC(restore) SF() IC')),
      record(data) {
        const next = replies[heard.push(toHex(data)) - 1];
        const reply = typeof next === 'function' ? next(host) : next;
        if (reply) host.send(bytes(reply));
      },
      close() {},
    });
  });
  return { address, heard };
}

const BEGUN = ['WSF FTOPEN(download)', 'WSF FTINSERT(1) 41'];
const ABORT = ['WSF FTOPEN(message)', 'WSF FTMESSAGE(TRANS14 Error reading$)', 'W WCC(restore)'];

async function roundTrip(program: string[]) {
  const file = folder({ binary: EVERY_BYTE, text: 'Grüße [1]\n\n^|\n' });
  const move = (name: string, mode: string) => [
    ...toTheEnd(`Transfer(Direction=send,"LocalFile=${file(name)}",HostFile=A.B,Mode=${mode})`),
    ...toTheEnd(`Transfer(HostFile=A.B,"LocalFile=${file(`${name}.back`)}",Mode=${mode})`),
  ];
  const script = [`Connect(${await sampleHost()})`, ...SIGN_ON, ...move('binary', 'binary'), ...move('text', 'ascii')];
  await runScript([...program, '-utf8'], [...script, 'Quit()']);
  for (const name of ['binary', 'text'])
    expect(readFileSync(file(`${name}.back`)).equals(readFileSync(file(name)))).toBe(true);
}

const PROTOCOLS = [
  ['DFT', []],
  ['CUT', ['-tn', 'IBM-3278-2']],
] as const;

describeWith('s3270', 's3270 and the sample host', () => {
  test.each(PROTOCOLS)('move a file there and back by %s', (_, args) => roundTrip(['s3270', ...args]));
});

test.each(PROTOCOLS)('greenbar terminal moves a file there and back by %s', (_, args) =>
  roundTrip([...TERMINAL, ...args]),
);

test('Transfer() answers with the cause of a failure, and heeds a cancel that follows it', async () => {
  const file = folder({ old: 'OLD' });
  const { address, heard } = await scriptedHost(...BEGUN, ...ABORT);
  const receive = `Transfer(HostFile=A.B,"LocalFile=${file('old')}"`;
  const { answers } = await runScript(TERMINAL, [
    `Connect(${address})`,
    'Transfer(Cancel)',
    `${receive})`,
    `${receive},Mode=text)`,
    `${receive},Lrecl=80)`,
    `${receive},Direction=send,"LocalFile=${file('none')}")`,
    `${receive},Exist=replace)`,
    `${receive},Exist=replace)`,
    'Transfer(Cancel)',
  ]);
  expect(answers.slice(1).map((lines) => [lines.at(-1), ...lines.slice(0, -2)].join(' '))).toEqual([
    'error data: Transfer(): No transfer is in progress.',
    `error data: Transfer(): ${file('old')} exists. Set Exist to replace or append.`,
    'error data: Transfer(): Mode is one of ascii, binary; not "text".',
    'error data: Transfer(): Lrecl is only for sending.',
    expect.stringMatching(/^error data: Transfer\(\): Cannot read .*none: no such file/),
    'error data: Transfer(): TRANS14 Error reading',
    'error data: Transfer(): The transfer was cancelled.',
    'ok',
  ]);
  expect(heard.filter((record) => record.startsWith('7D'))).toHaveLength(2);
  expect([readdirSync(file()), readFileSync(file('old'), 'utf8')]).toEqual([['old'], 'OLD']);
});

test('the client sends and receives, and another terminal finds the file', async () => {
  const file = folder({ data: EVERY_BYTE, empty: '' });
  const address = await sampleHost();
  const [first, second] = [await signedOn(address), await signedOn(address)];
  const result = await first.send(file('data'), "'A.B'", { mode: 'binary', bufferSize: 2048 });
  expect(result).toEqual({ complete: true, message: 'TRANS03 File transfer complete', bytes: EVERY_BYTE.length });
  await first.send(file('data'), 'A.B', { mode: 'binary', exist: 'append' });
  await second.receive('A.B', file('copy'), { mode: 'binary' });
  expect(readFileSync(file('copy')).equals(Buffer.concat([EVERY_BYTE, EVERY_BYTE]))).toBe(true);
  await first.send(file('empty'), 'NONE TEXT A', { host: 'vm' });
  await first.receive('NONE TEXT A', file('copy'), { host: 'vm', exist: 'replace' });
  expect(statSync(file('copy')).size).toBe(0);
  await expect(first.receive('MISSING', file('new'))).rejects.toThrow('The transfer of MISSING failed: TRANS17');
  await expect(first.send(file('data'), 'A.B')).rejects.toThrow('is not UTF-8');
  await second.receive('A.B', file('copy'), { mode: 'binary', exist: 'replace' });
  expect(statSync(file('copy')).size).toBe(2 * EVERY_BYTE.length);
  expect(readdirSync(file())).toEqual(['copy', 'data', 'empty']);
  await first.press('PF9');
  await expect(first.send(file('data'), 'A.B')).rejects.toThrow('the screen has no input field');
});

test.skipIf(process.platform === 'win32')('a replaced file keeps its permissions and its link', async () => {
  const file = folder({ old: 'OLD', fresh: 'NEW' });
  chmodSync(file('old'), 0o600);
  symlinkSync(file('old'), file('link'));
  const terminal = await signedOn(await sampleHost());
  await terminal.send(file('fresh'), 'A');
  await terminal.receive('A', file('link'), { exist: 'replace' });
  expect([readFileSync(file('old'), 'utf8'), statSync(file('old')).mode & 0o777]).toEqual(['NEW', 0o600]);
});

test.each([
  ['hangs up', (host: HostConnection) => void host.close(), 'disconnected before', 10],
  ['falls silent', () => undefined, 'within 0.3 s', 0.3],
])('a host that %s leaves the old file whole', async (_, last, message, timeout) => {
  const file = folder({ old: 'OLD' });
  const terminal = await connect((await scriptedHost(...BEGUN, last)).address);
  onTestFinished(() => terminal.close());
  await expect(terminal.receive('A', file('old'), { exist: 'append', timeout })).rejects.toThrow(message);
  expect([readdirSync(file()), readFileSync(file('old'), 'utf8')]).toEqual([['old'], 'OLD']);
});

test('a signal cancels a transfer at the next record', async () => {
  const file = folder();
  const stop = new AbortController();
  const { address, heard } = await scriptedHost(...BEGUN, () => (stop.abort(), 'WSF FTINSERT(1) 42'), ...ABORT);
  const terminal = await connect(address);
  onTestFinished(() => terminal.close());
  await expect(terminal.receive('A', file('new'), { signal: stop.signal })).rejects.toThrow('was cancelled');
  expect([heard[3], readdirSync(file())]).toEqual(['880009D0470869043E00', []]);
});

test.each([
  ['C3 81 8181 40 CUTEND', 'Control frame 0, Command Acknowledgement'],
  ['C1 82 F5 8183 7EC1 CUTEND', 'Data frame 1, 2 graphics'],
  ['C1 82 81 8183 5CA9 CUTEND', 'Data frame 1, End of Data, with a wrong check sum'],
  ['C2 CUTREQUEST(1)', 'Data Request frame'],
])('decode explains the frame %s', (body, meaning) => {
  const lines = explain3270(new Splitter(MODEL['3278-2'], codePage()).outbound(bytes(`CUTSTART ${body}`)));
  expect(lines[4].meaning).toBe(`File transfer (IND$FILE): ${meaning}`);
});

test('steps move a file to a live host and back, and fail with its message', async () => {
  const box = new Sandbox();
  const file = folder({ rates: 'ONE\nTWO\n' });
  const prompt = [
    'a terminal connected to the application',
    ...Object.entries(OPERATOR).map(
      ([label, value]) => `the operator types "${value}" into the field after "${label}"`,
    ),
    'the operator presses Enter',
    'the operator presses PF6',
  ];
  const scenarios = {
    'There and back': [
      ...prompt,
      `the operator sends "${file('rates')}" as "PAY.RATES"`,
      `the operator receives "PAY.RATES" as "${file('copy')}" with "Mode=binary"`,
    ],
    Missing: [...prompt, `the operator receives "NONE" as "${file('none')}"`],
  };
  const text = feature(scenarios).replace(/^.*display\n/gm, '');
  box.write('moves.feature', text);
  const { stdout } = await box.greenbar('run', 'moves.feature', '--target', `host:${await sampleHost()}`);
  expect(stdout).toContain('The transfer of NONE failed: TRANS17');
  expect(stdout).toContain('1 passed, 1 failed');
  expect(readFileSync(file('copy'), 'utf8')).toBe('ONE\r\nTWO\r\n');
});
