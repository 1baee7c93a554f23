import {
  closeSync,
  constants,
  fstatSync,
  ftruncateSync,
  openSync,
  readdirSync,
  readSync,
  statSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { join, sep } from 'node:path';
import { causeOf, encodingOf } from '../../base/read.js';
import { Failure } from '../../devices/rje/bsc/failure.js';
import type { Diskette, DisketteFile } from '../../devices/rje/station/diskette.js';

const PIECE = 1 << 16;

/** A folder as the station's diskette. Drive B is its subfolder B if there is one, and otherwise the folder itself. */
export class FolderDiskette implements Diskette {
  constructor(private readonly folder: string) {}

  /** A name with a slash in it is a path. Only the command line can give one. */
  file(name: string): DisketteFile {
    if (name.includes('/') || name.includes(sep)) return new FolderFile(name);
    const [, drive, rest = name] = /^([A-P]):(.+)$/i.exec(name) ?? [];
    const subfolder = drive && drive.toUpperCase() !== 'A' ? find(this.folder, drive) : undefined;
    return new FolderFile(find(subfolder && statOf(subfolder)?.isDirectory() ? subfolder : this.folder, rest));
  }
}

/** The path of an entry whose name differs at most in letter case, or of a new one. */
function find(folder: string, name: string): string {
  const entries = attempt('read', folder, () => readdirSync(folder));
  const alike = entries.filter((entry) => entry.toUpperCase() === name.toUpperCase());
  if (alike.length > 1 && !alike.includes(name))
    throw new Failure(`${name} could be ${alike.join(' or ')} in ${folder}. Rename one of them.`);
  return join(folder, alike.length === 1 ? alike[0] : name);
}

function statOf(path: string): Stats | undefined {
  return attempt('read', path, () => statSync(path, { throwIfNoEntry: false }));
}

function attempt<Result>(verb: string, path: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw new Failure(`Cannot ${verb} ${path}: ${causeOf(error)}.`);
  }
}

class FolderFile implements DisketteFile {
  constructor(readonly name: string) {}

  size(): number | undefined {
    return statOf(this.name)?.size;
  }

  *bytes(from: number): Generator<Buffer> {
    // A deck is read twice, to check it and to send it, and a pipe would be empty the second time.
    if (statOf(this.name)?.isFile() === false) throw new Failure(`${this.name} is not an ordinary file.`);
    const descriptor = attempt('read', this.name, () => openSync(this.name, 'r'));
    try {
      for (let at = from; ;) {
        const piece = Buffer.allocUnsafe(PIECE);
        const length = attempt('read', this.name, () => readSync(descriptor, piece, 0, PIECE, at));
        if (length === 0) return;
        yield piece.subarray(0, length);
        at += length;
      }
    } finally {
      closeSync(descriptor);
    }
  }

  *text(): Generator<string> {
    let decoder: TextDecoder | undefined;
    for (const piece of this.bytes(0)) {
      decoder ??= new TextDecoder(encodingOf(piece));
      yield decoder.decode(piece, { stream: true });
    }
    yield decoder?.decode() ?? '';
  }

  write(offset: number, bytes: Uint8Array): void {
    attempt('write', this.name, () => {
      const descriptor = openSync(this.name, constants.O_WRONLY | constants.O_CREAT);
      try {
        for (let done = 0; done < bytes.length;)
          done += writeSync(descriptor, bytes, done, bytes.length - done, offset + done);
        if (fstatSync(descriptor).size > offset + bytes.length) ftruncateSync(descriptor, offset + bytes.length);
      } finally {
        closeSync(descriptor);
      }
    });
  }
}
