import type { Duplex } from 'node:stream';
import type { Credentials } from '../certificates.js';
import { pipe } from '../pipe.js';
import { OPTION, TELNET } from './codes.js';
import { negotiation } from './encode.js';

export interface HandshakeHandler {
  secured(line: Duplex): void;
  /** The handshake has failed, and the terminal has gone on to speak Telnet in the clear. */
  fellBack(): void;
}

const INVITATION = Buffer.concat(
  (['terminal-type', 'timing-mark'] as const).map((each) => negotiation('do', OPTION[each].code)),
);

/**
 * The host's end of a handshake that may be meant to fail. A failure leaves the connection open, and invites the
 * terminal to go on in the clear. With no credentials, that invitation is the answer to the terminal's first message.
 */
export async function acceptTls(
  clear: Duplex,
  credentials: Credentials | undefined,
  handler: HandshakeHandler,
): Promise<void> {
  // Loaded on demand, as it is slow to start.
  const { TLSSocket } = await import('node:tls');
  const [near, far] = pipe(true);
  let failed = false;
  const fail = (): void => {
    if (!failed && clear.writable) clear.write(INVITATION);
    failed = true;
  };
  clear.on('close', () => near.destroy());
  clear.on('data', (chunk: Uint8Array) => {
    if (!failed && credentials) near.write(chunk);
    // No TLS record starts with IAC.
    else if (chunk[0] === TELNET.iac.code) handler.fellBack();
    else fail();
  });
  if (!credentials) return;
  near.on('data', (chunk) => clear.writable && clear.write(chunk)).on('error', fail);
  const line = new TLSSocket(far, { isServer: true, ...credentials });
  line
    .on('secure', () => handler.secured(line))
    .on('error', fail)
    .on('close', fail);
}
