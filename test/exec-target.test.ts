import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { quote } from 'shell-quote';
import { expect, it, onTestFinished } from 'vitest';
import { BUNDLED_FEATURES, PACKAGE_ROOT } from '../src/base/package.js';
import { ExecTarget } from '../src/targets/exec/exec.js';
import { describeWith, feature, GREENBAR, RIGHT, Sandbox } from './support.js';

const EXAMPLE = join(PACKAGE_ROOT, 'examples', 'adapter', 'tiny3270.py');
const exec = (...words: string[]) => `exec:${quote(words)}`;
const bundled = (...names: string[]) => names.map((name) => join(BUNDLED_FEATURES, name));

it('passes the whole suite through greenbar adapter, as builtin does', { timeout: 400_000 }, async () => {
  const box = new Sandbox();
  await box.greenbar('run', '--target', exec(process.execPath, GREENBAR, 'adapter'));
  const { totals, suite, scenarios } = box.results('reports/exec');
  expect(scenarios.find(({ verdict }) => verdict !== 'pass')).toBeUndefined();
  expect(totals).toEqual({ pass: suite.scenarios, fail: 0, known: 0, skip: 0, error: 0 });
});

it("grades an emulator that connects to the harness's host", async () => {
  const box = new Sandbox();
  const target = exec(process.execPath, join(PACKAGE_ROOT, 'test', 'connecting-adapter.js'));
  const paths = bundled('display/read-modified.feature', 'telnet/framing.feature');
  const { status } = await box.greenbar('run', ...paths, '--strict', '--target', target);
  const passed = box.results('reports/exec').scenarios.filter(({ verdict }) => verdict === 'pass');
  expect(status).toBe(0);
  for (const folder of ['display', 'telnet']) {
    expect(passed.filter(({ id }) => id.startsWith(folder)).length).toBeGreaterThan(10);
  }
});

it.each([
  ['', /would not start\. The adapter exited with status 0/],
  ['console.log("Welcome")', /bad reply to hello: each line must be one JSON object\.\n.*\nReply: +Welcome/],
  [
    `console.log('{"id":1,"result":{"protocol":2,"name":"a","version":"1","capabilities":[]}}')`,
    /result\.protocol must be 1, not 2/,
  ],
])('does not start with the adapter %j', async (code, message) => {
  const target = new ExecTarget(quote([process.execPath, '-e', `${code};`]), { timeoutMs: 60_000 });
  onTestFinished(() => target.stop());
  await expect(target.start()).rejects.toThrow(message);
});

/** The example, which runs the Python in a record of the form 00 TEXT when it is next asked for the screen. */
function wayward(box: Sandbox) {
  const hook = [
    '    if op == "open": mischief = ""',
    '    if op == "line.send" and args["record"].startswith("00"): mischief = bytes.fromhex(args["record"])[1:].decode("cp037")',
    '    if op == "screen.read" and mischief: exec(mischief); op = "close"',
    '    if op == "hello":',
  ];
  return box.write('wayward.py', readFileSync(EXAMPLE, 'utf8').replace('    if op == "hello":', hook.join('\n')));
}

describeWith('python3', 'the example adapter', () => {
  it('is short, and the docs have it whole', () => {
    const source = readFileSync(EXAMPLE, 'utf8');
    expect(source.split('\n').length).toBeLessThan(100);
    expect(readFileSync(join(PACKAGE_ROOT, 'docs', 'guides', 'adapters.md'), 'utf8')).toContain(
      `\`\`\`python\n${source}\`\`\``,
    );
  });

  it('passes all that it declares, and skips the rest', async () => {
    const box = new Sandbox();
    const paths = bundled('display', 'extended', 'panels');
    await box.greenbar('run', ...paths, '--target', exec('python3', EXAMPLE));
    const { totals, target } = box.results('reports/exec');
    expect(target).toMatchObject({ name: 'tiny3270', capabilities: ['display'] });
    expect(totals).toMatchObject({ fail: 0, error: 0 });
    expect(totals.pass).toBeGreaterThan(200);
  });

  it('loses only the scenario in which it goes wrong, and is told why', async () => {
    const box = new Sandbox();
    const does = (python: string) => [`the host sends "00 '${python.replaceAll("'", "''")}'"`, 'the screen is blank'];
    const error = (fields: string) => does(`reply = dict(error=dict(${fields}))`);
    const cases: Record<string, [steps: string[], verdict: string, words: RegExp]> = {
      crash: [does('1/0'), 'fail', /exited with status 1.*ZeroDivisionError.*Request: .*screen\.read/s],
      exit: [does('sys.exit(0)'), 'fail', /exited with status 0/],
      hang: [does('sys.stdin.read()'), 'fail', /did not answer screen\.read within 5 s/],
      flood: [does("while True: sys.stdout.write('x' * 65536)"), 'fail', /wrote over \d+ characters/],
      chatter: [does("print('debug')"), 'fail', /one JSON object.*Reply: +debug/s],
      id: [does("request['id'] = 999"), 'fail', /reply\.id must be \d+, not 999/],
      'no rows': [
        does("reply['result'] = dict(rows=[], cursor=dict(row=1, column=1))"),
        'fail',
        /result\.rows must not have fewer than 1.*Reply: .*"rows": \[\]/s,
      ],
      failed: [error("kind='failed', message='No memory'"), 'fail', /failed in screen\.read: No memory/],
      invalid: [error("kind='invalid', message='No such thing'"), 'error', /^No such thing$/],
      unsupported: [
        error("kind='unsupported'"),
        'fail',
        /answered "unsupported" to screen\.read, an operation of what it claims/,
      ],
      model: [['a 3279 model 2 display'], 'skip', /^model 3279-2$/],
      order: [[`the host sends "EW WCC() SA(colour=red) 'A'"`, 'row 1 is "A"'], 'skip', /^extended-data-stream$/],
      key: [['the operator presses Enter'], 'skip', /^keyboard$/],
    };
    const scenarios = Object.entries(cases).flatMap(([name, [steps]]) => [
      [name, steps],
      [`after ${name}`, RIGHT],
    ]);
    box.write('mine.feature', feature(Object.fromEntries(scenarios)));
    await box.greenbar('run', 'mine.feature', '--timeout', '5', '--target', exec('python3', wayward(box)));
    const results = box.results('reports/exec').scenarios;
    expect(results).toHaveLength(scenarios.length);
    for (const { name, verdict, failure, missing } of results) {
      const [, expected, words] = cases[name] ?? [[], 'pass', /^$/];
      expect([name, verdict]).toEqual([name, expected]);
      expect(failure?.message ?? missing?.join() ?? '').toMatch(words);
    }
    expect(box.read('reports/exec/index.html')).toContain('ZeroDivisionError');
  });
});
