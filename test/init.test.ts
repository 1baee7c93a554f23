import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { Sandbox } from './support.js';
import { installationFor } from '../src/apps/init/installation.js';

const FROM_COPY = expect.stringMatching(/^npm install --no-save \.\/\.github\/greenbar\/greenbar-.*\.tgz$/);

function project(source: string): Sandbox {
  const box = new Sandbox();
  box.write('package.json', JSON.stringify({ devDependencies: { greenbar: source } }));
  box.write('package-lock.json', '{}');
  box.write('greenbar.tgz', '');
  return box;
}

test.each([
  ['git+https://example.com/greenbar.git', 'npm ci'],
  ['file:greenbar.tgz', 'npm ci'],
  ['file:../greenbar.tgz', FROM_COPY],
  ['file:../greenbar', FROM_COPY],
  ['file:C:/Users/me/greenbar.tgz', FROM_COPY],
  ['git+file:///home/me/greenbar', FROM_COPY],
])('with Greenbar from %s, the workflow has an installation that a clone can do', (source, command) => {
  expect(installationFor(project(source).folder).command).toEqual(command);
});

test('a tarball that git ignores will not be in a clone', () => {
  const box = project('file:greenbar.tgz');
  execFileSync('git', ['init', '--quiet'], { cwd: box.folder });
  box.write('.gitignore', 'build/\n');
  expect(installationFor(box.folder).command).toBe('npm ci');
  box.write('.gitignore', '*.tgz\n');
  expect(installationFor(box.folder)).toMatchObject({
    command: FROM_COPY,
    advice: expect.stringContaining('npm install --save-dev'),
  });
});

test('a broken package.json is named', () => {
  const box = new Sandbox();
  box.write('package.json', '{');
  expect(() => installationFor(box.folder)).toThrow(/package\.json is not JSON/);
});
