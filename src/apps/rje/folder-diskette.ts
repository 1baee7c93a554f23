import {
  closeSync,
  constants,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readdirSync,
  readSync,
  renameSync,
  statSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { join, parse, sep } from 'node:path';
import { causeOf, encodingOf } from '../../base/read.js';
import { Failure } from '../../devices/rje/bsc/failure.js';
import type { Diskette, DisketteFile } from '../../devices/rje/station/diskette.js';

const PIECE = 1 << 16;

/** A folder as the station's diskette. Drive B is its subfolder B if there is one, and otherwise the folder itself. */
export class FolderDiskette implements Diskette {
  constructor(
    private readonly folder: string,
    private readonly say: (text: string) => void,
  ) {}

  /** A name with a slash in it is a path. Only the command line can give one. */
  file(name: string): DisketteFile {
    if (name.includes('/') || name.includes(sep)) return new FolderFile(name, this.say);
    const [, drive, rest = name] = /^([A-P]):(.+)$/i.exec(name) ?? [];
    const subfolder = drive && drive.toUpperCase() !== 'A' ? find(this.folder, drive) : undefined;
    return new FolderFile(
      find(subfolder && statOf(subfolder)?.isDirectory() ? subfolder : this.folder, rest),
      this.say,
    );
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
  /** The file as the last write left it. */
  private left?: Stats;
  /** The station's offset of the file's first byte. It is 0 until someone else moves or changes the file. */
  private origin = 0;

  constructor(
    readonly name: string,
    private readonly say: (text: string) => void,
  ) {}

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
    if (this.isDisturbed()) {
      this.say(`${this.name} was moved or changed by another program, so it starts afresh.`);
      this.setAside();
      [this.origin, this.left] = [offset, undefined];
    }
    const start = offset - this.origin;
    this.opened((descriptor) => {
      try {
        for (let done = 0; done < bytes.length;)
          done += writeSync(descriptor, bytes, done, bytes.length - done, start + done);
        if (fstatSync(descriptor).size > start + bytes.length) ftruncateSync(descriptor, start + bytes.length);
      } finally {
        this.left = fstatSync(descriptor);
      }
    });
  }

  /** Renames PRINT.TXT to PRINT.1.TXT, or the next that is free. A rename is whole or not done, and needs no room. */
  setAside(): void {
    const old = statOf(this.name);
    if (!old?.isFile() || old.size === 0) return;
    const { dir, name, ext } = parse(this.name);
    attempt('keep the old', this.name, () => {
      const taken = new Set(readdirSync(dir || '.').map((entry) => entry.toUpperCase()));
      for (let number = 1; ; number++) {
        const entry = `${name}.${number}${ext}`;
        if (taken.has(entry.toUpperCase()) || !reserve(join(dir, entry))) continue;
        renameSync(this.name, join(dir, entry));
        return this.say(`Kept the old ${this.name} as ${join(dir, entry)}.`);
      }
    });
  }

  flush(): void {
    if (this.left?.isFile()) this.opened(fsyncSync);
  }

  /** A write at our own offset would then land on someone else's data, or leave a hole. */
  private isDisturbed(): boolean {
    if (!this.left?.isFile()) return false;
    const now = statOf(this.name);
    return now?.ino !== this.left.ino || now.size !== this.left.size;
  }

  private opened(work: (descriptor: number) => void): void {
    attempt('write', this.name, () => {
      const descriptor = openSync(this.name, constants.O_WRONLY | constants.O_CREAT);
      try {
        work(descriptor);
      } finally {
        closeSync(descriptor);
      }
    });
  }
}

/** Creates an empty file, unless another station has just taken the name. */
function reserve(path: string): boolean {
  try {
    closeSync(openSync(path, 'wx'));
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}
