import { fstatSync, writeFileSync } from 'node:fs';
import { causeOf } from '../base/read.js';

/** Makes a failed write to standard output exit 2, with its cause. The command goes on, so that a run keeps its report. */
export function guardStandardOutput(): void {
  const { stdout } = process;
  let failed = false;
  const fail = (error: NodeJS.ErrnoException | null): void => {
    // A reader that leaves early, such as head, has had all that it wants.
    if (!error || error.code === 'EPIPE' || failed) return;
    failed = true;
    console.error(`Cannot write to standard output: ${causeOf(error)}.`);
  };
  stdout.on('error', fail);
  process.on('exit', () => {
    fail(stdout.errored);
    if (failed) process.exitCode = 2;
  });
  if (!fstatSync(stdout.fd).isFile()) return;
  // Node takes a write to a file for done when only part of it fitted on the disk.
  stdout._write = (chunk: Buffer, _, done) => {
    try {
      writeFileSync(stdout.fd, chunk);
    } catch (error) {
      fail(error as Error);
    }
    done();
  };
}
