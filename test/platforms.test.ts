// Each system's branch, with its own paths and rules. They run on any system: none needs Windows or macOS itself.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { findChromium } from '../src/base/chromium.js';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { describeSuite } from '../src/harness/suite/describe.js';
import { loadProject } from '../src/harness/suite/project.js';
import { select } from '../src/harness/suite/select.js';
import { joinCommand } from '../src/targets/command.js';
import { APPEND_WITH_NODE } from '../src/targets/pr3287/spool.js';
import { splitCommand } from '../src/targets/program.js';
import { Sandbox } from './support.js';

const raw = String.raw;

test.each([
  [raw`C:\Tools\wc3270\ws3270.exe`, [raw`C:\Tools\wc3270\ws3270.exe`]],
  [raw`python .\adapters\tiny.py`, ['python', raw`.\adapters\tiny.py`]],
  [raw`\\server\c$\emu.exe`, [raw`\\server\c$\emu.exe`]],
  [
    raw`"C:\Program Files (x86)\a.exe" --in="D:\my dir\" x`,
    [raw`C:\Program Files (x86)\a.exe`, '--in=D:\\my dir\\', 'x'],
  ],
  [raw`C:\Users\O'Brien\C#\$bin\a.cmd 1`, [raw`C:\Users\O'Brien\C#\$bin\a.cmd`, '1']],
  [raw`%TOOLS%\a.exe $TOOLS 50%X%`, [raw`C:\My Tools\a.exe`, raw`C:\My Tools`, '50%X%']],
  [raw`python 'my dir\a.py'`, ['python', raw`my dir\a.py`]],
])('on Windows, %s keeps its paths', (command, words) => {
  expect(splitCommand(command, 'win32', { TOOLS: raw`C:\My Tools` })).toEqual(words);
});

test.each(['linux', 'darwin'] as const)('on %s, a backslash quotes', (platform) => {
  expect(splitCommand(raw`my\ emulator 'a\b' "c\"d"`, platform)).toEqual(['my emulator', raw`a\b`, 'c"d']);
});

test("the command that reruns a failure is quoted for the system's shell", () => {
  const words = ['a.feature:3', raw`exec:python "my dir\a.py"`, 'out\\'];
  expect(joinCommand(words, 'win32')).toBe(raw`a.feature:3 "exec:python \"my dir\a.py\"" "out\\"`);
  expect(splitCommand(joinCommand(words, 'linux'), 'linux')).toEqual(words);
});

const WINDOWS = {
  Path: raw`C:\Windows;D:\bin`,
  LocalAppData: raw`C:\Users\me\AppData\Local`,
  ProgramFiles: raw`C:\Program Files`,
  'ProgramFiles(x86)': raw`C:\Program Files (x86)`,
};

test.each([
  ['win32', raw`C:\Program Files\Google\Chrome\Application\chrome.exe`],
  ['win32', raw`C:\Users\me\AppData\Local\Google\Chrome\Application\chrome.exe`],
  ['win32', raw`C:\Program Files (x86)\Microsoft\Edge\Application\msedge.exe`],
  ['win32', raw`D:\bin\chromium.exe`],
  ['darwin', '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'],
  ['darwin', '/Users/me/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge'],
  ['linux', '/usr/bin/microsoft-edge'],
] as const)('on %s, %s is found, unless CHROMIUM names another', (platform, browser) => {
  const env = platform === 'win32' ? WINDOWS : { PATH: '/usr/bin', HOME: '/Users/me' };
  const exists = (path: string): boolean => path === browser;
  expect(findChromium(env, platform, exists)).toBe(browser);
  expect(findChromium({ ...env, CHROMIUM: 'other' }, platform, exists)).toBeUndefined();
});

// The stand-ins for cmd.exe and taskkill are shell scripts.
test.skipIf(process.platform === 'win32')('as Windows, a .cmd runs through cmd.exe, and taskkill ends its tree', () => {
  const box = new Sandbox();
  box.write('emulator.cmd', '', 0o755);
  box.write('taskkill', '#!/bin/sh\necho "$@" > killed\n', 0o755);
  const comspec = box.write('cmd.exe', '#!/bin/sh\necho "$$ $@"\nread line\n', 0o755);
  const script = `
    Object.defineProperty(process, 'platform', { value: 'win32' });
    const { Program } = await import('${pathToFileURL(join(PACKAGE_ROOT, 'dist/src/targets/program.js'))}');
    const program = new Program('It', ['./emulator.cmd', 'a&b'], 60000);
    console.log(...(await program.readThrough(() => true, 'at all')));
    await program.stop();`;
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: box.folder,
    env: { PATH: box.folder, comspec },
    encoding: 'utf8',
  });
  expect(stderr).toBe('');
  expect(stdout).toMatch(/^\d+ \/d .*\/c .*emulator\.cmd.* \^?"a\^?&b\^?"/);
  expect(box.read('killed')).toBe(`/pid ${parseInt(stdout)} /t /f\n`);
});

test("Windows' print command appends what it is given, in this system's shell", () => {
  const box = new Sandbox();
  const env = { ...process.env, GREENBAR_PAPER: box.write('my paper', 'one\f') };
  spawnSync(APPEND_WITH_NODE, { shell: true, env, input: 'two\r\n' });
  expect(box.read('my paper')).toBe('one\ftwo\r\n');
});

test('a checkout with CRLF line ends has the same ids, lines and hash', () => {
  const files = [
    'templates/sign-on.feature',
    'templates/requirements.yaml',
    'features/display/repeat-to-address.feature',
  ];
  const [lf, crlf] = ['\n', '\r\n'].map((end) => {
    const box = new Sandbox();
    box.write('greenbar.yaml', '');
    for (const file of files) box.write(file, readFileSync(join(PACKAGE_ROOT, file), 'utf8').replace(/\r?\n/g, end));
    const { all } = select({ paths: [box.folder] });
    const { requirements } = loadProject({ requirements: [box.path(files[1])] }).catalogue;
    return { ...describeSuite(all, requirements), places: all.map(({ id, location }) => `${id}:${location.line}`) };
  });
  expect(crlf).toEqual(lf);
  expect(crlf.places).toContain('templates/sign-on#the-panel-has-a-title:21');
});
