import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { feature, RIGHT, Sandbox, WRONG } from './support.js';

describe('greenbar init', () => {
  it('writes a start that checks and runs, with its own step and requirement', async () => {
    const box = new Sandbox();
    box.write('package.json', '{}');
    box.write('baseline.yaml', 'format: 1\nknown: [] # mine\n');
    expect((await box.greenbar('init')).stdout).toContain('Kept  baseline.yaml');
    expect(box.read('baseline.yaml')).toContain('# mine');
    expect(box.read('.github/workflows/greenbar.yml')).toContain('npx --no greenbar run');
    const [check, run, steps] = await Promise.all([
      box.greenbar('check'),
      box.greenbar('run'),
      box.greenbar('steps', 'TITLE'),
    ]);
    expect(check).toMatchObject({ status: 0, stdout: '2 scenarios, 0 problems\n' });
    expect(run.status).toBe(0);
    expect(box.results('reports/greenbar')).toMatchObject({
      totals: { pass: 2 },
      requirements: [{ id: 'sign-on.name', manual: 'Our specification', verdict: 'pass' }],
    });
    expect(steps.stdout).toContain('the title is {string}\n    The title is whatever row 1 shows.');
    expect(steps.stdout).not.toContain('the host sends');
  });
});

describe("a user's steps", () => {
  it('fail the target by throwing, but a slip or a hang in them is an error', async () => {
    const box = new Sandbox();
    box.write('greenbar.yaml', 'timeout: 0.1\n');
    box.write('steps/words.ts', 'export const NO: string = "No.";');
    box.write(
      'steps/mine.ts',
      `import assert from 'node:assert';
       import { Then } from 'greenbar';
       import { NO } from './words.js';
       Then('it throws', () => { throw new Error(NO); });
       Then('it asserts', () => assert.equal(1, 2));
       Then('it slips', () => (undefined as any).x);
       Then('it hangs', () => new Promise(() => {}));
       Then('it is pending', () => 'pending');`,
    );
    const steps = ['it throws', 'it asserts', 'it slips', 'it hangs', 'it is pending'];
    box.write('features/a.feature', feature(Object.fromEntries(steps.map((step) => [step, [step]]))));
    expect((await box.greenbar('run')).status).toBe(2);
    expect(box.results().scenarios.map(({ verdict }) => verdict)).toEqual(['fail', 'fail', 'error', 'error', 'error']);
  });

  it('may have hooks, which a skip passes over and which cannot hang the run', async () => {
    const box = new Sandbox();
    box.write('greenbar.yaml', 'timeout: 0.1\n');
    box.write(
      'steps/hooks.js',
      `import { appendFileSync } from 'node:fs';
       import { After, Before } from 'greenbar';
       Before(({ pickle }) => appendFileSync('log', pickle.name + ';'));
       Before('@hangs', () => new Promise(() => {}));
       After('@looks', async function () { appendFileSync('log', (await this.part('screen').read()).rows[0].trim()); });`,
    );
    box.write(
      'features/a.feature',
      feature({ '@needs:live-host Skipped': RIGHT, '@hangs Hung': RIGHT, Wrong: WRONG, '@looks Right': RIGHT }),
    );
    await box.greenbar('run');
    expect(box.results().scenarios).toMatchObject([
      { verdict: 'skip', missing: ['live-host'] },
      { verdict: 'error', failure: { message: expect.stringContaining('The hook did not finish') } },
      { verdict: 'fail', failure: { failedStep: 2 } },
      { verdict: 'pass' },
    ]);
    expect(box.read('log')).toBe('Hung;Wrong;Right;HELLO');
  });

  it('that do not load are named', async () => {
    const box = new Sandbox();
    box.write('greenbar.yaml', '');
    box.write('steps/mine.ts', 'const = 1;');
    box.write('features/a.feature', feature({ Right: RIGHT }));
    expect(await box.greenbar('run')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Cannot load the steps in steps/mine.ts'),
    });
  });
});

describe('greenbar check', () => {
  it('gives the place of each problem, and lists uncovered requirements', async () => {
    const box = new Sandbox();
    box.write('greenbar.yaml', 'target: s3207\n');
    box.write(
      'requirements.yaml',
      'format: 1\nmanual: Ours\nrequirements:\n  - { id: a, section: A, level: must, text: A. }\n',
    );
    box.write('features/broken.feature', 'Feature: A\n  Scenario: B\n    Given x\n  Oops\n');
    box.write(
      'features/mine.feature',
      `Feature: Mine
  @req:nope @needs:alram
  Scenario: Bytes
    Given a 3278 model 2 display
    When the host sends "EW WCC() SBA(1,99)"
    And the host sends:
      """
      W WCC()
        'A' SF(protcted)
      """
    Then the host receives "7D 404"
    And the cursor is on row 1 column 1

  Scenario: Idle
    Given a 3278 model 9 display
`,
    );
    const { status, stdout } = await box.greenbar('check');
    expect(stdout.split('\n').filter((line) => !line.startsWith(' '))).toEqual(
      [
        'Unknown target "s3207". Did you mean "s3270"?',
        'features/broken.feature:4:3: This is not Gherkin',
        'features/mine.feature:2:3: Unknown requirement "nope"',
        'features/mine.feature:2:13: Unknown capability "alram". Did you mean "alarm"?',
        'features/mine.feature:5:35: Bad byte notation at "SBA(1,99)"',
        'features/mine.feature:9:13: Bad byte notation at "SF(protcted)"',
        'features/mine.feature:11:32: Bad byte notation at "404"',
        'features/mine.feature:12:5: Undefined step',
        'features/mine.feature:14:3: The scenario has no Then',
        'features/mine.feature:15:5: There is no 3278 model 9',
        'requirements.yaml:4:5: Requirement "a" has no scenario.',
        '2 scenarios, 10 problems, 1 uncovered requirement',
        '',
      ].map((line) => expect.stringContaining(line)),
    );
    expect(stdout).toContain('The nearest steps are:\n    Then the cursor is at row 6 column 8');
    expect(status).toBe(1);
  });

  it('finds nothing wrong with the bundled suite', async () => {
    expect(await new Sandbox().greenbar('check')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/ 0 problems\n$/),
    });
  });
});

describe('the step vocabulary', () => {
  it('gives each step a meaning, and an example that is a step', async () => {
    const entries = readFileSync('docs/reference/steps.md', 'utf8')
      .split(/^(?=\*\*`)/m)
      .slice(1);
    const examples = entries.map((entry) => /\*\*: \S[^]*```gherkin\n([^]*?)```/.exec(entry)?.[1]);
    expect(entries.filter((_, index) => !examples[index])).toEqual([]);
    const box = new Sandbox();
    box.write(
      'all.feature',
      `Feature: All\n${examples.map((example, index) => `Scenario: ${index}\n${example}`).join('')}`,
    );
    const { stdout } = await box.greenbar('check', 'all.feature');
    expect(stdout).toContain(`${examples.length} scenarios`);
    expect(stdout).not.toMatch(/Undefined|Ambiguous|Bad byte/);
  });
});

describe('a feature as people save it', () => {
  it('gives the result of a clean one', async () => {
    const clean = feature({ Café: [`the host sends "EW WCC() 0xC1, X'C2' 'Café'"`, 'row 1 is "ABCafé"'] });
    const curly = clean.replace(/"(.*)"/g, '“$1”').replace(/'(.*?)'/g, '‘$1’');
    const windows: Record<string, number> = { '“': 0x93, '”': 0x94, '‘': 0x91, '’': 0x92 };
    const box = new Sandbox();
    box.write('greenbar.yaml', '\uFEFFfeatures: “mes scénarios [1]”\r\n');
    Object.entries({
      bom: `\uFEFF${clean}`,
      bigEndian: Buffer.from(`\uFEFF${clean}`, 'utf16le').swap16(),
      curly,
      decomposed: clean.normalize('NFD'),
      noBreak: clean.replace('the host', 'the\u00A0host'),
      windows: Uint8Array.from(curly, (character) => windows[character] ?? character.charCodeAt(0)),
    }).forEach(([name, content]) => box.write(`mes scénarios [1]/${name}.feature`, content));
    const { stderr } = await box.greenbar('run');
    expect(box.results().scenarios.map(({ name, verdict }) => `${name} ${verdict}`)).toEqual(
      Array(6).fill('Café pass'),
    );
    expect(stderr).toBe('mes scénarios [1]/windows.feature is not UTF-8, so it was read as Windows-1252.\n');
  });
});
