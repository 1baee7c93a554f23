// What py3270, p3270 and the Robot Framework library send. Most of it runs in this process, which is quicker.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { connect } from 'node:net';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { readTrace } from '../src/apps/decode/trace.js';
import { readCommandLine } from '../src/apps/terminal/command-line.js';
import { toHex } from '../src/devices/shared/hex.js';
import { freePort } from './hercules.js';
import { Sandbox } from './support.js';
import { application, inProcess, runScript, serve, TERMINAL } from './terminal-support.js';

const SCREEN = "EW WCC(restore) SF(protected) 'A{B' 4A SF() IC SBA(1,12) SF(hidden) 'secret' SBA(1,20) SF(protected)";

describe('the command line', () => {
  const read = (...args: string[]) => {
    const warnings: string[] = [];
    return { ...readCommandLine(args, (message) => warnings.push(message)), warnings };
  };

  it.each([
    [['-charset', 'French'], 'cp297'],
    [['-codepage', 'CP1141'], 'cp1141'],
    [['-xrm', 's3270.charset: cp273'], 'cp273'],
    [['-set', 'codePage=oldibm'], 'bracket'],
  ])('takes the code page of %s', async (flags, name) => {
    expect(await inProcess(flags).ask('Query(CodePage)')).toMatch(new RegExp(`^${name} sbcs`));
  });

  it.each([
    [['-xrm', 's3270.proxy: socks5:user:pw@127.0.0.1:1080'], /^proxy is not supported\.$/],
    [['-httpd', '8080'], /^httpd is not supported/],
    [['-xrm', '*reconnect: true'], /^reconnect is not supported: it is always false/],
    [['-set', 'bsdTm'], /^bsdTm is not supported/],
    [['-xrm', '*nopSeconds: often'], /^nopSeconds must be a whole number/],
    [['-minversion', '4.10'], /only up to 4.3/],
  ])('refuses %s', (flags, message) => expect(() => read(...flags)).toThrow(message));

  it('accepts what changes nothing, and warns of a resource that nobody knows', () => {
    const resources = [
      's3270.unlockDelay: False',
      'ws3270.reconnect: false',
      '*proxy:',
      '*scrollBar: true',
      '*modle: 2',
    ];
    const { warnings } = read('-minversion', '4.1ga10', ...resources.flatMap((each) => ['-xrm', each]));
    expect(warnings).toEqual([expect.stringMatching(/"modle" is unknown.*model/)]);
  });

  it('reads a session file, which flags override', () => {
    const box = new Sandbox();
    const lines = ['! A comment: \\', '', 's3270.hostname: L:LU1@\\', '  big.test:992', '*model: 2', '*charset: uk\r'];
    const file = box.path('one.s3270');
    box.write('one.s3270', lines.join('\n'));
    expect(read('-xrm', '*model: 3278-5', file)).toMatchObject({
      host: 'L:LU1@big.test:992',
      settings: { model: '3278-5', codePage: 'uk' },
      warnings: [],
    });
    box.write('bad.s3270', '*model: 2\n*proxy: http:x');
    expect(() => read(box.path('bad.s3270'))).toThrow(/bad.s3270:2.*proxy is not supported/);
    expect(() => read(box.path('none.s3270'))).toThrow(/Cannot read .*none.s3270/);
  });
});

describe('the actions', () => {
  it('wait for the cursor, a field or text at a place', async () => {
    const { address } = await application(SCREEN);
    const { ask } = inProcess(['-clear', 'aidWait']);
    await ask(`Connect(${address})`);
    const met = ['cursorAt,1,7', 'CursorAt,6', 'inputFieldAt,1,8', 'stringAt,1,2,"A{B"', 'stringAt,3,B'];
    const unmet = ['cursorAt,1,6', 'inputFieldAt,1,6', 'inputFieldAt,2', 'stringAt,1,2,a', 'stringAt,1,13,secret'];
    for (const each of met) expect(await ask(`Wait(5, ${each})`), each).toBe('');
    for (const each of unmet) expect(await ask(`Wait(0.01, ${each})`), each).toBe('error: Wait(): Timed out');
    expect(await ask('Enter() Wait(5,stringAt,24,1,2) Ascii1(24,1,1)')).toBe('2');
    expect(await ask('Wait(5,cursorAt,1,81)')).toBe('error: Wait(): 1,81 is not on the screen');
    expect(await ask('Wait(5,stringAt,X)')).toMatch(/^error: .*takes a row and a column/);
  });

  it('save the screen under a bare name, hiding what is hidden, and run no command', async () => {
    const box = new Sandbox();
    const { address } = await application(SCREEN);
    const { ask } = inProcess([]);
    await ask(`Connect(${address}) PrintText(html, "${box.path('a.html')}") PrintText(rtf, "${box.path('a.rtf')}")`);
    expect(box.read('a.html')).toContain(' A{B¢ ');
    expect(box.read('a.rtf')).toMatch(/^\{\\rtf1.*\n A\\\{B\\u162\? {75}\\par\n[^]*\}\n$/);
    expect(box.read('a.html') + box.read('a.rtf')).not.toContain('secret');
    expect(await ask(`PrintText("touch ${box.path('ran')}")`)).toMatch(/^error: PrintText\(\): Use/);
    expect(existsSync(box.path('ran'))).toBe(false);
  });

  it('take NVT text once', async () => {
    const address = await serve((socket) => {
      socket.write('Hello\r\nlogin: ');
      socket.on('data', (line) => socket.write(`\\${line}\x07$ `));
    });
    const { ask } = inProcess([]);
    expect(await ask(`Connect(${address}) Expect("o\\r\\nlog") NvtText() AnsiText()`)).toBe('in: |');
    expect(await ask('Expect(login,0.01)')).toBe('error: Expect(): Timed out');
    expect(await ask('PasteString(6d650a) Expect("\\\\m\\x65",5) Expect($,5) NvtText()')).toBe(' ');
    expect(await ask('String("a\\n") Wait(5,stringAt,6,1,$) Pause() NvtText() CloseScript()')).toBe(
      '\\\\a\\r\\n\\007$ ',
    );
  });

  it('say why the host refused each LU', async () => {
    const assign = ({ name }: { name?: string }) =>
      ({ reject: name === 'LU1' ? 'device-in-use' : 'inv-name' }) as const;
    const { address } = await application(SCREEN, { tn3270e: true, assign });
    const answer = await inProcess([]).ask(`Connect("LU1,LU2@${address}")`);
    expect(answer).toMatch(/^error: Host disconnected\|.* LU1: DEVICE-IN-USE\. .* LU2: INV-NAME\./);
  });

  it('run the login macro, whether actions or text', async () => {
    const { address, heard } = await application(SCREEN);
    for (const macro of ['String("AB") Enter()', 'AB\\n']) {
      await inProcess(['-xrm', `s3270.loginMacro: ${macro}`]).ask(`Connect(${address})`);
    }
    expect(heard.filter((record) => record === '7D40C81140C6C1C2')).toHaveLength(2);
  });

  it('send NOP at the interval that is set, until it is 0', async () => {
    let heard = '';
    const address = await serve((socket) => socket.on('data', (bytes) => (heard += toHex(bytes))).write('hi'));
    const { ask } = inProcess(['-xrm', 's3270.nopSeconds: 60']);
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
    onTestFinished(() => void vi.useRealTimers());
    await ask(`Connect(${address})`);
    for (const [seconds, next] of [
      [119, 1],
      [2, 0],
      [500, 0],
    ]) {
      vi.advanceTimersByTime(seconds * 1000);
      await ask(`Set(nopSeconds,${next})`);
    }
    await ask('Enter()');
    await vi.waitFor(() => expect(heard).toBe('FFF1FFF1FFF10D0A'));
  });
});

describe('a trace', () => {
  it('has both directions, and decode shows its screen in its code page', async () => {
    const box = new Sandbox();
    const { address } = await application(SCREEN, { tn3270e: true });
    const flags = ['-trace', '-tracefile', box.path('a.trc'), '-charset', 'german', '-model', '3278-2'];
    await inProcess(flags).ask(`Connect(${address}) String(Ü) Enter() Quit()`);
    const { stdout } = await box.greenbar('decode', 'a.trc');
    expect(stdout).toMatch(/WILL TN3270E[^]*AäBÄ[^]*Enter[^]*Ü/i);
  });

  it('starts and stops within a connection, and rolls over at its size', async () => {
    const box = new Sandbox();
    const { address } = await application(SCREEN, { tn3270e: true });
    const { ask } = inProcess(['-tracefilesize', '1K']);
    expect(await ask(`Trace(on,"${box.path('no/a.trc')}")`)).toMatch(/^error: Cannot write .*a.trc/);
    await ask(`Connect(${address}) PF(1) Trace(on,"${box.path('a.trc')}") PF(2) Trace(off) PF(4)`);
    const sent = (file: string) =>
      readTrace(box.read(file), file).connections[0].flatMap(({ from, bytes }) =>
        from === 'host' ? [] : toHex(bytes),
      );
    expect(sent('a.trc')).toEqual(['0000000000F240C6FFEF']);
    await ask(`Trace(on,"${box.path('b.trc')}") ${'PF(5) '.repeat(7)}`);
    expect([...sent('b.trc-'), ...sent('b.trc')]).toHaveLength(7);
  });

  it('of screens has each one that the host shows', async () => {
    const box = new Sandbox();
    const { address } = await application(SCREEN);
    await inProcess(['-set', 'screenTrace', '-set', `screenTraceFile=${box.path('s')}`]).ask(
      `Connect(${address}) Enter`,
    );
    expect(box.read('s').match(/A\{B|secret|^2/gm)).toEqual(['A{B', 'A{B', '2']);
  });
});

describe('-scriptport', () => {
  async function start(...flags: string[]) {
    const port = await freePort();
    const child = spawn(TERMINAL[0], [...TERMINAL.slice(1), '-scriptport', String(port), ...flags]);
    onTestFinished(() => void child.kill());
    const exited = once(child, 'exit');
    const send = async (script: string) => {
      const socket = await vi.waitFor(async () => {
        const attempt = connect(port, '127.0.0.1');
        return once(attempt, 'connect').then(() => attempt);
      }, 30_000);
      return (await socket.setEncoding('utf8').end(script).toArray()).join('');
    };
    return { child, port, exited, send };
  }

  it('keeps the session from one script to the next, and past the end of standard input', async () => {
    const { address, heard } = await application(SCREEN);
    const { child, port, exited, send } = await start(address);
    child.stdin.end();
    expect(await send('String(HI)\n')).toMatch(/^U F U C\(127.0.0.1\) .*\nok\n$/);
    expect(await send('POST / HTTP/1.1\r\n\r\nEnter()\n')).toBe('');
    const second = await runScript([...TERMINAL, '-scriptport', `127.0.0.1:${port}`], []);
    expect([second.status, second.stderr]).toEqual([
      2,
      expect.stringContaining(`Cannot listen on 127.0.0.1 port ${port}`),
    ]);
    expect(await send('AsciiField()\nQuit()\n')).toMatch(/^data: HI {3}\n.*\nok\n.*\nok\n$/);
    expect([await exited, heard.length]).toEqual([[0, null], 1]);
  });

  it('with -scriptportonce exits when its script hangs up', async () => {
    const { exited, send } = await start('-scriptportonce');
    expect(await send('Query(Cursor)\n')).toMatch(/^data: 0 0\n/);
    expect(await exited).toEqual([0, null]);
  });
});
