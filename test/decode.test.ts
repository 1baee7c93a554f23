import { expect, test } from 'vitest';
import { recordsOf } from '../src/apps/decode/fixture.js';
import { fromHex } from '../src/devices/shared/hex.js';
import { feature, Sandbox } from './support.js';

test('what it prints reads back in a string and in a doc string', async () => {
  const box = new Sandbox();
  const { stdout } = await box.greenbar('decode', 'F5C311C15A1D60C1', 'X7FE0', '0x7B,', '7D');
  const checks = [
    'row 2 column 12 shows "A\\"\\#\'"',
    'the host sends "F2"',
    'the host receives "60 4040 00*90 1D60 C17FE07B7D 00*1824"',
  ];
  const scenarios = {
    String: [`the host sends "${stdout.trim().replaceAll('\n', ' ')}"`, ...checks],
    'Doc string': [`the host sends:\n"""\n${stdout}"""`, ...checks],
  };
  await box.greenbar('run', box.write('a.feature', feature(scenarios)));
  expect(box.results().totals).toMatchObject({ pass: 2, fail: 0, error: 0 });
});

test('reads files as they are saved, and standard input', async () => {
  const box = new Sandbox();
  const trace = `comment \xFF\0\x1B\r\n${recordsOf('< F5C3C1')}`.replaceAll(/(?<!\r)\n/g, '\r\n');
  const files = {
    'é 1.bin': fromHex('F5C3C1'),
    'utf16.hex': Buffer.from('\uFEFFF5 C3\r\n‘A’\r\n', 'utf16le'),
    'latin.trc': Buffer.from(trace, 'latin1'),
    'utf16.trc': Buffer.from(trace, 'utf16le').swap16(),
  };
  const piped = box.start('decode', '--bare');
  piped.child.stdin.end('f5c3c1\n');
  const runs = Object.entries(files).map(([name, bytes]) => box.greenbar('decode', '--bare', box.write(name, bytes)));
  for (const run of await Promise.all([piped.done, ...runs])) {
    expect(run).toEqual({ status: 0, stdout: "EW WCC(restore,reset-mdt) 'A'\n", stderr: '' });
  }
});

test('replaces a picture only when told to', async () => {
  const box = new Sandbox();
  box.write('a.svg', 'mine');
  expect(await box.greenbar('decode', 'F5C3C1', '--svg', 'a.svg')).toMatchObject({ status: 2, stdout: '' });
  expect(box.read('a.svg')).toBe('mine');
  await box.greenbar('decode', 'F5C3C1', '--svg', 'a.svg', '--force');
  expect(box.read('a.svg')).toMatch(/^<svg/);
});
