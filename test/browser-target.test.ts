import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { findChromium } from '../src/base/chromium.js';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { readConfig } from '../src/targets/browser/config.js';
import { describeWith, feature, RIGHT, Sandbox, WRONG } from './support.js';

const CONFIG = `format: 1
name: another terminal
chromium: ./chromium.sh
server:
  command: node "${join(PACKAGE_ROOT, 'test', 'web-terminal.js')}" {serverPort} {folder}/chromium.pid
url: http://127.0.0.1:{serverPort}/
connect:
  - { fill: '#port', with: '{port}' }
  - { select: '#model', with: '{number}' }
  - click: '#go'
focus: '#rows'
caughtUp:
  timingMark: false
  script: drawn?.taken === sent && drawn.keys === keys && drawn.given === received
read:
  rows: '#rows div'
  cursor: { selector: '#at', pattern: 'Address (\\d+)', from: 0 }
  locked: '#wait'
keys:
  Clear: { click: '#clear' }
  PF1: null
models: [3278-2, 3278-4]
`;

const isRunning = (pid: number) => {
  try {
    return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch {
    return false;
  }
};

/** Its Chromium notes its process id. */
function sandbox(config = CONFIG) {
  const box = new Sandbox();
  box.write('web.yaml', config);
  box.write(
    'chromium.sh',
    `#!/bin/sh\necho $$ > "${box.path('chromium.pid')}"\nexec "${findChromium()}" "$@"\n`,
    0o755,
  );
  return box;
}

describeWith('chromium', 'the browser target', () => {
  test("grades someone else's web terminal, and a hang or a crash fails one scenario", async () => {
    const box = sandbox();
    box.write('greenbar.yaml', 'timeout: 4');
    box.write(
      'mine.feature',
      feature({
        keys: [
          `the host sends "EW WCC(restore) SBA(2,1) SF() IC"`,
          'the operator types "Aé"',
          'the cursor is at row 2 column 4',
          'the keyboard is unlocked',
          'the operator presses Enter',
          'the host receives "7D C1D3 11 C1D1 C1 51"',
          'the keyboard is locked',
          'the host sends "W WCC(restore)"',
          'the operator presses Clear',
          'the host receives "6D"',
        ],
        hangs: [`the host sends "EW WCC() 'HANG'"`],
        wrong: WRONG,
        crashes: [`the host sends "EW WCC() 'CRASH'"`],
        right: [
          ...RIGHT,
          'a 3278 model 4 display',
          'the host sends "EWA WCC()"',
          'the screen has 43 rows and 80 columns',
        ],
        'lacks a key': ['the operator presses PF1'],
        'lacks a model': ['a 3279 model 2 display'],
      }),
    );
    const { status } = await box.greenbar('run', 'mine.feature', '--target', 'browser:web.yaml');
    const { scenarios, target } = box.results('reports/browser');
    expect([0, 4].map((index) => scenarios[index].failure?.message)).toEqual([undefined, undefined]);
    expect(scenarios).toMatchObject([
      { verdict: 'pass' },
      { verdict: 'fail', failure: { message: expect.stringContaining('within 4 s') } },
      {
        verdict: 'fail',
        failure: { comparison: { actual: 'HELLO' }, screenshot: expect.stringMatching(/^iVBORw0KGgo/) },
      },
      { verdict: 'fail', failure: { message: expect.stringContaining('has been closed') } },
      { verdict: 'pass' },
      { verdict: 'skip', missing: ['the PF1 key'] },
      { verdict: 'skip', missing: ['model 3279-2'] },
    ]);
    expect([status, target.name]).toEqual([1, 'another terminal']);
    expect(isRunning(Number(box.read('chromium.pid')))).toBe(false);
  });

  test('a selector that matches nothing ends the run before any scenario', async () => {
    const box = sandbox(CONFIG.replace("'#rows div'", "'#lines div'"));
    box.write('mine.feature', feature({ right: RIGHT }));
    const { status, stderr } = await box.greenbar('run', 'mine.feature', '--target', 'browser:web.yaml');
    expect(stderr).toContain('"rows" under "read" gave [], not the text of each row.');
    expect([status, isRunning(Number(box.read('chromium.pid')))]).toEqual([2, false]);
  });
});

describe('a config', () => {
  test.each([
    ['format: 1', 'format: 2', ':1:9: "format" must be 1, not 2.'],
    ['focus:', 'focuss:', 'Unknown key "focuss". Did you mean "focus"?'],
    ["'{port}'", "'{prot}'", ':8:28: There is no placeholder {prot} here. Did you mean "port"?'],
    ['url: http://127.0.0.1:{serverPort}/', "url: '{server}'", 'It needs "prints" under "server".'],
    [", with: '{port}'", '', ':8:5: An action is one of'],
    ["locked: '#wait'", 'locked: { pattern: X }', '"locked" takes either a selector or a script.'],
    ['Address (', 'Address ((', 'Invalid regular expression'],
    ['drawn?.taken', 'return drawn?.taken', 'A script is one JavaScript expression.'],
    [/ {2}script: .*\n/, '', 'With no timing mark, "caughtUp" needs a "script".'],
    ['PF1: null', 'PF25: F1', 'A 3270 has no key "PF25".'],
    ['PF1: null', 'PF1: Ctrl+1', 'A browser has no key "Ctrl". Write Control.'],
    ['3278-4]', '3278-9]', 'There is no model 3278-9.'],
    ["'{number}'", '2', 'The page is never told which model to be.'],
    ['models:', 'capabilities: [alarm]\nmodels:', 'alarm needs "alarms" under "read".'],
    ['models:', 'capabilities: [oversize]\nmodels:', 'oversize needs {oversize}'],
    ['models:', 'capabilities: [graphics]\nmodels:', 'A web terminal has no capability "graphics".'],
  ])('with %s changed to %j is refused', (from, to, message) => {
    expect(() => readConfig(new Sandbox().write('web.yaml', CONFIG.replace(from, to)))).toThrow(message);
  });

  test('has the capabilities that follow from it', () => {
    const text = CONFIG.replace('3278-4', '3278-1').replace('read:', "read:\n  insertMode: '#insert'");
    const { capabilities } = readConfig(new Sandbox().write('web.yaml', text));
    expect(capabilities).toEqual(['display', 'keyboard', 'model-1', 'insert-indicator']);
  });
});
