import { SingleBar } from 'cli-progress';
import { writeSync } from 'node:fs';
import { causeOf } from '../../base/read.js';
import { Failure } from '../../devices/rje/bsc/failure.js';
import type { Operator } from './job-run.js';

/** Messages and a bar go to standard error, since standard output is the station's printer. */
export class StandardStreams implements Operator {
  private bar?: SingleBar;

  constructor(private readonly showsBar: boolean) {
    process.stderr.on('error', () => {});
  }

  say(text: string): void {
    this.clear();
    console.error(text);
  }

  /** Returns only when the bytes are written, since the block is then acknowledged. */
  print(this: unknown, bytes: Uint8Array): void {
    for (let done = 0; done < bytes.length;) {
      try {
        done += writeSync(process.stdout.fd, bytes, done);
      } catch (error) {
        if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw new Failure(`Cannot print: ${causeOf(error)}.`);
        // The reader of a pipe is behind.
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
      }
    }
  }

  progress({ queued, acknowledged, received }: Parameters<Operator['progress']>[0]): void {
    if (!this.showsBar) return;
    if (!this.bar) {
      this.bar = new SingleBar({
        format: `${queued > 0 ? '{bar} {value}/{total} records sent,' : 'Records:'} {received} received`,
        barCompleteChar: '█',
        barIncompleteChar: '░',
        clearOnComplete: true,
        linewrap: true,
      });
      this.bar.start(queued, acknowledged, { received });
    }
    this.bar.update(acknowledged, { received });
  }

  clear(): void {
    this.bar?.stop();
    this.bar = undefined;
  }
}
