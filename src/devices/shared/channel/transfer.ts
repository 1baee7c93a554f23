export type Flag = 'CC' | 'CD' | 'SLI' | 'SKIP';

/** A channel command word, with the storage that it addresses. */
export interface Ccw {
  /** Ignored in a CCW that is reached by data chaining. */
  command: number;
  /** What a write or control command finds in storage. Zeros follow it. */
  data: Uint8Array;
  /** The data's length, unless given. A count of 0 is a program check only when it is given. */
  count?: number;
  flags: Flag[];
}

/** The data of one command, spread over the CCWs of a data chain. A control unit calls `take` or `give`, once. */
export class Transfer {
  /** How many bytes the channel will move at most. */
  readonly count: number;
  /** What a read put in storage. */
  stored = new Uint8Array();
  /** How many bytes the device wanted to move. */
  private length = 0;

  constructor(private readonly ccws: Ccw[]) {
    this.count = ccws.reduce((sum, ccw) => sum + countOf(ccw), 0);
  }

  /** Bytes from storage: as many as the count allows. A device that names no length takes all that there are. */
  take(length = this.count): Uint8Array {
    this.length = length;
    const bytes = new Uint8Array(this.count);
    let at = 0;
    for (const ccw of this.ccws) {
      bytes.set(ccw.data.subarray(0, countOf(ccw)), at);
      at += countOf(ccw);
    }
    return bytes.subarray(0, length);
  }

  /** Bytes for storage. Those past the count are lost. */
  give(bytes: ArrayLike<number>): void {
    this.length = bytes.length;
    const rest = Array.from(bytes);
    this.stored = Uint8Array.from(
      this.ccws.flatMap((ccw) => {
        const piece = rest.splice(0, countOf(ccw));
        return ccw.flags.includes('SKIP') ? [] : piece;
      }),
    );
  }

  /** GA22-7000: the CCW in use at the end decides the residual count, and SLI has no effect beside chain data. */
  get ending(): { residual: number; incorrectLength: boolean } {
    let [index, left] = [0, this.length];
    while (index < this.ccws.length - 1 && left >= countOf(this.ccws[index])) left -= countOf(this.ccws[index++]);
    const ccw = this.ccws[index];
    const suppressed = ccw.flags.includes('SLI') && !ccw.flags.includes('CD');
    return { residual: Math.max(countOf(ccw) - left, 0), incorrectLength: this.length !== this.count && !suppressed };
  }
}

export function countOf({ count, data }: Ccw): number {
  return count ?? data.length;
}
