import { PeerError } from '../../base/peer-error.js';
import { toHex } from '../../devices/shared/hex.js';

/** A stretch of a host's dialogue. It yields each record to send, and is given the terminal's reply. */
export type Dialogue<Result = void> = Generator<Uint8Array, Result, Uint8Array>;

/** IND$FILE's end of one transfer. A dialogue throws a PeerError if the terminal refuses, or breaks the protocol. */
export interface TransferHost {
  download(file: Uint8Array): Dialogue;
  upload(store: (bytes: Uint8Array) => void): Dialogue;
  /** Ends the transfer, well or badly, with a message of SS-HCS12-1372-00 section 6.5. */
  end(message: string): Dialogue;
}

export const COMPLETE = 'TRANS03 File transfer complete';
const SHOWN = 24;

export function unexpected(reply: Uint8Array, wanted: string): never {
  const more = reply.length > SHOWN ? ` and ${reply.length - SHOWN} more bytes` : '';
  throw new PeerError(`The host expected ${wanted}, and received ${toHex(reply.subarray(0, SHOWN), ' ')}${more}.`);
}
