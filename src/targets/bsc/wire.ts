import { PeerError } from '../../base/peer-error.js';
import { CODE, WIRE, type WireName } from '../../devices/rje/bsc/codes.js';
import { Deframer } from '../../devices/rje/bsc/deframer.js';
import type { Frame } from '../../devices/rje/bsc/frame.js';
import { toHex } from '../../devices/shared/hex.js';

// A scenario is written for one wire, and the station may be on the other. Nothing here judges a frame's meaning.

/** Bytes for the socket. `ends` is the kind of frame that they complete, if they do. */
export interface Piece {
  bytes: number[];
  ends?: Frame['kind'];
}

/** Cuts what the host sends at the ends of its frames, and adds SYN, CRC and PAD if the station needs them. */
export class ToStation {
  private readonly deframer: Deframer;
  private readonly framing: boolean;

  constructor(scenario: WireName, station: WireName) {
    this.deframer = new Deframer(WIRE[station]);
    this.framing = scenario !== station;
  }

  /** A block is half sent on a line that the scenario was not written for, where a pause would break it. */
  get cannotPause(): boolean {
    return this.framing && this.deframer.block !== undefined;
  }

  piecesOf(bytes: Uint8Array): Piece[] {
    const { deframer, framing } = this;
    const pieces: Piece[] = [{ bytes: [] }];
    let piece = pieces[0];
    const put = (...codes: number[]): void => {
      for (const code of codes) {
        piece.bytes.push(code);
        const frame = deframer.take(code);
        piece.ends ??= frame?.kind;
      }
    };
    for (const byte of bytes) {
      if (piece.ends && byte !== CODE.pad) pieces.push((piece = { bytes: [] }));
      if (framing && deframer.hunting) put(CODE.syn, CODE.syn, CODE.syn);
      put(byte);
      if (framing) put(...(deframer.block?.dueCheck ?? []));
      if (framing && piece.ends) put(CODE.pad);
    }
    return pieces;
  }
}

/** Cuts what the station sends into frames. For a scenario on the hercules wire, it leaves out SYN, CRC and PAD. */
export class FromStation {
  private readonly deframer: Deframer;
  private readonly bare: boolean;
  private frames: Uint8Array[] = [];
  /** The frame that is arriving, as it came and as the scenario is to see it. */
  private raw: number[] = [];
  private kept: number[] = [];
  /** The frame is complete but for its PAD. */
  private padDue = false;
  private checkBytesDue = 0;

  constructor(
    scenario: WireName,
    private readonly station: WireName,
  ) {
    this.deframer = new Deframer(WIRE[station]);
    this.bare = !WIRE[scenario].synchronous;
  }

  get ready(): boolean {
    return this.frames.length > 0;
  }

  /** Bytes have come that no frame has been made of yet. */
  get pending(): boolean {
    return this.padDue || this.kept.length > 0;
  }

  /** Throws a PeerError at a wrong check that the scenario would not see. */
  take(byte: number): void {
    if (this.padDue) {
      if (byte === CODE.pad) this.keep(byte, true);
      this.flush();
      if (byte === CODE.pad) return;
    }
    const { block, hunting } = this.deframer;
    if (block?.dueCheck) this.checkBytesDue = 2;
    const checking = this.checkBytesDue-- > 0;
    // Hercules drops SYN outside transparent text, and some stations rely on that.
    const filler = block ? block.mode !== 'transparent' && byte === CODE.syn : byte === CODE.syn || byte === CODE.pad;
    this.keep(byte, !this.bare || !(checking || filler || hunting));
    const frame = this.deframer.take(byte);
    if (!frame) return;
    if (frame.kind === 'damaged' && this.bare && WIRE[this.station].synchronous) {
      throw new PeerError(`The station sent a block that is malformed or has a wrong check: ${toHex(this.raw, ' ')}`);
    }
    if (this.bare) this.flush();
    else this.padDue = true;
  }

  /** Makes a record of whatever has come, so that a failure shows it. */
  flush(): void {
    if (this.kept.length > 0) this.frames.push(Uint8Array.from(this.kept));
    [this.raw, this.kept, this.padDue] = [[], [], false];
  }

  drain(): Uint8Array[] {
    return this.frames.splice(0);
  }

  private keep(byte: number, shown: boolean): void {
    this.raw.push(byte);
    if (shown) this.kept.push(byte);
  }
}
