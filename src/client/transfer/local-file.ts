import { randomUUID } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import type { LocalFile } from '../../devices/3270/transfer/transfer.js';
import type { TransferOptions } from './options.js';

// Reads and writes are synchronous, so that each record is answered before the next is looked at, and none piles up.
const CHUNK = 1 << 16;

/** The partial files of the transfers in progress. */
const partials = new Set<string>();
const removePartials = (): void => partials.forEach((file) => fs.rmSync(file, { force: true }));

function attempt<T>(deed: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`Cannot ${deed} ${path}: ${causeOf(error)}.`);
  }
}

function statOf(path: string): fs.Stats | undefined {
  const stats = fs.statSync(path, { throwIfNoEntry: false });
  if (stats?.isDirectory()) throw new InputError(`${path} is a folder.`);
  return stats;
}

/** `work` the first time, and nothing after that. */
function once(work: () => void): () => void {
  let done = false;
  return () => {
    if (done) return;
    done = true;
    work();
  };
}

export function fileToSend(path: string): LocalFile {
  attempt('read', path, () => statOf(path));
  const descriptor = attempt('read', path, () => fs.openSync(path, 'r'));
  return {
    read() {
      const chunk = Buffer.allocUnsafe(CHUNK);
      return chunk.subarray(
        0,
        attempt('read', path, () => fs.readSync(descriptor, chunk)),
      );
    },
    write() {},
    close: once(() => fs.closeSync(descriptor)),
  };
}

/** What arrives goes to a partial file in the same folder, which takes the file's place only when it is complete. */
export function fileToReceive(path: string, exist: TransferOptions['exist'] = 'keep'): LocalFile {
  const writing = <T>(work: () => T): T => attempt('write', path, work);
  const look = (): fs.Stats | undefined => {
    const stats = statOf(path);
    if (stats && exist === 'keep') throw new InputError(`${path} exists. Set Exist to replace or append.`);
    if (stats) fs.accessSync(path, fs.constants.W_OK);
    return stats;
  };
  const old = writing(look);
  // A link stays a link. A device or pipe, such as /dev/null, is written to and never replaced.
  const target = old ? writing(() => fs.realpathSync(path)) : path;
  const partial = old && !old.isFile() ? undefined : join(dirname(target), `.greenbar-${randomUUID()}.part`);
  const descriptor = writing(() => fs.openSync(partial ?? target, partial ? 'wx' : 'w', old?.mode));
  const release = once(() => fs.closeSync(descriptor));
  if (partial && partials.add(partial).size === 1) process.on('exit', removePartials);
  return {
    read: () => new Uint8Array(),
    write: (bytes) => writing(() => fs.writeFileSync(descriptor, bytes)),
    close(keep) {
      writing(release);
      if (!partial) return;
      try {
        if (keep) writing(() => install(partial, target, look(), exist === 'append'));
      } finally {
        fs.rmSync(partial, { force: true });
        if (partials.delete(partial) && partials.size === 0) process.off('exit', removePartials);
      }
    },
  };
}

function install(partial: string, target: string, old: fs.Stats | undefined, append: boolean): void {
  if (old && append) return appendTo(target, old.size, partial);
  if (old) fs.chmodSync(partial, old.mode);
  fs.renameSync(partial, target);
}

/** If the disk fills, the file goes back to its `size`. */
function appendTo(target: string, size: number, partial: string): void {
  const source = fileToSend(partial);
  try {
    for (let chunk; (chunk = source.read()).length > 0;) fs.appendFileSync(target, chunk);
  } catch (error) {
    fs.truncateSync(target, size);
    throw error;
  } finally {
    source.close(false);
  }
}
