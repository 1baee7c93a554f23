import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { Duplex, Transform } from 'node:stream';
import { text } from 'node:stream/consumers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { BUNDLED_FEATURES, PACKAGE_ROOT } from '../src/base/package.js';
import type { ModelName } from '../src/devices/3270/datastream/models.js';
import { Display, TODAYS_TERMINAL } from '../src/devices/3270/display/display.js';
import { Tn3270Terminal } from '../src/net/tn3270/terminal.js';
import { ListenTarget } from '../src/targets/listen/listen.js';
import { StartError } from '../src/targets/target.js';
import { describeWith, feature, RIGHT, Sandbox } from './support.js';

const DISPLAY_FEATURES = ['display', 'extended', 'panels'].map((name) => join(BUNDLED_FEATURES, name));
const SETUP = { kind: 'display', model: '3278-2', numericLock: true } as const;
const portIn = (message: string) => Number(/^Listening on 127\.0\.0\.1:(\d+)\./.exec(message)![1]);
const dial = (port: number) => connect({ host: '127.0.0.1', port, noDelay: true }).on('error', () => {});

async function listen(box: Sandbox, ...args: string[]) {
  const { child, done } = box.start('run', ...args, '--target', 'listen:0');
  const [line] = await once(createInterface({ input: child.stderr }), 'line');
  return { port: portIn(line), done };
}

/** The reference terminal, on plain TN3270, and deaf to timing marks. */
function mock(port: number, model: ModelName): { socket: Socket; display: Display } {
  const socket = dial(port);
  const withoutMarks = (chunk: Buffer) =>
    Buffer.from(chunk.toString('latin1').replaceAll('\xff\xfd\x06', ''), 'latin1');
  const readable = socket.pipe(new Transform({ transform: (chunk, _, done) => done(null, withoutMarks(chunk)) }));
  const display = new Display({ ...TODAYS_TERMINAL, model });
  const deaf = Duplex.from({ readable, writable: socket }).on('error', () => {});
  new Tn3270Terminal(display, deaf, { tn3270e: false });
  return { socket, display };
}

/** Runs the actions, and gives what s3270 printed. */
function s3270(...actions: string[]) {
  const child = spawn('s3270', { stdio: ['pipe', 'pipe', 'ignore'] });
  onTestFinished(() => void child.kill());
  child.stdin.end(`${actions.join('\n')}\n`);
  return text(child.stdout);
}
const session = (port: number) => [`Connect(127.0.0.1:${port})`, 'Wait(300,Disconnect)'];

describeWith('s3270', 'listen, with s3270', () => {
  it("gives the s3270 target's verdicts, and shows the score", { timeout: 300_000 }, async () => {
    const box = new Sandbox();
    // The baseline is exactly what the s3270 target fails. Any other failure is a `fail`, and a pass of one is stale.
    const baseline = join(PACKAGE_ROOT, 'reports', 'baselines', 's3270.yaml');
    const { port, done } = await listen(box, ...DISPLAY_FEATURES, '--strict', '--baseline', baseline);
    const screen = await s3270(...session(port), 'Ascii()');
    const { stdout } = await done;
    const { totals, target, scenarios, stale } = box.results('reports/listen');
    expect(
      stale.map(({ id }) => id),
      stdout,
    ).toEqual([
      // Here s3270 is its default 3279, which keeps colours; the s3270 target starts it as a 3278.
      'extended/attribute-values#a-3278-reads-back-a-colour-that-it-cannot-show',
      // Here its buffer is read, which holds the letter; the s3270 target reads what it shows.
      'extended/graphic-escape#an-underlined-letter-is-given-as-a-circled-one',
    ]);
    expect(totals).toMatchObject({ fail: 0, error: 0 });
    expect(totals.pass).toBeGreaterThan(250);
    expect(totals.known).toBeGreaterThan(0);
    expect(target.options).toEqual(['TN3270E', 'default 80x24', 'alternate 80x43', 'colour']);
    expect(scenarios.flatMap(({ missing = [] }) => missing)).toEqual(
      expect.arrayContaining(['keyboard', 'appearance', 'code-pages', 'model 3278-5']),
    );
    expect(screen).toContain(`${totals.pass} passed, 0 failed, ${totals.skip} skipped`);
  });

  it('fails the scenario in which the connection drops, and goes on after a reconnection', async () => {
    const box = new Sandbox();
    box.write('mine.feature', feature({ before: RIGHT, drops: [`the host sends "EW WCC() C3E4E3"`], after: RIGHT }));
    const { port, done } = await listen(box, 'mine.feature');
    const cable = createServer((terminal) => {
      const host = dial(port);
      terminal.on('error', () => {}).pipe(host);
      host.on('data', (chunk) => (chunk.includes('C3E4E3', 0, 'hex') ? host.destroy() : terminal.write(chunk)));
      host.on('close', () => terminal.end());
    }).listen(0, '127.0.0.1');
    onTestFinished(() => void cable.close());
    await once(cable, 'listening');
    const through = session((cable.address() as AddressInfo).port);
    const screen = await s3270(...through, ...through, 'Ascii()');
    expect((await done).stderr).toContain('The connection is lost');
    const { scenarios } = box.results('reports/listen');
    expect(scenarios.map(({ verdict }) => verdict)).toEqual(['pass', 'fail', 'pass']);
    expect(scenarios[1].failure?.message).toBe('The terminal closed the connection.');
    expect(screen).toContain('2 passed, 1 failed, 0 skipped');
  });
});

it('finds no fault in a correct terminal that ignores timing marks', { timeout: 300_000 }, async () => {
  const box = new Sandbox();
  const { port, done } = await listen(box, ...DISPLAY_FEATURES);
  const { display } = mock(port, '3279-2');
  const { stdout } = await done;
  const { totals, target } = box.results('reports/listen');
  expect(totals, stdout).toMatchObject({ fail: 0, error: 0 });
  expect(totals.pass).toBeGreaterThan(300);
  expect([target.name, target.options[0]]).toEqual(['IBM-3279-2-E', 'TN3270']);
  expect(display.image().rows.join()).toContain(`${totals.pass} passed`);
});

describe('the target', () => {
  async function started() {
    const said = vi.spyOn(console, 'error');
    const target = new ListenTarget('127.0.0.1:0', { timeoutMs: 60_000 });
    onTestFinished(() => (vi.useRealTimers(), said.mockRestore(), target.stop()));
    const next = () => new Promise<string>((resolve) => said.mockImplementation(resolve));
    const [first, starting] = [next(), target.start()];
    return { target, starting, next, port: portIn(await first) };
  }

  it('passes over a caller that is no terminal, and a different terminal after a drop', async () => {
    const { target, starting, next, port } = await started();
    dial(port).end('GET / HTTP/1.0\r\n\r\n');
    expect(await next()).toContain('Turned a connection away');
    const { socket } = mock(port, '3277-2');
    expect((await starting).capabilities).toEqual(['display', 'read-modified-all']);
    socket.destroy();
    const opening = target.open(SETUP);
    expect(await next()).toContain('The connection is lost');
    mock(port, '3278-5');
    expect(await next()).toContain('it differs from the IBM-3277-2');
    mock(port, '3277-2');
    const { line } = await opening;
    await expect(line!.send(Uint8Array.of(0xf3))).rejects.toThrow('lacks extended-data-stream');
  });

  it('ends the run if nobody comes back', async () => {
    const { target, starting, next, port } = await started();
    const { socket } = mock(port, '3278-2');
    await starting;
    socket.destroy();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] });
    const opening = target.open(SETUP).catch((error: unknown) => error);
    await next();
    await vi.runAllTimersAsync();
    expect(await opening).toEqual(new StartError(`No emulator reconnected to 127.0.0.1:${port} within 720 s.`));
  });

  it('names a port that is in use', async () => {
    const { target, starting, port } = await started();
    const second = new ListenTarget(String(port), { timeoutMs: 1000 });
    await expect(second.start()).rejects.toThrow(`Cannot listen on 127.0.0.1:${port}: address already in use.`);
    await Promise.all([expect(starting).rejects.toThrow('stopped'), target.stop()]);
  });

  it.each(['x', '65536', '-1', ':23', '::1:23', '127.0.0.1:'])('refuses listen:%s', (place) => {
    expect(() => new ListenTarget(place, { timeoutMs: 1000 })).toThrow('listen:PORT or listen:ADDRESS:PORT');
  });
});
