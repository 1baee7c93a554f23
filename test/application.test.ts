import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readdirSync } from 'node:fs';
import { connect, createServer, type AddressInfo, type Server } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { beforeAll, expect, it, onTestFinished, vi } from 'vitest';
import { startSampleHost } from '../src/apps/sample-host/server.js';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { MODEL } from '../src/devices/3270/datastream/models.js';
import { Dialect3270 } from '../src/devices/3270/notation/dialect.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { parseBytes } from '../src/devices/shared/notation/notation.js';
import { HostConnection } from '../src/net/tn3270/host-connection.js';
import { describeWith, feature, GREENBAR, Sandbox } from './support.js';

const FORM = `EW WCC(restore) SF(protected) 'USER:' SF() IC SBA(1,20) SF(skip)
  SBA(2,1) SF(protected) 'KEY . . :' SF(hidden) SBA(2,30) SF(protected)`;

beforeAll(() => {
  vi.stubEnv('APP_PASSWORD', 'GREENBAR');
  vi.stubEnv('TOKEN', 'Zq7Wombat');
});

async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `host:127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function sampleHost() {
  const host = await startSampleHost();
  onTestFinished(host.close);
  return host;
}

/** Shows FORM, and answers an AID, given in hex, with records. A round trip comes before each, so none is prompt. */
async function scriptedHost(script: Record<string, string[]>) {
  const terminals: string[] = [];
  const { sent } = new Dialect3270(MODEL['3278-2'], codePage());
  const server = createServer({ noDelay: true }, (socket) => {
    const queue: string[] = [];
    const say = (records: string[]) => {
      queue.push(...records);
      records.forEach(() => host.sendTimingMark());
    };
    const host: HostConnection = new HostConnection(
      socket,
      {
        ready: () => {
          terminals.push(`${host.terminalType} ${host.luName}`);
          say(['WSF QUERY', FORM]);
        },
        record: (data) => say(script[toHex([data[0]])] ?? []),
        timingMark: () => {
          const next = queue.shift()!;
          if (next === 'drop') socket.destroy();
          else host.send(parseBytes(next, sent));
        },
        close: () => {},
      },
      { tn3270e: true },
    );
  });
  return { target: await listen(server), terminals };
}

function endings(box: Sandbox, out = 'reports/host') {
  return box
    .results(out)
    .scenarios.map(({ verdict, failure, missing }) => `${verdict} ${failure?.message ?? missing ?? ''}`.trim());
}

function example() {
  const box = new Sandbox();
  cpSync(join(PACKAGE_ROOT, 'examples', 'application'), box.folder, { recursive: true });
  return box;
}

it('passes the example features against the sample host, and lints them with no host', async () => {
  const box = example();
  const [run, check] = await Promise.all([
    box.greenbar('run', '--target', `host:${(await sampleHost()).address}`),
    box.greenbar('check'),
  ]);
  expect(run).toMatchObject({ status: 0, stdout: expect.stringContaining('10 passed, 0 failed, 0 skipped') });
  expect(check).toMatchObject({ status: 0, stdout: '10 scenarios, 0 problems\n' });
});

describeWith('openssl', 'TLS', () => {
  it('trusts a certificate only by its CA file', async () => {
    const [trusting, wary] = [example(), example()];
    const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=host';
    const files = '-addext subjectAltName=IP:127.0.0.1 -keyout key.pem -out ca.pem';
    execFileSync('openssl', `${request} ${files}`.split(' '), { cwd: trusting.folder, stdio: 'ignore' });
    const { port } = await sampleHost();
    const target = await listen(
      createTlsServer({ key: trusting.read('key.pem'), cert: trusting.read('ca.pem') }, (socket) => {
        const plain = connect({ port, host: '127.0.0.1', noDelay: true }).on('error', () => socket.destroy());
        socket
          .on('error', () => plain.destroy())
          .pipe(plain)
          .pipe(socket);
      }),
    );
    trusting.write('greenbar.yaml', 'host: { tls: { caFile: ca.pem } }');
    wary.write('greenbar.yaml', 'host: { tls: true }');
    const [passed, refused] = await Promise.all([trusting, wary].map((box) => box.greenbar('run', '--target', target)));
    expect(passed).toMatchObject({ status: 0, stdout: expect.stringContaining('10 passed') });
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('its certificate is not trusted') });
  });
});

it('exits 2 when the host is not there', async () => {
  const server = createServer();
  const target = await listen(server);
  server.close();
  const { status, stderr } = await example().greenbar('run', '--target', target);
  expect(status).toBe(2);
  expect(stderr).toMatch(/^Cannot connect to 127.0.0.1 port \d+: .*refused/i);
});

it('waits for the host, and fails the scenario in which it hangs or drops', async () => {
  const { target, terminals } = await scriptedHost({
    '7D': ["W WCC() SBA(5,1) 'BUSY'", "W WCC(restore) SBA(5,1) 'DONE' 4A"],
    F1: ["W WCC() SBA(5,1) 'STUCK'"],
    F2: ['drop'],
  });
  const box = new Sandbox();
  box.write(
    'greenbar.yaml',
    'features: [features, bundled]\ntimeout: 1\nhost: { lu: TERM7, model: 3279-4, codePage: 273 }',
  );
  const press = (key: string) => `the operator presses ${key}`;
  box.write(
    'features/a.feature',
    feature({
      Waits: [press('Enter'), 'the operator types "AB"', press('Enter'), 'row 5 is "DONEÄ"', 'row 1 is " USER: AB"'],
      Unlocks: [press('Enter'), 'the keyboard is unlocked'],
      Hangs: [press('PF1'), 'the operator waits for "STUCK"', 'row 5 is "STUCK"'],
      Stale: [press('PF3'), 'the operator waits up to 0.1 seconds for "USER"'],
      Drops: [press('PF2'), 'row 1 is " USER:"'],
      'Drops at the end': [press('PF2')],
      Hosted: ['row 1 is "WRONG"', 'the host receives nothing'],
      'No label': ['the field after "SER:" is ""'],
      'Too long': ['the operator types "ABCDEFGHIJKLM" into the field after "USER"'],
      Unreadable: ['the field after "KEY" is ""'],
      Value: ['the operator types "AB" into the field after "USER"', 'the field after "USER" is "A"'],
      Protection: ['the field after "USER" is protected'],
      Colour: ['the field after "USER" has the colour red'],
      Present: ['the screen does not show "KEY"'],
      Absent: ['the screen shows "DOOR"'],
      'Rows left out': ['the screen is:\n"""\n U??R:\n"""'],
      Settings: ['a terminal connected to the application'],
    }),
  );
  const { stdout, stderr } = await box.greenbar('run', '--target', target, '--verbose');
  expect(stderr).toMatch(/"Hosted" was skipped/);
  const all = endings(box);
  expect(new Set(all.filter((ending) => ending.startsWith('skip')))).toEqual(new Set(['skip harness-as-host']));
  expect(all.filter((ending) => !ending.startsWith('skip'))).toEqual([
    'pass',
    'pass',
    'fail The host did not unlock the keyboard within 1 s.',
    'fail The host did not show "USER" within 0.1 s.',
    'fail The host closed the connection.',
    'fail The host closed the connection.',
    'fail No protected field on the screen ends in the label "SER:". Did you mean "USER:"?',
    'fail The field after "USER" has 12 positions, too few for the text.',
    'fail The field after "KEY" is non-display, so it cannot be read.',
    'fail The field after "USER" holds other text.',
    'fail The field after "USER" is unprotected.',
    'fail The field after "USER" has another colour.',
    'fail The screen shows "KEY" at row 2 column 2.',
    'fail The screen does not show "DOOR".',
    'fail Row 2 shows other text.',
    'pass',
  ]);
  expect([terminals.length, terminals[0], terminals.at(-1)]).toEqual([17, 'IBM-3278-2-E TERM7', 'IBM-3278-4-E TERM7']);
  const { screen, exchange } = box.results('reports/host').scenarios.find(({ name }) => name === 'Hangs')!.failure!;
  expect(screen!.rows[4]).toMatch(/^STUCK/);
  expect(stdout).toMatch(/ 5 \|STUCK/);
  expect(exchange.slice(-3).map(({ from, text }) => `${from} ${text}`)).toEqual([
    'operator presses PF1',
    'terminal AID(pf1) AT(1,8)',
    "host W WCC() SBA(5,1) 'STUCK'",
  ]);
});

/** Each piece that some output holds, as text or in hex, in any letter case. */
function leaks(box: Sandbox, out: string, more: string[], pieces: string[]) {
  const outputs = [...readdirSync(box.path(out)).map((name) => box.read(`${out}/${name}`)), ...more];
  const everything = outputs.join().replaceAll(' ', '').toUpperCase();
  const spellings = (piece: string) =>
    [piece, piece.toUpperCase(), piece.toLowerCase()].flatMap((text) => [
      text.toUpperCase(),
      toHex(Buffer.from(text)),
      toHex([...text].map((character) => codePage().code(character)!)),
    ]);
  return pieces.filter((piece) => spellings(piece).some((spelling) => everything.includes(spelling)));
}

it('keeps secrets out of every output', async () => {
  const { target } = await scriptedHost({
    '7D': ['RB', "W WCC(restore) SBA(5,77) 'XYZZY' 'PLUGH' SBA(7,1) 'zq7w' SBA(8,1) 'ombat'"],
  });
  const box = new Sandbox();
  const fail = 'row 9 is "NO"';
  const tab = 'the operator presses Tab';
  box.write(
    'a.feature',
    feature({
      'An echo alone': ['the operator presses Enter', 'row 5 is "NO"'],
      'Signs on with XyzzyPlugh': [
        tab,
        'the operator types "XyzzyPlugh"',
        'the operator presses Enter',
        'row 6 is "NO"',
      ],
      'Listed, with xyzzyplugh': ['the screen shows "xyzzyplugh"'],
      'In the open': [
        'the operator types the secret TOKEN',
        'the operator presses Enter',
        'row 1 column 9 shows "NONE"',
      ],
      'In pieces': [tab, 'the operator types "Jq"', 'the operator types "Vk"', 'the operator presses Enter', fail],
      'Runs on': ['the operator types "TWELVE-CHARSFrobozz"', 'the operator presses Enter', fail],
      'Never typed': [fail, tab, 'the operator types "Grue4711"'],
      'A word of the results': [tab, 'the operator types "pass"', 'row 1 is " USER:"'],
    }),
  );
  box.write('known.yaml', 'format: 1\nknown: [{ id: "a#listed-with-xyzzyplugh", reason: Zq7Wombat is refused }]');
  const run = (...flags: string[]) =>
    box.greenbar('run', 'a.feature', '--target', target, '--timeout', '1', '--verbose', ...flags);
  const pieces = ['Xyzz', 'Plugh', 'Zq7W', 'q7Wo', 'ombat', 'JqVk', 'Frobozz', 'Grue4711'];
  const [listed, updated] = await Promise.all([
    run('--baseline', 'known.yaml'),
    run('--out', 'new', '--baseline', 'new/known.yaml', '--update-baseline'),
  ]);
  expect(leaks(box, 'reports/host', [listed.stdout, listed.stderr], pieces)).toEqual([]);
  expect(leaks(box, 'new', [updated.stdout, updated.stderr], pieces)).toEqual([]);
  expect(listed.stdout).toContain("'TWELVE-CHARS'");
  expect(box.results('reports/host').scenarios.map(({ id, verdict }) => `${id} ${verdict}`)).toEqual([
    'a#an-echo-alone fail',
    'a#signs-on-with-*** fail',
    'a#listed-with-*** known',
    'a#in-the-open fail',
    'a#in-pieces fail',
    'a#runs-on fail',
    'a#never-typed fail',
    'a#a-word-of-the-results pass',
  ]);
  expect((await run('--baseline', 'new/known.yaml')).status).toBe(0);
});

it("masks a user's hidden typing on an emulator too, where the text steps work", async () => {
  const box = new Sandbox();
  const form = `the host sends "${FORM.replace('\n', '')}"`;
  const typing = ['the operator types the secret TOKEN', 'the operator presses Tab', 'the operator types "Frobozz"'];
  box.write(
    'a.feature',
    feature({
      Hidden: [form, ...typing, 'the operator presses Enter', 'the host receives "7D"'],
      Text: [
        form,
        'the operator waits for the keyboard',
        'the operator waits for "USER"',
        'the field after "KEY" is non-display',
      ],
      Live: ['the application disconnects'],
    }),
  );
  const { stdout } = await box.greenbar('run', 'a.feature');
  expect(box.results().scenarios.map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'skip']);
  expect(leaks(box, 'reports/builtin', [stdout], ['Wombat', 'Frobozz'])).toEqual([]);
  await box.greenbar('run', 'a.feature', '--target', `exec:"${process.execPath}" "${GREENBAR}" adapter`);
  expect(endings(box, 'reports/exec').slice(1)).toEqual(['skip fields', 'skip live-host']);
  expect(leaks(box, 'reports/exec', [], ['Wombat', 'Frobozz'])).toEqual([]);
});
