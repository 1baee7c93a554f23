import { connect } from 'node:net';
import { join } from 'node:path';
import { Duplex, Transform } from 'node:stream';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { Display } from '../src/devices/3270/display/display.js';
import { fromHex, toHex } from '../src/devices/shared/hex.js';
import { Tn3270Terminal } from '../src/net/tn3270/terminal.js';
import { ListenTarget } from '../src/targets/listen/listen.js';

const SETUP = { kind: 'display', model: '3278-2', numericLock: true } as const;
const DO_TN3270E = '\xff\xfd\x28';
const BAD_ADDRESS = 'F1C3117F7F';

interface Habits {
  /** Is given each record in hex, before the terminal takes it. */
  onRecord?(record: string, hangUp: () => void): void;
  onOffer?: 'ignores' | 'hangs up';
}

function listening(launch?: string, timeoutMs = 60_000) {
  const said: string[] = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((line: string) => void said.push(line));
  const target = new ListenTarget('127.0.0.1:0', { timeoutMs, launch });
  onTestFinished(() => (spy.mockRestore(), target.stop()));
  return { target, said };
}

/** The reference terminal with bad habits, which connects again whenever its connection ends. */
async function rough({ onRecord, onOffer }: Habits, timeoutMs?: number) {
  const { target, said } = listening(undefined, timeoutMs);
  const starting = target.start();
  await vi.waitUntil(() => said.length > 0, { timeout: 30_000 });
  const port = Number(/:(\d+)\./.exec(said[0])![1]);
  let over = false;
  onTestFinished(() => void (over = true));
  const dial = () => {
    const socket = connect({ host: '127.0.0.1', port, noDelay: true }).on('error', () => {});
    socket.on('close', () => over || dial());
    const transform = (chunk: Buffer, _: string, done: (error: null, data: Buffer) => void) => {
      const text = chunk.toString('latin1');
      if (onOffer === 'hangs up' && text.includes(DO_TN3270E)) socket.destroy();
      done(null, onOffer ? Buffer.from(text.replace(DO_TN3270E, ''), 'latin1') : chunk);
    };
    const display = new Display({ model: '3278-2' });
    const execute = display.execute.bind(display);
    display.execute = (record, ...rest) => {
      onRecord?.(toHex(record), () => socket.end());
      return execute(record, ...rest);
    };
    const line = Duplex.from({ readable: socket.pipe(new Transform({ transform })), writable: socket });
    new Tn3270Terminal(
      display,
      line.on('error', () => {}),
    );
  };
  dial();
  return { target, said, starting };
}

describe('an emulator that hangs up', () => {
  it.each([
    ['Read Modified All', '6E', 'read-modified-all', 'character-mode'],
    ['Set Reply Mode', 'F30005090000', 'character-mode', 'extended-data-stream'],
    ['Read Partition Query', 'F3000501FF02', 'extended-data-stream', 'read-modified-all'],
  ])('at %s is graded without it', async (probe, fatal, lost, kept) => {
    const { target, said, starting } = await rough({ onRecord: (record, hangUp) => record === fatal && hangUp() });
    const { capabilities, options } = await starting;
    expect(said[1]).toContain(`did not survive the probe ${probe} (${fatal})`);
    expect(options).toContain(`without ${probe}, which it did not survive`);
    expect(capabilities).not.toContain(lost);
    expect(capabilities).toContain(kept);
    const device = await target.open(SETUP);
    await expect(device.line!.send(fromHex(fatal))).rejects.toThrow('lacks');
    await device.close();
  });

  it('at a read that the harness needs is told which', async () => {
    let times = 0;
    const { said, starting } = await rough({
      onRecord: (record, hangUp) => record === 'F6' && times++ === 0 && hangUp(),
    });
    await starting;
    expect(said[1]).toContain('did not survive Read Modified, which listen: cannot do without');
  });

  it.each([1, 2, 3, 4])(
    'after %i reads that follow a faulty record fails that scenario, and no other',
    async (reads) => {
      let left = Infinity;
      const { target, starting } = await rough({
        onRecord: (record, hangUp) => {
          if (record === BAD_ADDRESS) left = reads;
          else if (--left === 0) setImmediate(hangUp);
        },
      });
      await starting;
      const scenario = async (record: string) => {
        const device = await target.open(SETUP);
        await device.line!.send(fromHex(record));
        await device.screen!.read();
        await device.close();
      };
      await expect(scenario(BAD_ADDRESS)).rejects.toThrow('closed the connection');
      await scenario('F1C3');
    },
  );
});

it.each(['ignores', 'hangs up'] as const)(
  'gives plain TN3270 to an emulator that %s at the offer of TN3270E',
  async (onOffer) => {
    const { starting } = await rough({ onOffer }, 5000);
    expect((await starting).options[0]).toBe('TN3270');
  },
);

describe('--launch', () => {
  it('starts the emulator again after a probe, and after a scenario, that it exits at', async () => {
    const script = JSON.stringify(join(PACKAGE_ROOT, 'test', 'rough-emulator.js').replaceAll('\\', '/'));
    const { target } = listening(`node ${script} {host} {port} 6E F1C3C1`);
    expect((await target.start()).capabilities).not.toContain('read-modified-all');
    await expect((await target.open(SETUP)).line!.send(fromHex('F1C3C1'))).rejects.toThrow('closed the connection');
    const device = await target.open(SETUP);
    await device.line!.send(fromHex('F1C3C2'));
    expect((await device.screen!.read()).rows[0].trim()).toBe('B');
  });

  it.each([
    ['./no-such-emulator', 60_000, 'Cannot run ./no-such-emulator'],
    [`node -e "console.error('no licence'); process.exit(4)"`, 60_000, 'exited with status 4. It said: no licence'],
    [`node -e "setInterval(Boolean, 1000)"`, 50, 'node did not connect within 0.15 s'],
  ])('gives up on %s', async (command, timeoutMs, cause) => {
    await expect(listening(command, timeoutMs).target.start()).rejects.toThrow(cause);
  });
});
