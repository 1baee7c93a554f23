import { ASCII, VALUE } from './codes.js';
import type { DisketteFile } from './diskette.js';

/** RCSL 42-i2510 2.2: a file that data is received into. It is whole, SUB and all, after every write. */
export class OutputFile {
  /** Where the data ends. Undefined until the first write. */
  private end?: number;
  /** What follows the data. */
  private trailer: number[] = [];

  constructor(
    private readonly file: DisketteFile,
    private readonly continuous: boolean,
  ) {}

  append(data: Uint8Array, transparent: boolean): void {
    if (this.end === undefined && !this.continuous) this.file.setAside?.();
    const start = (this.end ??= this.continuous ? this.previousEnd(transparent) : 0);
    const end = start + data.length;
    const unused = (VALUE.sector - (end % VALUE.sector)) % VALUE.sector;
    const trailer = transparent ? Array<number>(unused).fill(0) : [ASCII.sub];
    const bytes = new Uint8Array(data.length + trailer.length);
    bytes.set(data);
    bytes.set(trailer, data.length);
    try {
      this.file.write(start, bytes);
    } catch (error) {
      // Part of the block may be there, and the host will send all of it again.
      this.file.write(start, Uint8Array.from(this.trailer));
      throw error;
    }
    [this.end, this.trailer] = [end, trailer];
  }

  flush(): void {
    this.file.flush?.();
  }

  /** Text goes on from the SUB that ends the file. CP/M fills the last physical block with more of them. */
  private previousEnd(transparent: boolean): number {
    const size = this.file.size();
    if (!size || transparent) return size ?? 0;
    const tail = [...this.file.bytes(Math.max(0, size - VALUE.sector))].flatMap((piece) => [...piece]);
    this.trailer = tail.slice(tail.findLastIndex((byte) => byte !== ASCII.sub) + 1);
    return size - this.trailer.length;
  }
}
