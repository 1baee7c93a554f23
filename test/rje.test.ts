import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { Watch } from '../src/net/watch.js';
import { GREENBAR, Sandbox } from './support.js';

/** A scripted host. Everything is in hex. */
class Host {
  private unread = '';
  private readonly watch = new Watch(30_000);

  constructor(readonly socket: Socket) {
    socket.on('error', () => {});
    socket.on('data', (bytes) => {
      this.unread += bytes.toString('hex').toUpperCase();
      this.watch.changed();
    });
    onTestFinished(() => void socket.destroy());
  }

  /** Each step is what the host sends, after `>`, or must receive, after `<`. */
  async play(...steps: string[]) {
    for (const step of steps) {
      const hex = step.slice(1).replaceAll(' ', '');
      if (step[0] === '>') {
        this.socket.write(Buffer.from(hex, 'hex'));
        continue;
      }
      await this.watch.until(() => this.unread.length >= hex.length, `The station did not send ${hex}`);
      expect(this.unread.slice(0, hex.length)).toBe(hex);
      this.unread = this.unread.slice(hex.length);
    }
  }
}

async function call(box: Sandbox, ...args: string[]) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  onTestFinished(() => void server.close());
  const answer = async () => new Host((await once(server, 'connection'))[0]);
  return { ...box.start('rje', '--connect', address, '--dir', '.', ...args), host: await answer(), answer };
}

async function listeningPort(stderr: NodeJS.ReadableStream) {
  const [text] = await once(stderr, 'data');
  return Number(/Listening on 127.0.0.1:(\d+)/.exec(String(text))![1]);
}

test('files as people have them are sent, and a listing is received', async () => {
  const box = new Sandbox();
  box.write('c2780.txt', '\uFEFFprint-dev = b:list.txt\nmultiple-record=on\n');
  box.write('s2780.txt', Buffer.from('\uFEFFON\r\n', 'utf16le'));
  box.write('decks/one.jcl', 'A\n\nB\n');
  box.write('Two.jcl', Buffer.from('C\r\n\x1A\xE5\xE5', 'latin1'));
  box.write('B/keep', '');
  const { host, done } = await call(box, '--type', '2780', '--send', 'decks/one.jcl', '--send', 'TWO.JCL');
  await host.play('<2D', '>1070', '<02 D6D5 19 03', '>1061', '<37 2D', '>1070');
  await host.play(`<02 C119 1F ${'40'.repeat(80)} 1F C219 03`, '>1061', '<02 C319 03', '>1070', '<37');
  await host.play('>3232 2D', '<1070', '>02 C1', '>4A 03 37 1037', '<1061');
  const { status, stderr } = await done;
  expect(box.read('B/list.txt')).toBe('A¢\r\n\x1A');
  expect(stderr).toContain('Sent decks/one.jcl: 3 records.');
  expect(status).toBe(0);
});

test('a listening station with nothing to send receives on the full wire, until the socket closes', async () => {
  const box = new Sandbox();
  box.write('PRINT.TXT', 'A longer listing from before');
  const { child, done } = box.start(...'rje --type 3780 --listen 127.0.0.1:0 --dir . --wire line'.split(' '));
  const host = new Host(connect(await listeningPort(child.stderr), '127.0.0.1'));
  await host.play('>553232 2D FF', '<323232 1070 FF', '>3232 02 C8C5D3D3D6 03 0B44 FF', '<323232 3D FF');
  await host.play('>3232 02 C8C5D3D3D6 03 0B45 FF', '<323232 1061 FF', '>3232 37 FF');
  host.socket.end();
  expect((await done).status).toBe(0);
  expect(box.read('PRINT.TXT')).toBe('HELLO\r\n\x1A');
  expect(box.read('PRINT.1.TXT')).toBe('A longer listing from before');
});

test('print and punch that were acknowledged outlast kill -9 and each restart', async () => {
  const box = new Sandbox();
  box.write('print.1.txt', 'mine');
  let said = '';
  for (const letter of ['C1', 'C2', 'C3']) {
    const { host, child, done } = await call(box, '--type', '3780');
    await host.play('>2D', '<1070', `>02 ${letter} 1E 12 ${letter} 1E 26`, '<1061');
    child.kill('SIGKILL');
    said += (await done).stderr;
  }
  for (const names of ['PRINT.2.TXT PRINT.3.TXT PRINT.TXT', 'PUNCH.1.TXT PUNCH.2.TXT PUNCH.TXT']) {
    expect(names.split(' ').map((name) => box.read(name))).toEqual(['A\r\n\x1A', 'B\r\n\x1A', 'C\r\n\x1A']);
  }
  expect(box.read('print.1.txt')).toBe('mine');
  expect(said).toContain('Kept the old PRINT.TXT as PRINT.3.TXT.');
});

test.skipIf(process.platform === 'win32')('a disk that fills in mid-block keeps the blocks before it', async () => {
  const box = new Sandbox();
  box.write('PRINT.TXT', 'old');
  // A limit on a file's size fails a write as a full disk does, part of the way through.
  const limited = ['-c', 'trap "" XFSZ; ulimit -f 1; exec "$@"', 'sh', process.execPath, GREENBAR];
  const child = spawn('sh', [...limited, ...'rje --type 3780 --listen 127.0.0.1:0 --dir .'.split(' ')], {
    cwd: box.folder,
  });
  onTestFinished(() => void child.kill());
  const exited = once(child, 'exit');
  const host = new Host(connect(await listeningPort(child.stderr), '127.0.0.1'));
  await host.play('>2D', '<1070', '>02 C1 1E 26', '<1061', `>02 ${'C21D7F1E'.repeat(20)} 26`, '<37 1037');
  expect([(await exited)[0], box.read('PRINT.TXT'), box.read('PRINT.1.TXT')]).toEqual([1, 'A\r\n\x1A', 'old']);
});

test('a command file disconnects, calls again and exits, and a lost reply is asked for', async () => {
  const box = new Sandbox();
  box.write('A', 'A');
  box.write('C2780.TXT', 'WAIT-TIME=1');
  box.write('job.cmd', 'a\nterm\ndisc\na\nterm\ndisc\nexit\n');
  const { host, done, answer } = await call(box, '--type', '2780', '--commands', 'job.cmd');
  const second = answer();
  await host.play('<2D', '>1070', '<02 C119 03', '<2D', '>1061', '<37 1037');
  await (await second).play('<2D', '>1070', '<02 C119 03', '>1061', '<37 1037');
  expect((await done).status).toBe(0);
});

test('a line that drops in a listing keeps what was acknowledged, and exits 1', async () => {
  const box = new Sandbox();
  const { host, done } = await call(box, '--type', '3780');
  await host.play('>2D', '<1070', '>02 C1 1E 26 02 C2', '<1061');
  host.socket.resetAndDestroy();
  const { status, stderr } = await done;
  expect(stderr).toContain('The line dropped in the middle of a file from the host.');
  expect([status, box.read('PRINT.TXT')]).toEqual([1, 'A\r\n\x1A']);
});

test.skipIf(!existsSync('/dev/full'))('a full disk earns no acknowledgement, and exits 1', async () => {
  const box = new Sandbox();
  symlinkSync('/dev/full', box.path('PRINT.TXT'));
  const { host, done } = await call(box, '--type', '3780');
  await host.play('>2D', '<1070', '>02 C1 03', '<37 1037');
  const { status, stderr } = await done;
  expect(stderr).toContain('Cannot write PRINT.TXT: no space left on device.');
  expect(status).toBe(1);
});

test('Ctrl-C disconnects, and says how far the deck got', async () => {
  const box = new Sandbox();
  box.write('deck', 'A\nB\nC\n');
  const { host, child, done } = await call(box, '--type', '2780', '--send', 'deck');
  await host.play('<2D', '>1070', '<02 C119 1F C219 26', '>1061', '<02 C319 03');
  child.kill('SIGINT');
  await host.play('<1037');
  const { status, stderr } = await done;
  expect(stderr).toContain('Interrupted by SIGINT.');
  expect(stderr).toContain('The host acknowledged 2 of the 3 records of deck.');
  expect(status).toBe(1);
});

test('the console sends a command and a file, and disconnects when the line is free', async () => {
  const box = new Sandbox();
  box.write('deck', 'B\n');
  const { host, child, done } = await call(box, '--type', '2780', '--console');
  child.stdin.write('\nCommand  $DA\r\n');
  await host.play('<2D', '>1070', '<02 405BC4C1 19 03', '>1061', '<37', '>2D', '<1070', '>02 C1 03', '<1061');
  child.stdin.write('status\nsend deck\ndisconnect\n');
  await host.play('>37', '<2D', '>1070', '<02 C219 03', '>1061', '<37 1037');
  const { status, stderr } = await done;
  expect(stderr).toContain('Sent 1 of 1 record; received 1.');
  expect([status, box.read('PRINT.TXT')]).toEqual([0, 'A\r\n\x1A']);
});

test('a slip at the console sends nothing, leaves the call up, and exits 1', async () => {
  const box = new Sandbox();
  box.write('job.cmd', 'deck\n');
  box.write('deck', 'B\n');
  const { host, child, done } = await call(box, '--type', '2780', '--console');
  child.stdin.end('sned deck\nsend\nsend missing\ncommand €\nrun job.cmd\ndisconnect\nsend deck\n');
  await host.play('<2D', '>1070', '<02 C219 03', '>1061', '<37 1037');
  const { status, stderr } = await done;
  expect(stderr).toContain('There is no command "sned".');
  expect(stderr).toContain('Write: send FILE');
  expect(stderr).toContain('There is no file missing.');
  expect(stderr).toContain('Code page 037 has no "€"');
  expect(stderr).toContain('The call ended before this was done: send deck');
  expect(status).toBe(1);
});

test.each([
  [['--send', 'euro.txt'], 'euro.txt:2: Code page 037 has no "€" (U+20AC).'],
  [['--send', 'missing.txt'], 'There is no file missing.txt.'],
  [['--commands', 'escape.cmd'], 'escape.cmd:1: ../euro.txt is not a file name'],
])('%s is refused before the station listens', async (args, message) => {
  const box = new Sandbox();
  box.write('euro.txt', 'A\n€\n');
  box.write('escape.cmd', '../euro.txt\n');
  const { status, stderr } = await box.greenbar(...'rje --type 3780 --listen 127.0.0.1:0 --dir .'.split(' '), ...args);
  expect(stderr.slice(0, message.length)).toBe(message);
  expect([status, readdirSync(box.folder).length]).toEqual([2, 2]);
});

test('100,000 cards go from one station to another, each in a heap far smaller than the cards would need', async () => {
  const box = new Sandbox();
  const deck = Array.from({ length: 100_000 }, (_, index) => `${`CARD ${index} `.padEnd(80, 'X')}\r\n`).join('');
  box.write('deck.txt', deck);
  box.write('job.cmd', 'deck.txt\nterm\ndisc\n');
  const start = (...args: string[]) => {
    const flags = ['--max-old-space-size=16', GREENBAR, 'rje', '--type', '3780', '--wire', 'line', '--dir', '.'];
    const child = spawn(process.execPath, [...flags, ...args], { cwd: box.folder });
    onTestFinished(() => void child.kill());
    return { stderr: child.stderr, status: once(child, 'exit').then(([status]) => status) };
  };
  const receiver = start('--listen', '127.0.0.1:0');
  const sender = start('--connect', `127.0.0.1:${await listeningPort(receiver.stderr)}`, '--commands', 'job.cmd');
  expect([await sender.status, await receiver.status]).toEqual([0, 0]);
  expect(statSync(box.path('PRINT.TXT')).size).toBe(deck.length + 1);
  expect(box.read('PRINT.TXT') === `${deck}\x1A`).toBe(true);
});
