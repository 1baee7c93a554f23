import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { decode } from '../src/apps/decode/decode.js';
import { drawingSvg } from '../src/apps/decode/draw.js';
import { Schemas } from '../src/base/schemas.js';
import { YamlFile } from '../src/base/yaml-file.js';
import { checkOutput } from '../src/cli/output-file.js';
import { feature, GREENBAR, RIGHT, Sandbox } from './support.js';

test.skipIf(!existsSync('/dev/full')).each([
  ['"$@" --version >/dev/full', 'no space left on device'],
  ['echo "Quit()" | "$@" terminal >/dev/full', 'no space left on device'],
  // Only part of the one write fits.
  [`trap "" XFSZ; ulimit -f 1; "$@" decode F5C3${'1D60'.repeat(40)} >listing`, 'file too large'],
])('a failed write to standard output exits 2, with its cause (%#)', (script, cause) => {
  const options = { cwd: new Sandbox().folder, encoding: 'utf8' } as const;
  expect(spawnSync('sh', ['-c', script, 'sh', process.execPath, GREENBAR], options)).toMatchObject({
    status: 2,
    stderr: `Cannot write to standard output: ${cause}.\n`,
  });
});

test.skipIf(process.platform !== 'linux')('a file under /proc is refused', () => {
  expect(() => checkOutput('/proc/nope/a.svg')).toThrow('Cannot write /proc/nope/a.svg');
});

test.each(['3270', '3287'] as const)("a %s's ]]> is well-formed in SVG", (device) => {
  const { draw } = decode({ format: 'hex', text: "F5 C8 'A]]>B'" }, { device });
  const svg = drawingSvg(draw!());
  expect(svg).toContain('A]]&gt;B');
  expect(svg).not.toContain(']]>');
});

test.each([
  ['target:\xA0builtin', { target: 'builtin' }],
  ['target: builtin\xA0', { target: 'builtin' }],
  ['target: builtin\xA0#\xA0ours', { target: 'builtin' }],
  ['host:\n\xA0\xA0model:\u202F3278-2', { host: { model: '3278-2' } }],
  ['out:\xA0"a\xA0b"', { out: 'a\xA0b' }],
  ['out: note:\xA0a', { out: 'note:\xA0a' }],
  ['out: run\xA0#1', { out: 'run\xA0#1' }],
])('a no-break space in %j is a blank, unless the value needs it', (text, data) => {
  expect(new YamlFile(new Sandbox().write('greenbar.yaml', text), new Schemas(), 'settings').data).toEqual(data);
});

test('run and report both take --junit strict, and a case has its own time', async () => {
  const box = new Sandbox();
  await box.greenbar('run', box.write('a.feature', feature({ Right: RIGHT })), '--junit', 'strict');
  await box.greenbar('report', 'reports/builtin', '--out', 'again', '--junit', 'strict');
  const seconds = (box.results().scenarios[0].milliseconds! / 1000).toFixed(3);
  expect(box.read('reports/builtin/junit.xml')).toContain(
    `<testcase classname="a.feature" name="Right" time="${seconds}"/>`,
  );
  expect(box.read('again/junit.xml')).toBe(box.read('reports/builtin/junit.xml'));
});
