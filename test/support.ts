import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, vi } from 'vitest';
import { PACKAGE_ROOT } from '../src/base/package.js';
import type { Results } from '../src/harness/results/results.js';

export const GREENBAR = join(PACKAGE_ROOT, 'bin', 'greenbar.js');

function isInstalled(program: string) {
  const lookUp = process.platform === 'win32' ? ['where', program] : ['sh', '-c', 'command -v "$0"', program];
  return spawnSync(lookUp[0], lookUp.slice(1)).status === 0;
}

/** `describe`, for tests that need a real program. Without it they are skipped, except in CI, where they fail. */
export function describeWith(program: string, name: string, tests: () => void) {
  const missing = !isInstalled(program);
  if (missing) console.warn(`${program} is not installed. Install it with: sudo apt-get install ${program}`);
  describe.skipIf(missing && process.env.CI !== 'true')(name, tests);
}

/** A user's empty folder, removed when the test ends, in which the built command runs. */
export class Sandbox {
  readonly folder = mkdtempSync(join(tmpdir(), 'greenbar-'));

  constructor() {
    onTestFinished(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  path(name: string) {
    return join(this.folder, name);
  }

  write(name: string, content: string | Uint8Array, mode = 0o644) {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content, { mode });
    return this.path(name);
  }

  read(name: string) {
    return readFileSync(this.path(name), 'utf8');
  }

  results(out = 'reports/builtin'): Results {
    return JSON.parse(this.read(`${out}/results.json`));
  }

  start(...args: string[]) {
    const child = spawn(process.execPath, [GREENBAR, ...args], {
      cwd: this.folder,
      env: { ...process.env, NO_COLOR: '1' },
    });
    onTestFinished(() => void child.kill());
    let [stdout, stderr] = ['', ''];
    child.stdout.setEncoding('utf8').on('data', (text) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (stderr += text));
    const done = new Promise<{ status: number | null; stdout: string; stderr: string }>((resolve) =>
      child.on('close', (status) => resolve({ status, stdout, stderr })),
    );
    return { child, done };
  }

  greenbar(...args: string[]) {
    return this.start(...args).done;
  }
}

function isAlive(pid: string) {
  try {
    process.kill(Number(pid), 0);
  } catch {
    return false;
  }
  if (process.platform !== 'linux') return true;
  // In a container, a process that has ended may never be reaped.
  return existsSync(`/proc/${pid}/stat`) && !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
}

/** The processes that the sandbox's file `pids` lists have all ended. */
export async function expectNoneAlive(box: Sandbox) {
  const pids = box.read('pids').trim().split(/\s+/);
  await vi.waitFor(() => expect(pids.filter(isAlive)).toEqual([]), 10_000);
}

/** A feature on a 3278 model 2. Each key is a scenario's title, after any tags; each value, its steps. */
export function feature(scenarios: Record<string, string[]>) {
  const body = Object.entries(scenarios).map(([heading, steps]) => {
    const [, tags, title] = /^((?:@\S+ )*)(.*)$/.exec(heading)!;
    return `${tags}\nScenario: ${title}\n${steps.map((step) => `* ${step}\n`).join('')}`;
  });
  return `Feature: Mine\nBackground:\nGiven a 3278 model 2 display\n${body.join('')}`;
}

export const RIGHT = [`the host sends "EW WCC() 'HELLO'"`, 'row 1 is "HELLO"'];
export const WRONG = [`the host sends "EW WCC() 'HELLO'"`, 'row 1 is "HELP"'];
