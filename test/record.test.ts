import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { BIND, recordsOf, TN3270E, traceOf } from '../src/apps/decode/fixture.js';
import { readTrace } from '../src/apps/decode/trace.js';
import { featureOf } from '../src/apps/record/feature.js';
import { startSampleHost } from '../src/index.js';
import { describeWith, Sandbox } from './support.js';

const SESSION = [
  [
    'Wait(10,InputField)',
    'String("JOHN SMITH\\tBOSTN\\t963981\\tHUNTER2")',
    'Enter()',
    'String("GREENBAR")',
    'Enter()',
  ],
  ['PF(1)', 'String("\\t4000\\t\\tCAPITOL")', 'Enter()', 'PA(1)', 'Clear()', 'PA(2)', 'PF(2)'],
  ['MoveCursor1(6,40)', 'CursorSelect()', 'MoveCursor1(14,15)', 'CursorSelect()', 'Wait(10,Unlock)', 'Query(LuName)'],
].flat();

const FORM = "< EW WCC(restore) SF(protected) 'PIN' SF(hidden) IC SBA(1,20) SF() SBA(1,40) SF(protected)";

const TRACES = {
  'awkward text': recordsOf(
    `< EWA WCC(restore) SF() IC SBA(2,1) SF(protected) '""" \\" \\'' | # <a> */ \\' SBA(43,1) '"""' 15 FFFF 1C GE C5 GE 41`,
    `> AID(enter) AT(1,16) SBA(1,2) 'a"\\"''\\''|#\\b\\' DUP`,
    '< W WCC(restore,reset-mdt)',
    `> AID(enter) AT(1,4) SBA(1,2) 'C\\'`,
  ),
  reads: recordsOf(
    FORM,
    '< RB',
    "> 60 AT(1,9) SF(protected) 'PIN' SF(hidden,mdt) '123' 00*11 SF(mdt) 00 'A' 00*17 SF(protected) 00*1880",
    '< RM',
    "> 60 AT(1,9) SBA(1,6) '123' SBA(1,21) 'A'",
    '< WSF QUERY',
    '< RB',
  ),
  faults: recordsOf(
    "< EW WCC(restore) SFE(protected,99=01) 'A' MF(hidden) SA(99=01) 'B' SBA(40,1) 'C'",
    '< 99',
    '> 6D',
  ),
  sessions: traceOf(
    ...TN3270E,
    "< 0700000000 'READY' NL IAC EOR",
    "> 0700000000 'LOGON' IAC EOR",
    BIND,
    "< 0000000000 EWA WCC(restore) SBA(32,1) SF(hidden) IC SBA(32,9) SF(protected) 'LAST' FFFF IAC EOR",
    "> 0000000001 7D AT(32,5) SBA(32,2) 'ABC' IAC EOR",
    '< 0000000000 WSF 0005 01 FFFF 02 IAC EOR',
    '< 0400000000 01 IAC EOR',
  ),
};

describeWith('s3270', 'a recorded feature', () => {
  test('passes on builtin and s3270, whether it came live or from a trace', async () => {
    const box = new Sandbox();
    const host = await startSampleHost();
    onTestFinished(host.close);
    const recorder = box.start('record', '--connect', host.address, '--out', 'f/live.feature');
    const [address] = /127\.0\.0\.1:\d+/.exec((await once(recorder.child.stderr, 'data'))[0])!;
    const s3270 = spawn('s3270', ['-model', '3279-3', '-trace', '-tracefile', box.path('s.trc')]);
    onTestFinished(() => void s3270.kill());
    const finished = new Promise((resolve) => s3270.stdout.on('data', (text) => /^data:/m.test(text) && resolve(text)));
    s3270.stdin.write(`Connect(${address})\n${SESSION.join('\n')}\n`);
    await finished;
    // Ctrl-C, with the terminal still connected.
    recorder.child.kill('SIGINT');
    expect((await recorder.done).status).toBe(0);
    s3270.stdin.end('Quit()\n');
    await once(s3270, 'close');
    expect(await box.greenbar('record', 's.trc', '--out', 'f/trace.feature')).toMatchObject({ status: 0 });

    expect(readFileSync(box.path('s.trc'), 'latin1')).toContain('c8e4d5e3c5d9f2');
    for (const text of [box.read('f/live.feature'), box.read('f/trace.feature')]) {
      expect(text).toMatch(/3279 model 3[^]*types "JOHN SMITH"[^]*types "\*{7}"[^]*presses Cursor Select/);
      expect(text).not.toMatch(/HUNTER|GREENBAR|C8 ?E4 ?D5|C7 ?D9 ?C5|left out|only its first/i);
    }
    for (const [name, trace] of Object.entries(TRACES)) {
      const { feature, notes } = featureOf(readTrace(trace, name), name, {});
      expect(notes.join()).not.toMatch(/differs|no key/);
      box.write(`f/${name}.feature`, feature);
    }
    for (const target of ['builtin', 's3270']) {
      const { stdout, stderr } = await box.greenbar('run', 'f', '--target', target);
      expect(stdout + stderr).toContain('6 passed, 0 failed, 0 skipped');
    }
  }, 120_000);
});

test('refuses to replace a file, before it listens', async () => {
  const box = new Sandbox();
  const host = await startSampleHost();
  onTestFinished(host.close);
  box.write('a.feature', 'mine');
  expect(await box.greenbar('record', '--connect', host.address, '--out', 'a.feature')).toMatchObject({
    status: 2,
    stderr: 'a.feature is there already. Give --force to replace it.\n',
  });
  expect(box.read('a.feature')).toBe('mine');
});
