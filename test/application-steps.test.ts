import { readdirSync } from 'node:fs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { startSampleHost } from '../src/apps/sample-host/server.js';
import { timedHost } from './scripted-host.js';
import { Sandbox } from './support.js';

const table = (...rows: string[]) => rows.map((row) => `\n| ${row} |`).join('');
const SIGN_ON = [
  `the operator fills in:${table('NAME: | JOHN SMITH', 'LOCATION | BOSTN', 'NUMBER: | 963981', 'PASSWORD: | the secret APP_KEY')}`,
  'the operator presses Enter',
];
const INVOICES = [
  ...SIGN_ON,
  'the operator presses PF1',
  'the operator types "0028472" into the field after "CUSTOMER #"',
  'the operator types "4000" into the field after "AMOUNT"',
  'the operator presses Enter',
];

function featureOf(scenarios: Record<string, string[]>) {
  const each = ([title, steps]: [string, string[]]) =>
    `Scenario: ${title}\nGiven a terminal connected to the application\n${steps.map((step) => `Then ${step}\n`).join('')}`;
  return `Feature: Mine\n${Object.entries(scenarios).map(each).join('')}`;
}

/** By title: the verdict, and for a failure the number of its step after the Given, and its message's first line. */
function endings(box: Sandbox) {
  const { scenarios } = box.results('reports/host');
  return Object.fromEntries(
    scenarios.map(({ name, verdict, failure }) => [
      name,
      failure ? `${verdict} ${failure.failedStep} ${failure.message.split('\n')[0]}` : verdict,
    ]),
  );
}

async function onSampleHost(box: Sandbox, scenarios: Record<string, string[]>, ...flags: string[]) {
  vi.stubEnv('APP_KEY', 'GREENBAR');
  const host = await startSampleHost();
  onTestFinished(host.close);
  box.write('features/a.feature', featureOf(scenarios));
  return box.greenbar('run', 'features', '--target', `host:${host.address}`, '--timeout', '1.5', ...flags);
}

const everything = (box: Sandbox) =>
  readdirSync(box.path('reports/host'))
    .map((name) => box.read(`reports/host/${name}`))
    .join();

it('fails the step that loses a keystroke, unless the lock is expected, and never passes a skip', async () => {
  const box = new Sandbox();
  const protectedPlace = 'the operator moves the cursor to row 2 column 14';
  const { status, stderr } = await onSampleHost(box, {
    Overflow: ['the operator types "JOHN JACOB JINGLEHEIMER"', 'the operator presses Enter'],
    Erase: [protectedPlace, 'the operator presses Erase EOF', 'the operator presses PF12'],
    Numeric: ['the operator presses Tab 2 times', 'the operator types "ABC"'],
    Secret: ['the operator presses Tab 2 times', 'the operator types the secret APP_KEY'],
    Expected: [
      ...[protectedPlace, 'the operator types "X"', 'the keyboard is locked', 'the operator presses Reset'],
      ...['the operator presses Enter', 'the screen shows "ENTER YOUR NAME"'],
    ],
    'Not reset': [protectedPlace, 'the operator types "X"', 'the keyboard is locked', 'the operator presses Enter'],
    'Reset unseen': [protectedPlace, 'the operator types "X"', 'the operator presses Reset', 'the keyboard is locked'],
    Hosted: ['the operator presses PF3', 'the host receives "AID(pf3)"'],
  });
  const locked = (why: string) => `The keyboard is locked (${why}), until Reset is pressed.`;
  const [elsewhere, numeric] = [
    locked('Go Elsewhere: the position is protected'),
    locked('Numeric: the field is numeric'),
  ];
  expect(endings(box)).toEqual({
    Overflow: `fail 1 Character 18 of the text, "H", was refused at row 6 column 26. ${elsewhere}`,
    Erase: `fail 2 Erase EOF was refused at row 2 column 14. ${elsewhere}`,
    Numeric: `fail 2 Character 1 of the text, "A", was refused at row 7 column 17. ${numeric}`,
    Secret: `fail 2 Character 1 of the text was refused at row 7 column 17. ${numeric}`,
    Expected: 'pass',
    'Not reset': `fail 4 Enter was lost at row 2 column 14. ${elsewhere}`,
    'Reset unseen': `fail 2 Character 1 of the text, "X", was refused at row 2 column 14. ${elsewhere}`,
    Hosted: 'skip',
  });
  expect(status).toBe(2);
  expect(stderr).toContain('"Hosted" was skipped, since a live host cannot serve: Then the host receives "AID(pf3)"');
  const filmed = box.results('reports/host').scenarios.filter(({ trace }) => trace);
  expect(filmed.map(({ verdict }) => verdict)).toEqual(new Array(6).fill('fail'));
});

it('names places, compares values, reads lists and works several terminals', async () => {
  const box = new Sandbox();
  box.write('greenbar.yaml', 'steps: [steps]');
  box.write(
    'steps/own.js',
    `import { AfterAll, BeforeAll, Then } from 'greenbar';
     let ready = false;
     BeforeAll(async () => { ready = true; });
     AfterAll(() => console.log('All over'));
     Then('the clerk is noted', async function () { this.attach(ready + ' GREENBAR ' + await this.terminal.value('NAME')); });`,
  );
  const { stdout } = await onSampleHost(box, {
    Values: [
      ...INVOICES,
      'the value after "TOT DUE" is "$5,358.40"',
      'the value after "TOT DUE" contains "358"',
      String.raw`the value after "TOT DUE" matches "^\$[\d,.]+$"`,
      String.raw`the screen matches "CHK AMT +\$4,000"`,
      'the screen does not match "^PANEL"',
      'the value under "NET" beside "B001800" is "$1,009.15"',
      'the operator notes the second value under "INVOICE #" as invoice',
      `the list has:${table('INVOICE # | GROSS', 'the noted invoice | $778.00', 'B000964 | $1,250.00')}`,
      'the operator selects the noted invoice',
      'row 6 contains "> B000312"',
      'the operator notes row 5 column 2 for 7 characters as customer',
      'row 5 column 2 shows the noted customer',
    ],
    Part: [...INVOICES, 'the value after "TOT DUE" is "$5,358"'],
    Order: [...INVOICES, `the list has:${table('GROSS', '$778.00', '$182.50')}`],
    Misspelt: ['the field after "NAM:" is empty'],
    Places: [
      'the operator types "XY" at row 6 column 8',
      'the field after "NAME:" is not "X"',
      'the operator clears the field after "NAME:"',
      'the field after "NAME:" is empty',
      'the operator moves the cursor to the field after "LOCATION:"',
      'the cursor is in the field at row 6 column 38',
      'the operator enters "NYC"',
      'the text "ENTER YOUR NAME" has the colour red',
      'the host answered within 60 seconds',
    ],
    Two: [
      'a terminal "clerk" connected to the application',
      ...SIGN_ON,
      'a terminal "guest" connected to the application',
      'the screen shows "SIGN-ON PROCEDURE"',
      'the operator turns to terminal "clerk"',
      'the operator presses PF3',
      'the value after "NAME:" is "JOHN SMITH"',
      'the clerk is noted',
    ],
  });
  expect(endings(box)).toEqual({
    Values: 'pass',
    Part: 'fail 7 The value after "TOT DUE" holds other text.',
    Order: 'fail 7 The list has | $182.50 |, but not in that order. It has:',
    Misspelt: 'fail 1 No protected field on the screen ends in the label "NAM:". Did you mean "NAME:"?',
    Places: 'pass',
    Two: 'pass',
  });
  expect(stdout).toContain('All over');
  expect(box.results('reports/host').scenarios[5].attachments![0].body).toBe('true ******** JOHN SMITH');
  expect(everything(box)).not.toContain('GREENBAR');
});

it('films every step with --trace on, and leads the report with the scenarios', async () => {
  const box = new Sandbox();
  const slow = ['the operator presses PF5', 'the operator enters "0028472"', 'the screen shows "READY"'];
  const { status } = await onSampleHost(
    box,
    { '<b>Slow</b>': [...SIGN_ON, ...slow] },
    '--trace',
    'on',
    '--timeout',
    '20',
  );
  const [{ trace, transactions }] = box.results('reports/host').scenarios;
  expect(status).toBe(0);
  expect(trace!.map(({ screen }) => screen?.rows[1].trim() ?? 'as before').slice(0, 4)).toEqual([
    ...['SIGN-ON PROCEDURE', 'SIGN-ON PROCEDURE', 'YOUR SIGN-ON HAS BEEN ACCEPTED. PLEASE', 'STATEMENT REQUEST'],
  ]);
  expect(trace![1].exchange.at(-1)!.text).toBe('types "********" into the field after "PASSWORD:"');
  expect(trace![2].exchange.map(({ from }) => from)).toEqual(['operator', 'terminal', 'host']);
  expect(transactions!.map(({ step, key, from }) => [step, key, from]).at(-1)).toEqual([
    4,
    'Enter',
    'STATEMENT REQUEST',
  ]);
  const page = box.read('reports/host/index.html');
  expect(page).toMatch(/application test report[^]*&lt;b>Slow[^]*answered in [^]*Enter on STATEMENT REQUEST/);
  expect(page).not.toMatch(/conformance|no requirement/);
  expect(everything(box)).not.toContain('GREENBAR');
  expect(await box.greenbar('report', 'reports/host/results.json', '--out', 'again')).toMatchObject({ status: 0 });
  expect(box.read('again/index.html')).toContain('Enter on STATEMENT REQUEST');
});

it('waits by itself on a host that unlocks early', async () => {
  const { address } = await timedHost("EW WCC(restore) SF(protected) 'START'", () => [
    "W WCC(restore) SBA(9,1) 'PLEASE WAIT'",
    200,
    "EW WCC(restore) SF(protected) 'DONE' SBA(2,1) SF(protected) 'NOTE:' SF() SBA(2,20) SF(protected) 'REF 42'",
  ]);
  const box = new Sandbox();
  const checks = [
    'the screen shows "DONE"',
    'the operator types "A" into the field after "NOTE:"',
    'the value after "REF" is "42"',
    'row 1 is " DONE"',
    'the operator waits until "PLEASE WAIT" is gone',
  ];
  const scenarios = checks.map((check, index) => [index, ['the operator presses Enter', check]]);
  box.write('a.feature', featureOf(Object.fromEntries(scenarios)));
  const { stdout } = await box.greenbar('run', 'a.feature', '--target', `host:${address}`);
  expect(stdout).toContain('5 passed');
  expect(everything(box)).not.toContain('START');
});
