import { closeSync, fstatSync, openSync, renameSync, writeFileSync } from 'node:fs';
import { causeOf } from '../../base/read.js';
import { fail } from './fail.js';

/** A trace holds what is typed into hidden fields, so only its owner may read it. */
const OWNER_ONLY = 0o600;
const STANDARD_OUTPUT = 1;

/** A file that is written at once, so that it is whole however the program ends. */
export class TraceFile {
  private descriptor?: number;
  private size = 0;

  /** Past `mostBytes`, the file takes the name PATH- and a new one starts. `stdout` names standard output. */
  constructor(
    readonly path: string,
    flags: 'w' | 'wx' | 'a',
    private readonly warn: (message: string) => void,
    private readonly mostBytes = Infinity,
  ) {
    try {
      this.open(flags);
    } catch (error) {
      fail(`Cannot write ${path}: ${causeOf(error)}.`);
    }
  }

  /** `heading` gives the start of a new file. A failure ends the trace, and not the session. */
  write(text: string, heading = (): string => ''): void {
    if (this.descriptor === undefined) return;
    if (this.descriptor === STANDARD_OUTPUT) return void process.stdout.write(text);
    try {
      const full = this.size > this.mostBytes;
      if (full) {
        this.close();
        renameSync(this.path, `${this.path}-`);
        this.open('w');
      }
      const bytes = Buffer.from(full ? heading() + text : text);
      writeFileSync(this.descriptor, bytes);
      this.size += bytes.length;
    } catch (error) {
      this.close();
      this.warn(`Cannot write ${this.path}: ${causeOf(error)}. The trace stops here.`);
    }
  }

  close(): void {
    if (this.descriptor !== undefined && this.descriptor !== STANDARD_OUTPUT) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  private open(flags: string): void {
    this.descriptor = this.path === 'stdout' ? STANDARD_OUTPUT : openSync(this.path, flags, OWNER_ONLY);
    this.size = fstatSync(this.descriptor).size;
  }
}
