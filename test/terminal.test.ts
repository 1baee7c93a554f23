import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { fromHex, toHex } from '../src/devices/shared/hex.js';
import { freePort, startHercules } from './hercules.js';
import { describeWith, Sandbox } from './support.js';
import { application, bytes, runScript, serve, TERMINAL } from './terminal-support.js';

const SCREEN = "EW WCC(restore) SF(protected) 'A<B' SF(numeric) IC SBA(1,12) SF(protected)";
const READY = 'U F U C(127.0.0.1) I 4 24 80 0 5';
const OFFLINE = 'L U U N N 4 24 80 0 0';
const PLAIN_OPENING = 'FFFD18FFFA1801FFF0FFFD19FFFB19FFFD00FFFB00';

const terminal = (flags: string[], ...script: string[]) => runScript([...TERMINAL, ...flags], script);
const dataOf = (answers: string[][]) => answers.map((answer) => answer.slice(0, -2).join('|').replaceAll('data: ', ''));

describe('greenbar terminal', () => {
  it('answers comments, blank lines and an endless line, and stops at Quit', async () => {
    const script = ['\uFEFF# note', ' ', '! note', 'Query(Cursor) # note\r', 'x'.repeat(3 << 20), 'Quit', 'Ascii'];
    const { status, answers } = await terminal([], ...script);
    expect(answers).toEqual([
      [OFFLINE, 'ok'],
      [OFFLINE, 'ok'],
      [OFFLINE, 'ok'],
      ['data: 0 0', OFFLINE, 'ok'],
      ['data: The line has over 1048576 characters', OFFLINE, 'error'],
      [OFFLINE, 'ok'],
    ]);
    expect(status).toBe(0);
  });

  it.each([
    ['-model 9', 'There is no model "3279-9-E"'],
    ['-codepage cp9', 'There is no code page "cp9"'],
    ['-oversize 10x10', 'at least 80 columns and 43 rows'],
    ['-modle 2', 'Unknown option -modle. Did you mean'],
    ['-model', '-model needs a value'],
    ['127.0.0.1:99999', '"99999" is not a port'],
  ])('refuses %s', async (flags, message) => {
    const { status, stderr } = await terminal(flags.split(' '));
    expect([status, stderr.trim().split('\n')]).toEqual([2, [expect.stringContaining(message)]]);
  });

  it('exits 1 when the host on its command line cannot be reached', async () => {
    const port = await freePort();
    const { status, stderr } = await terminal([`127.0.0.1:${port}`], 'Ascii');
    expect([status, stderr]).toEqual([1, expect.stringContaining(`port ${port}: connection refused`)]);
  });

  it('drops keys while the keyboard is locked, and refuses text', async () => {
    const { address, heard } = await application(SCREEN);
    const script = ['HexString(F1F2) Key(A)', 'Tab() Key(3) Enter', 'String(4)', 'Reset() PA(1)', 'Key(5) String(6)'];
    const flags = ['-xrm', '*numericLock: true', '-clear', 'aidWait', address];
    const { answers } = await terminal(flags, ...script, 'Reset() AsciiField() PF(3) Wait(Disconnect)');
    expect(dataOf(answers)).toEqual([
      'Keyboard locked',
      '',
      'Keyboard locked|Operator error',
      '',
      'Keyboard locked|Waiting for the host',
      '12    ',
    ]);
    expect(heard.slice(1)).toEqual(['6C', 'F340C71140C5F1F2']);
  });

  it('prints the screen to a file, with its text escaped in HTML', async () => {
    const box = new Sandbox();
    const { address } = await application(SCREEN);
    await terminal([address], `PrintText(html,file,"${box.path('a.html')}") PrintText(file,"${box.path('a.txt')}")`);
    expect(box.read('a.html')).toContain(' A&lt;B ');
    expect(box.read('a.txt').split('\n')[0]).toBe(' A<B'.padEnd(80));
  });

  it("keeps a host's LU name on one line", async () => {
    const { address } = await application(SCREEN, { tn3270e: true, assign: () => ({ name: 'A\nok' }) });
    expect((await terminal([address], 'Query(LuName)')).answers).toEqual([['data: A ok', READY, 'ok']]);
  });

  it('waits past a query for the first write, and reports a record that it refuses', async () => {
    const address = await serve((socket) => {
      socket.write(fromHex(`${PLAIN_OPENING}99FFEFF3000501FFFF02FFEF`));
      socket.on('data', (chunk) => chunk.includes(0x88) && socket.write(bytes(`${SCREEN} FFEF`)));
    });
    const { answers, stderr } = await terminal([], `Connect(${address})`);
    expect(answers).toEqual([[READY, 'ok']]);
    expect(stderr).toContain('99 is not a command');
  });

  it('says why a host never gave it a screen, and goes on', async () => {
    const hosts = await Promise.all([
      serve((socket) => socket.end()),
      serve((socket) => socket.end(Buffer.concat([fromHex(PLAIN_OPENING), new Uint8Array(2 << 20)]))),
      serve((socket) => socket.resume()),
    ]);
    const [ends, floods, silent] = hosts.map((address) => `Connect(${address})`);
    const { answers } = await terminal([], ends, floods, `Set(connectTimeout,0.3) ${silent}`);
    expect(dataOf(answers)).toEqual([
      'Host disconnected',
      'Host disconnected|The host sent a record of over 1048576 bytes.',
      expect.stringMatching(/^Connection failed:\|.*(nothing within 0.3 s|timed out)/),
    ]);
  });
});

describeWith('openssl', 'greenbar terminal with TLS', () => {
  function certificate(box: Sandbox, name: string, altName: string) {
    const options = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=${name}`;
    const files = `-addext subjectAltName=${altName} -keyout ${name}.key -out ${name}.pem`;
    execFileSync('openssl', `${options} ${files}`.split(' '), { cwd: box.folder, stdio: 'ignore' });
    return { key: box.read(`${name}.key`), cert: box.read(`${name}.pem`) };
  }

  it('verifies the certificate and its name unless told not to', async () => {
    const box = new Sandbox();
    const right = await application(SCREEN, { tls: certificate(box, 'right', 'IP:127.0.0.1') });
    const other = await application(SCREEN, { tls: certificate(box, 'other', 'DNS:mainframe.test') });
    const clear = await serve((socket) => socket.end(fromHex(PLAIN_OPENING)));
    const trust = (file: string) => `Set(caFile,"${box.path(file)}")`;
    const cases = [
      [`Connect(L:${right.address})`, /not trusted: self.signed/],
      [`Connect(L:Y:${right.address})`, /^secure host-unverified$/],
      [`Connect(L:Y:${clear})`, /TLS failed: /],
      [`${trust('right.pem')} Connect(L:${right.address})`, /^secure host-verified$/],
      [`Connect(L:${other.address}=any)`, /not trusted: self.signed/],
      [`${trust('other.pem')} Connect(L:${other.address})`, /not trusted: .*does not match/],
      [`Connect(L:${other.address}=mainframe.test)`, /^secure host-verified$/],
      [`Connect(L:${other.address}=wrong.test)`, /not trusted: .*does not match/],
      [`${trust('other.key')} Connect(L:${other.address})`, /other.key holds no certificate/],
      [`${trust('none.pem')} Connect(L:${other.address})`, /Cannot read .*none.pem/],
    ] as const;
    const { answers } = await terminal([], ...cases.map(([line]) => `${line} Query(Tls) Disconnect()`));
    expect(dataOf(answers)).toEqual(cases.map(([, data]) => expect.stringMatching(data)));
    expect([right.heard.length, other.heard.length]).toEqual([2, 1]);
  });

  it('takes its TLS options as flags, and shows a certificate of its own', async () => {
    const box = new Sandbox();
    const ca = certificate(box, 'client', 'DNS:client.test').cert;
    const tls = { ...certificate(box, 'host', 'DNS:mainframe.test'), ca, requestCert: true };
    const { address, heard } = await application(SCREEN, { tls });
    const own = ['-certfile', box.path('client.pem'), '-keyfile', box.path('client.key'), `L:${address}`];
    const runs = await Promise.all([
      terminal(['-cafile', box.path('host.pem'), '-accepthostname', 'DNS:mainframe.test', ...own], 'Enter'),
      terminal(['-noverifycert', ...own], 'Enter'),
      terminal(['-noverifycert', `L:${address}`], 'Enter'),
    ]);
    expect(runs.map(({ status }) => status)).toEqual([0, 0, 1]);
    expect(heard.filter((record) => record === '7D40C5')).toHaveLength(2);
  });
});

describeWith('hercules', 'greenbar terminal with Hercules as its host', () => {
  it('takes a screen, sends a field, and is shown what the host read', async () => {
    const [device, eraseWrite, readModified] = [0xc0, 0x05, 0x06];
    const prompt = bytes("WCC(restore) SF(protected) 'NAME' SF() IC SBA(1,20) SF(protected)");
    // The AID, the cursor and the SBA go to one place, and the text to another, from which it is written back.
    const [heading, text] = [new Uint8Array(6), new Uint8Array(4)];
    const hercules = await startHercules(
      ['00C0 3270'],
      [
        { device, untilReady: true },
        { device, ccws: [{ command: eraseWrite, data: prompt }] },
        { device },
        {
          device,
          ccws: [
            { command: readModified, data: heading, chainData: true },
            { command: readModified, data: text },
          ],
        },
        {
          device,
          ccws: [
            { command: eraseWrite, data: bytes("WCC(restore) 'HELLO '"), chainData: true },
            { command: eraseWrite, data: text },
          ],
        },
      ],
    );
    const script = ['Wait(20,InputField)', 'Ascii(0,1,4)', 'String(JOHN) Enter()', 'Ascii(0,0,10)'];
    const { answers } = await terminal(['-model', '3278-2', await hercules.consoleAddress()], ...script);
    expect(dataOf(answers)).toEqual(['', 'NAME', '', 'HELLO JOHN']);
    const [, , attention, read] = await hercules.results();
    expect([attention.status, read.status, toHex(read.data)]).toEqual([0x80, 0x0c, 'D1D6C8D5']);
  });
});
