import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** One line of the table that the benchmark prints. */
export interface Row {
  work: string;
  measured: string;
  against: string;
  goal: string;
  met: boolean;
}

export const GREENBAR = resolve('bin/greenbar.js');
export const SCRATCH = mkdtempSync(join(tmpdir(), 'greenbar-bench-'));

const children = new Set<ChildProcess>();
process.on('exit', () => {
  for (const child of children) child.kill('SIGKILL');
  rmSync(SCRATCH, { recursive: true, force: true });
});

export async function milliseconds(work: () => unknown): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** The median of each measurement. They take turns, so that a busy spell of the machine falls on all alike. */
export async function sideBySide(rounds: number, ...measurements: (() => Promise<number>)[]): Promise<number[]> {
  const samples = measurements.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, measure] of measurements.entries()) samples[index].push(await measure());
  }
  return samples.map(median);
}

export const seconds = (ms: number): string => `${(ms / 1000).toFixed(2)} s`;

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** A Node program, run in the scratch folder. */
export class NodeProcess {
  readonly child: ChildProcess;
  output = '';
  private readonly closed: Promise<unknown[]>;

  constructor(...args: string[]) {
    this.child = spawn(process.execPath, ['--import', REPORT_PEAK, ...args], { cwd: SCRATCH });
    children.add(this.child);
    this.closed = once(this.child, 'close');
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream?.on('data', (text) => this.child.emit('output', (this.output = (this.output + text).slice(-10_000))));
    }
  }

  /** The loopback port that it says it listens on. */
  async port(): Promise<number> {
    for (;;) {
      const port = /127\.0\.0\.1:([1-9]\d*)/.exec(this.output)?.[1];
      if (port) return Number(port);
      await once(this.child, 'output', { signal: AbortSignal.timeout(60_000) });
    }
  }

  /** Waits for it to succeed, and gives its peak resident memory in MB. */
  async finish(): Promise<number> {
    const [status] = await this.closed;
    if (status !== 0) throw new Error(`Exit status ${status}: ${this.output}`);
    return Math.round(Number(/peak (\d+)/.exec(this.output)?.[1]) / 1024);
  }
}
