import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { makeFolder } from '../../base/folder.js';
import { PeerError } from '../../base/peer-error.js';
import { causeOf } from '../../base/read.js';
import { StartError, Unsupported } from '../target.js';

/** Where a station puts what it receives, unless its configuration says otherwise. */
const OUTPUTS = ['PRINT.TXT', 'PUNCH.TXT'];
const MOST_BYTES = 1 << 22;

/** The folder that stands for a station's diskette. Only the files that scenarios name are ever removed from it. */
export class StationFolder {
  readonly path: string;
  /** The user's own files, by their names in capitals. */
  private readonly kept: Set<string>;
  private readonly used = new Set(OUTPUTS);

  /** With no `given`, a temporary one. */
  constructor(private readonly given?: string) {
    try {
      this.path = given === undefined ? mkdtempSync(join(tmpdir(), 'greenbar-station-')) : resolve(given);
      makeFolder(this.path);
      this.kept = new Set(readdirSync(this.path).map((name) => name.toUpperCase()));
    } catch (error) {
      throw new StartError(`Cannot use ${given ?? tmpdir()} as the station's folder: ${causeOf(error)}.`);
    }
    for (const name of OUTPUTS) this.fileOf(name);
  }

  /** The path of a file that a scenario names. */
  fileOf(name: string): string {
    if (!/^[^:/\\]+$/.test(name) || /^\.+$/.test(name)) throw new Unsupported(['a second drive']);
    if (this.kept.has(name.toUpperCase())) {
      throw new StartError(`The scenarios write and remove ${join(this.path, name)}. Move yours out of the way.`);
    }
    this.used.add(name.toUpperCase());
    const found = readdirSync(this.path).find((each) => each.toUpperCase() === name.toUpperCase());
    return join(this.path, found ?? name);
  }

  write(name: string, bytes: Uint8Array): void {
    writeFileSync(this.fileOf(name), bytes);
  }

  /** Undefined if there is no such file. */
  sizeOf(name: string): number | undefined {
    return statSync(this.fileOf(name), { throwIfNoEntry: false })?.size;
  }

  read(name: string): Uint8Array | null {
    const size = this.sizeOf(name);
    if (size === undefined) return null;
    if (size > MOST_BYTES) throw new PeerError(`The station wrote over ${MOST_BYTES} bytes to ${name}.`);
    return Uint8Array.from(readFileSync(this.fileOf(name)));
  }

  /** Between scenarios. */
  clear(): void {
    if (!existsSync(this.path)) return;
    for (const name of readdirSync(this.path)) {
      if (this.given !== undefined && !this.used.has(name.toUpperCase())) continue;
      rmSync(join(this.path, name), { force: true, recursive: this.given === undefined });
    }
  }

  close(): void {
    if (this.given === undefined) rmSync(this.path, { recursive: true, force: true });
    else this.clear();
  }
}
