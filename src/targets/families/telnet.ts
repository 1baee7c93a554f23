import type { Credentials } from '../../net/certificates.js';
import type { TlsEnding } from '../../net/telnet/raw-host.js';
import type { DisplaySetup } from './display.js';

/** A display that has just connected to a Telnet host. Nothing has been negotiated. */
export interface TelnetSetup {
  kind: 'telnet';
  display: DisplaySetup;
  /** `lu-name`. The LUs that it asks for, in turn. */
  luNames: string[];
  /** `start-tls`. The PEM certificate of the one authority that it trusts. Its host's name is 127.0.0.1. */
  authority?: string;
}

export interface TelnetParts {
  wire: Wire;
}

/** The host's end of a Telnet connection, in the bytes that cross it. */
export interface Wire {
  /** Each piece reaches the terminal as a read of its own. Returns once the terminal has taken them all in. */
  send(pieces: Uint8Array[]): Promise<void>;
  /** Each command, subnegotiation, record or run of text that the terminal has sent since the last call. */
  receive(): Promise<Uint8Array[]>;
  /** `start-tls`. The host offers START-TLS and shows these; with none, it answers the handshake in the clear. */
  startTls?(credentials?: Credentials): Promise<TlsEnding>;
}
