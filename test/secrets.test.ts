// Seeded secrets of any characters go through every output. Each is laced with letters that no output has of its own, so
// one such letter anywhere, as text or in a record's hex, is a leak, however the rest was spelt.
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { DisplayBench } from '../src/apps/console/bench/display-bench.js';
import type { Read } from '../src/apps/decode/trace.js';
import { featureOf } from '../src/apps/record/feature.js';
import { startSampleHost } from '../src/apps/sample-host/server.js';
import { findChromium } from '../src/base/chromium.js';
import { connect } from '../src/client/connect.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { record } from '../src/net/telnet/encode.js';
import { SEED } from './robustness/properties.js';
import { Sandbox } from './support.js';

const TELLTALES = [...'ÐðÞþÆæÛûÜü'];
const PAGE = codePage();
const ebcdic = (text: string): number[] => [...text].map((character) => PAGE.code(character) as number);
const telltale = fc.constantFrom(...TELLTALES);
const graphic = fc.oneof(
  fc.constantFrom(...'\\\\""\'\' &<>|*$%#\u00A0\u00AD'),
  fc.integer({ min: 0x40, max: 0xfe }).map((code) => PAGE.character(code) as string),
);
// An environment variable cannot hold a null.
const anything = fc.oneof(
  graphic,
  graphic,
  fc.constantFrom(...'\t\n\r\x1B\x7F€\u200B\u2028😀'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter((character) => character !== '\0'),
);
const secretOf = (character: fc.Arbitrary<string>): fc.Arbitrary<string> =>
  fc
    .tuple(
      fc.array(character, { maxLength: 1 }),
      fc.array(fc.tuple(telltale, character, fc.array(character, { maxLength: 1 })), { minLength: 2, maxLength: 3 }),
      telltale,
    )
    .map((parts) => parts.flat(3).join(''));
const [typable, anySecret] = [secretOf(graphic), secretOf(anything)];

/** In hex, a telltale's code could be part of an address. So what is sought is the first of them with the next character. */
function expectNoLeak(output: string, secrets: string[], where: string): void {
  const pairs = secrets.flatMap((secret) => new RegExp(`[${TELLTALES.join('')}].`, 'u').exec(secret) ?? []);
  const hex = pairs
    .filter((pair) => !ebcdic(pair).includes(undefined!))
    .map((pair) => toHex(ebcdic(pair), ' ').replace(' ', ' ?'));
  const leak = new RegExp([...TELLTALES, ...hex.map((pair) => `(?<![0-9A-F])(?:[0-9A-F]{2})*${pair}`)].join('|'));
  const at = output.search(leak);
  expect(at < 0 ? undefined : output.slice(Math.max(0, at - 80), at + 40), where).toBeUndefined();
}

let host: Awaited<ReturnType<typeof startSampleHost>>;
beforeAll(async () => void (host = await startSampleHost()));
afterAll(() => host.close());

const STEPS = `import { expectText, Then } from 'greenbar';
import { inspect } from 'node:util';
Then('a check of {word} fails:', async function (name, _) {
  const { rows } = await this.part('screen').read();
  const secret = process.env[name];
  expectText(\`Not \${JSON.stringify(secret)} or \${inspect(secret)}\`, secret, rows[5]);
});`;

test("a run's terminal output, results, film strips, JUnit, page, summary, PDF and baseline hold no secret", async () => {
  const cases = ['Þint\\eÆ26x', 'Þint"eÆ26x', 'Þq\\\\Æ8K', 'Þq\tÆ8K'];
  const secrets = [
    ...cases,
    ...fc.sample(typable, { seed: SEED, numRuns: 5 }),
    ...fc.sample(anySecret, { seed: SEED, numRuns: 5 }),
  ];
  const box = new Sandbox();
  const scenarios = secrets.flatMap((secret, index) => {
    vi.stubEnv(`PW${index}`, secret);
    // What Gherkin would cut or break up stays out of the feature's own text.
    const literal = /^[^\s|]+$/.test(secret) && !/[\p{C}]/u.test(secret) ? secret : '';
    return ['PASSWORD:', 'NAME:'].map(
      (label) => `Scenario: ${index} after ${label} ${literal}
        Given a terminal connected to the application
        When the operator types "PARIS" into the field after "LOCATION:"
        And the operator types the secret PW${index} into the field after "${label}"
        And the operator presses Enter
        Then a check of PW${index} fails:
          ${label === 'NAME:' ? `"""\nit is ${literal}\n"""` : `| it is | ${literal.replaceAll('\\', '\\\\')} |`}\n`,
    );
  });
  box.write('features/a.feature', `Feature: Secrets\n${scenarios.join('')}`);
  box.write('steps/check.js', STEPS);
  box.write('greenbar.yaml', `target: host:127.0.0.1:${host.port}\nfeatures: [features]\nsteps: [steps]\nout: out\n`);
  const [run, known] = await Promise.all([
    box.greenbar('run', '--verbose', '--trace', 'on'),
    box.greenbar('run', '--baseline', 'known.yaml', '--update-baseline', '--out', 'known'),
  ]);
  const outputs: Record<string, string> = { terminal: JSON.stringify([run, known]), baseline: box.read('known.yaml') };
  for (const name of readdirSync(box.path('out'))) outputs[name] = box.read(`out/${name}`);
  if (findChromium() || process.env.CI === 'true') {
    await box.greenbar('report', 'out', '--out', 'printed', '--pdf');
    outputs.pdf = execFileSync('pdftotext', [box.path('printed/report.pdf'), '-'], { encoding: 'utf8' });
  }
  for (const [name, output] of Object.entries(outputs)) expectNoLeak(output, secrets, name);

  const { scenarios: results } = box.results('out');
  expect(results.map(({ verdict }) => verdict)).toEqual(scenarios.map(() => 'fail'));
  expect(results.every(({ trace }) => trace?.length)).toBe(true);
  expect(results[0].failure?.exchange.map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/'PARIS' SBA\(8,12\) '\*{10}'$/),
  );
  for (const name of ['terminal', 'junit.xml', 'index.html', ...('pdf' in outputs ? ['pdf'] : [])])
    expect(outputs[name], name).toContain('PARIS');
});

test("a client's errors, snapshot and trace hold no secret", async () => {
  const property = fc.asyncProperty(anySecret, fc.constantFrom('PASSWORD:', 'NAME:'), async (secret, label) => {
    const terminal = await connect(`127.0.0.1:${host.port}`, {
      secrets: label === 'NAME:' ? [secret] : [],
      trace: true,
    });
    try {
      const told = (error: Error): string => `${error.stack} ${JSON.stringify(error)}`;
      const typing = await terminal
        .field(label)
        .fill(secret)
        .then(() => terminal.press('Enter'))
        .then(() => '', told);
      const waiting = await terminal.waitFor(`${secret} NEVER`, { timeout: 0.001 }).then(() => '', told);
      expect(waiting).toContain('SIGN-ON PROCEDURE');
      expectNoLeak(
        [typing, waiting, await terminal.snapshot(), JSON.stringify(terminal.trace())].join('\n'),
        [secret],
        label,
      );
    } finally {
      await terminal.close();
    }
  });
  await fc.assert(property, { seed: SEED, numRuns: 40 });
});

const FORM = 'F5C3 1D60 D2C5E87A 1D4C 13 1140D4 1D60';
const bytes = (hex: string, ...rest: number[]): Uint8Array =>
  Buffer.concat([Buffer.from(hex.replaceAll(' ', ''), 'hex'), Buffer.from(rest)]);

test.each([false, true])('a recording holds no secret that was typed or echoed (--application: %s)', (application) => {
  const property = fc.property(typable, (secret) => {
    const reads: Read[] = [
      { from: 'host', bytes: record(bytes(FORM)) },
      { from: 'terminal', bytes: record(bytes('7D 40C6 1140C6', ...ebcdic(secret))) },
      { from: 'host', bytes: record(bytes('F5C3 1D60 C2C1C4 40', ...ebcdic(secret))) },
    ];
    const { feature, notes } = featureOf({ connections: [reads], codePages: [] }, 'f', { application });
    expect(feature).toMatch(application ? /the secret/ : /BAD \s*\*/);
    expectNoLeak([feature, ...notes].join('\n'), [secret], 'the feature');
  });
  // A check of the screen takes only the words before the first that has a digit.
  fc.assert(property, { seed: SEED, numRuns: 40, examples: [['Þþ Æ4Ü']] });
});

test("the console's log, and the scenario that it copies, hold no secret", () => {
  const property = fc.property(anySecret, (secret) => {
    const bench = new DisplayBench({ model: '3278-2' });
    bench.send(FORM);
    bench.type(secret);
    for (const key of ['reset', 'enter'] as const) bench.operate({ key });
    if (!ebcdic(secret).includes(undefined!)) bench.send(`F5C3 1D60 C2C1C4 40 ${toHex(ebcdic(secret))}`);
    const output = `${JSON.stringify(bench.log)}\n${bench.scenario()}`;
    expect(output).toContain('KEY:');
    expectNoLeak(output, [secret], 'the console');
  });
  fc.assert(property, { seed: SEED, numRuns: 40 });
});
