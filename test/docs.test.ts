import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { PACKAGE_ROOT } from '../src/base/package.js';
import { filesUnder } from '../src/base/read.js';
import { Sandbox } from './support.js';

const PAGES = [join(PACKAGE_ROOT, 'README.md'), ...filesUnder(join(PACKAGE_ROOT, 'docs'), '.md')];

function blocks(language: string, ...pages: string[]) {
  const files = pages.length > 0 ? pages.map((page) => join(PACKAGE_ROOT, page)) : PAGES;
  const fence = new RegExp(`^( *)\`\`\`${language}(?: file=.*)?\n([^]*?)^\\1\`\`\``, 'gm');
  return files.flatMap((file) => [...readFileSync(file, 'utf8').matchAll(fence)].map((match) => match[2]));
}

it("runs the docs' scenarios", async () => {
  const box = new Sandbox();
  // An application's scenario needs its host; test/application.test.ts runs those.
  const scenarios = blocks('gherkin').filter(
    (text) => /^(Feature|Scenario):/.test(text) && !text.includes('the application'),
  );
  scenarios.forEach((text, index) =>
    box.write(`${index}.feature`, text.startsWith('Feature') ? text : `Feature: Docs\n${text}`),
  );
  expect(await box.greenbar('run', '.')).toMatchObject({ status: 0 });
  expect(box.results().totals).toEqual({ pass: scenarios.length, fail: 0, known: 0, skip: 0, error: 0 });
  expect(scenarios.length).toBeGreaterThan(5);
});

it("runs the docs' step, with their requirements, settings and baseline", async () => {
  const box = new Sandbox();
  const [baseline, settings] = blocks('yaml', 'docs/reference/running.md');
  box.write('greenbar.yaml', settings);
  box.write('known-failures.yaml', baseline);
  box.write('requirements.yaml', blocks('yaml', 'docs/guides/authoring.md')[0]);
  box.write('steps/docs.ts', blocks('ts', 'docs/guides/authoring.md')[0]);
  box.write(
    'features/docs.feature',
    `Feature: Docs
     @req:sign-on.name
     Scenario: Message
       Given a 3278 model 2 display
       When the host sends "EW WCC() SBA(24,5) 'READY'"
       Then the message is "READY"`,
  );
  expect(await box.greenbar('run', 'features', '--target', 'builtin')).toMatchObject({ status: 0 });
});

it("runs the library's example", () => {
  const box = new Sandbox();
  mkdirSync(box.path('node_modules'));
  symlinkSync(PACKAGE_ROOT, box.path('node_modules/greenbar'));
  const example = box.write('example.mjs', blocks('ts', 'docs/reference/library.md')[0]);
  expect(spawnSync(process.execPath, [example], { encoding: 'utf8' })).toMatchObject({ status: 0, stderr: '' });
});

it('shows what decode prints', async () => {
  const { stdout } = await new Sandbox().greenbar('decode', 'F5C311C15A1D60C1');
  expect(stdout).toContain(blocks('text', 'docs/guides/decode.md')[0]);
});

it('gives every command a help with an example', async () => {
  const box = new Sandbox();
  const commands = [...(await box.greenbar('--help')).stdout.matchAll(/^ {2}(?!help)([a-z][a-z-]+) /gm)].map(
    (match) => match[1],
  );
  expect(commands).toEqual(expect.arrayContaining(['run', 'report', 'terminal', 'rje', 'serve']));
  for (const command of commands) {
    expect((await box.greenbar(command, '--help')).stdout, command).toMatch(/^Examples?:\n[^]*greenbar /m);
  }
});

it('has no broken link', () => {
  const broken = PAGES.flatMap((page) =>
    [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:|#)([^)#\s]+)/g)]
      .map((match) => join(dirname(page), match[1]))
      .filter((path) => !existsSync(path)),
  );
  expect(broken).toEqual([]);
});
