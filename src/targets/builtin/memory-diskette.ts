import { Failure } from '../../devices/rje/bsc/failure.js';
import type { Diskette, DisketteFile } from '../../devices/rje/station/diskette.js';

/** Files are read in pieces this small so that scenarios cross their boundaries. */
const PIECE = 100;

export class MemoryDiskette implements Diskette {
  /** Bytes by which the files can still grow. */
  room = Infinity;
  private readonly files = new Map<string, Uint8Array>();

  read(name: string): Uint8Array | undefined {
    return this.files.get(keyOf(name));
  }

  file(given: string): DisketteFile {
    const name = keyOf(given);
    const content = (): Uint8Array => this.files.get(name) ?? new Uint8Array();
    return {
      name,
      size: () => this.files.get(name)?.length,
      bytes: (from) => pieces(content, from),
      *text() {
        const decoder = new TextDecoder();
        for (const piece of pieces(content, 0)) yield decoder.decode(piece, { stream: true });
        yield decoder.decode();
      },
      write: (offset, bytes) => {
        const before = content();
        const fitting = bytes.subarray(0, before.length + this.room - offset);
        const after = Buffer.concat([before.subarray(0, offset), fitting]);
        this.room -= after.length - before.length;
        this.files.set(name, after);
        if (fitting.length < bytes.length) throw new Failure(`Cannot write ${name}: the diskette is full.`);
      },
    };
  }
}

function keyOf(name: string): string {
  return name.toUpperCase().replace(/^A:/, '');
}

function* pieces(content: () => Uint8Array, from: number): Generator<Uint8Array> {
  for (let at = from; at < content().length; at += PIECE) yield content().subarray(at, at + PIECE);
}
