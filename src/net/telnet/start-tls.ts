// START-TLS: the host sends DO, the terminal WILL and FOLLOWS, the host FOLLOWS, and the terminal begins the handshake.
import type { Duplex } from 'node:stream';
import { byName } from '../../devices/shared/tables.js';
import { START_TLS_VERBS } from '../../generated/telnet/start-tls-verbs.js';
import { OPTION } from './codes.js';
import { subnegotiation } from './encode.js';

const { follows } = byName(START_TLS_VERBS);

export const START_TLS = OPTION['start-tls'].code;
export const FOLLOWS = subnegotiation(START_TLS, [follows.code]);

export const saysFollows = (parameters: Uint8Array): boolean =>
  parameters.length === 1 && parameters[0] === follows.code;

/** A connection to a host. */
export interface Line extends Duplex {
  /** True once it has TLS. */
  encrypted?: boolean;
  /** Gives the same connection inside TLS, or says why not. A terminal refuses START-TLS on a line that lacks this. */
  startTls?(): Promise<Line>;
}
