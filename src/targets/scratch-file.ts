import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { FileTransferPart } from './families/transfer.js';

/** The local file of a scenario's transfers, in a folder that is made when it is first needed. */
export class ScratchFile {
  private folder?: string;

  readonly operations: Pick<FileTransferPart, 'store' | 'file'> = {
    store: async (bytes) => writeFileSync(this.path, bytes),
    file: async () => (existsSync(this.path) ? { bytes: new Uint8Array(readFileSync(this.path)) } : {}),
  };

  get path(): string {
    return join((this.folder ??= mkdtempSync(join(tmpdir(), 'greenbar-transfer-'))), 'local');
  }

  remove(): void {
    if (this.folder) rmSync(this.folder, { recursive: true, force: true });
  }
}
