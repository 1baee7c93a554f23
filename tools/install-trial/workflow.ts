// Replays the workflow that `init` writes, as a CI runner would: in a fresh clone, which has only what was committed.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { PACKAGE_ROOT } from '../../src/base/package.js';

const WORKFLOW = '.github/workflows/greenbar.yml';
const git = (cwd: string, ...args: string[]): unknown =>
  execFileSync('git', ['-c', 'user.name=Trial', '-c', 'user.email=trial@example.invalid', ...args], { cwd });

/**
 * `installed` has Greenbar from a tarball that lies outside it, and the project starts from its package.json. With `all`,
 * another starts from an empty folder, at the cost of a further installation. Gives what it tried.
 */
export function replayWorkflows(installed: string, scratch: string, all: boolean): string {
  const starts: ((project: string) => void)[] = [
    ...(all ? [() => {}] : []),
    (project) => {
      for (const name of ['package.json', 'package-lock.json']) cpSync(join(installed, name), join(project, name));
      writeFileSync(join(project, '.gitignore'), 'node_modules/\nreports/\n*.tgz\n');
    },
  ];
  const workflows = starts.map((start) => {
    // This deep, a path that leads out of the project finds nothing.
    const root = mkdtempSync(join(scratch, 'workflow-'));
    const [project, clone] = [join(root, 'project'), join(root, 'clone')];
    mkdirSync(project);
    git(project, 'init', '--quiet');
    start(project);
    execFileSync(process.execPath, [join(installed, 'node_modules/greenbar/bin/greenbar.js'), 'init'], {
      cwd: project,
    });
    git(project, 'add', '--all');
    git(project, 'commit', '--quiet', '--message', 'Start');
    git(root, 'clone', '--quiet', '--config', 'core.autocrlf=true', project, clone);
    replay(clone, join(root, 'summary.md'));
    return join(project, WORKFLOW);
  });
  const { error, status, stdout } = spawnSync('actionlint', [...workflows, '.github/workflows/ci.yml'], {
    cwd: PACKAGE_ROOT,
  });
  if (!error && status !== 0) throw new Error(`actionlint:\n${stdout}`);
  return `The workflow of init passes in a fresh clone. ${error ? 'actionlint is not installed' : 'actionlint passes it, and our own'}.`;
}

function replay(clone: string, summary: string): void {
  const { jobs }: { jobs: Record<string, { steps: { run?: string }[] }> } = parse(
    readFileSync(join(clone, WORKFLOW), 'utf8'),
  );
  const quick = {
    npm_config_prefer_offline: 'true',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_loglevel: 'error',
  };
  const env = { ...process.env, ...quick, GITHUB_STEP_SUMMARY: summary };
  for (const { run } of Object.values(jobs).flatMap(({ steps }) => steps)) {
    if (run) execSync(run, { cwd: clone, env, shell: 'bash', encoding: 'utf8' });
  }
  if (!readFileSync(summary, 'utf8').includes('100%')) throw new Error("The job's summary lacks the score.");
}
