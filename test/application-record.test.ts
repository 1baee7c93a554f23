import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { featureOf } from '../src/apps/record/feature.js';
import { proxy } from '../src/apps/record/proxy.js';
import { startSampleHost } from '../src/apps/sample-host/server.js';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { connect } from '../src/client/connect.js';
import type { Terminal } from '../src/client/terminal.js';
import { timedHost } from './scripted-host.js';
import { Sandbox } from './support.js';

async function recorded(address: string, work: (terminal: Terminal) => Promise<void>) {
  let tell: (news: string) => void = () => {};
  const news = new Promise<string>((resolve) => (tell = resolve));
  let hostHungUp = false;
  const reads = proxy({
    host: { host: '127.0.0.1', port: Number(address.split(':')[1]) },
    port: 0,
    signal: new AbortController().signal,
    tell,
    onHangUp: (end) => (hostHungUp = end === 'host'),
  });
  const terminal = await connect(/127\.0\.0\.1:\d+/.exec(await news)![0]);
  await work(terminal).finally(() => terminal.close());
  return featureOf({ connections: [await reads], codePages: [] }, 'session', { application: true, hostHungUp }).feature;
}

const stepsOf = (feature: string) => [...feature.matchAll(/^ +(?:Given|When|Then|And) (.*)/gm)].map(([, step]) => step);

it('records a session as a feature that passes against the live host', async () => {
  const host = await startSampleHost();
  onTestFinished(host.close);
  const feature = await recorded(host.address, async (terminal) => {
    for (const text of ['JOHN SMITH', 'BOSTN', '963981']) {
      await terminal.type(text);
      await terminal.press('Tab');
    }
    await terminal.enter('GREENBAR');
    await terminal.press('PF5');
    await terminal.enter('0028472');
    await terminal.waitFor('READY');
    await terminal.press('PF9');
    await terminal.press('PF1');
    await terminal.enter('0028472');
    await terminal.text('B000312').select();
    await terminal.text('NEXT').nth(1).select();
    await terminal.press('PF12');
    await terminal.press('PF12');
    await terminal.waitForDisconnection();
  });
  expect(feature).not.toContain('GREENBAR');
  expect(stepsOf(feature).slice(0, 13)).toEqual([
    'a terminal connected to the application',
    'the screen shows "SIGN-ON PROCEDURE"',
    'the operator types "JOHN SMITH" into the field after "NAME:"',
    'the operator types "BOSTN" into the field after "LOCATION:"',
    'the operator types "963981" into the field after "SERIAL NUMBER:"',
    'the operator types the secret APP_PASSWORD into the field after "PASSWORD:"',
    'the operator presses Enter',
    'the screen shows "YOUR SIGN-ON HAS BEEN ACCEPTED. PLEASE"',
    'the operator presses PF5',
    'the screen shows "STATEMENT REQUEST"',
    'the operator types "0028472" into the field after "CUSTOMER:"',
    'the operator presses Enter',
    'the screen shows "STATEMENT READY"',
  ]);
  expect(stepsOf(feature)).toContain('the operator selects "B000312"');
  expect(stepsOf(feature).at(-1)).toBe('the application disconnects');

  vi.stubEnv('APP_PASSWORD', 'GREENBAR');
  const box = new Sandbox();
  await box.greenbar('init', '--application', '--host', host.address);
  box.write('features/recorded.feature', feature);
  expect(await box.greenbar('run')).toMatchObject({ status: 0, stdout: expect.stringContaining('2 passed') });
});

it('names fields that have no label of their own, and checks no date', async () => {
  const { address } = await timedHost(
    `EW WCC(restore) SF(protected) 'MONDAY 11/01/71  ORDER ENTRY'
     SBA(2,1) SF(protected) 'QTY:' SF() SBA(2,10) SF(protected) SBA(3,1) SF(protected) 'QTY:' SF() SBA(3,10) SF(protected)
     SBA(5,1) SF() SBA(5,3) SF(protected) 'WASHER'`,
    (aid) => [aid === '6D' ? 'W WCC(restore)' : "W WCC(restore) SBA(9,1) 'ORDER 4711 TAKEN'"],
  );
  const feature = await recorded(address, async (terminal) => {
    await terminal.field('QTY:').nth(2).fill('5');
    await terminal.fieldBefore('WASHER').fill('S');
    await terminal.at(1, 5).focus();
    await terminal.press('Enter');
    await terminal.press('Clear');
    await terminal.enter('CESF');
    await terminal.waitForKeyboard();
  });
  expect(stepsOf(feature).slice(1)).toEqual([
    'the screen shows "ORDER ENTRY"',
    'the operator types "5" into the second field after "QTY:"',
    'the operator types "S" into the field before "WASHER"',
    'the operator moves the cursor to row 1 column 5',
    'the operator presses Enter',
    'the screen shows "TAKEN"',
    'the operator presses Clear',
    'the keyboard is unlocked',
    'the operator types "CESF" at row 1 column 1',
    'the operator presses Enter',
    'the screen shows "ORDER"',
  ]);
});

it('lends the steps to plain cucumber-js, whose failures show the masked screen', async () => {
  const host = await startSampleHost();
  onTestFinished(host.close);
  const box = new Sandbox();
  cpSync(
    join(PACKAGE_ROOT, 'examples', 'application', 'features', 'stock.feature'),
    box.path('features/stock.feature'),
  );
  box.write(
    'features/wrong.feature',
    `Feature: Wrong\nScenario: Wrong\nGiven a terminal connected to the application
     When the operator types the secret APP_PASSWORD\nThen the field after "NAME:" is "X"`,
  );
  const parameters = JSON.stringify({ greenbar: { target: `host:${host.address}`, timeout: 3 } });
  const child = spawn(
    process.execPath,
    [
      join(PACKAGE_ROOT, 'node_modules/@cucumber/cucumber/bin/cucumber.js'),
      ...['--import', join(PACKAGE_ROOT, 'dist/steps/plain-cucumber.js'), '--world-parameters', parameters],
    ],
    { cwd: box.folder, env: { ...process.env, APP_PASSWORD: 'GREENBAR', FORCE_COLOR: '0' } },
  );
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await once(child, 'close');
  expect(output).toContain('4 scenarios (1 failed, 3 passed)');
  expect(output).toMatch(/actual +"\*{8}"[^]*NAME: \*{8}/);
  expect(output).not.toContain('GREENBAR');
});
