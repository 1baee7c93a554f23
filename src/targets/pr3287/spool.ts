import { mkdtempSync, rmSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PeerError } from '../../base/peer-error.js';

const MOST_BYTES = 1 << 20;

/** Windows has no cat. */
export const APPEND_WITH_NODE = `node -e "process.stdin.pipe(fs.createWriteStream(process.env.GREENBAR_PAPER,{flags:'a'}))"`;

/** A private file that a print command appends to. */
export class Spool {
  /** A shell runs this. The path reaches it through the environment, so no character in it can be taken for syntax. */
  static readonly COMMAND = process.platform === 'win32' ? APPEND_WITH_NODE : 'cat >> "$GREENBAR_PAPER"';
  private readonly folder = mkdtempSync(join(tmpdir(), 'greenbar-paper-'));
  private readonly file = join(this.folder, 'paper');
  readonly env = { GREENBAR_PAPER: this.file };

  async read(): Promise<string> {
    const size = (await stat(this.file).catch(() => undefined))?.size ?? 0;
    if (size > MOST_BYTES) throw new PeerError(`The printer printed over ${MOST_BYTES} bytes in one scenario.`);
    return size === 0 ? '' : readFile(this.file, 'utf8');
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
