import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import { InputError, messageOf } from '../base/input-error.js';
import { PeerError } from '../base/peer-error.js';
import { causeOf, readText } from '../base/read.js';
import type { Line } from './telnet/start-tls.js';

export interface TlsOptions {
  /** False accepts any certificate. */
  verify?: boolean;
  /** PEM certificates to trust, in place of Node's own list. */
  caFile?: string;
  /** The same, as text. */
  ca?: string;
  /** The name that the certificate must have, if not the host's. "any" checks the signature alone. */
  acceptHostname?: string;
  /** The client's own PEM certificate, and its key if that is in another file. */
  certFile?: string;
  keyFile?: string;
}

export interface Destination {
  host: string;
  port: number;
  /** Absent for a connection in the clear. */
  tls?: TlsOptions;
  /** How to verify a host that offers START-TLS on a connection in the clear. False refuses the offer. */
  startTls?: TlsOptions | false;
}

/** An idle connection is probed after this long, so that a firewall keeps it and a dead host is noticed. */
const IDLE_MS = 60_000;

/** Connects, and with TLS verifies the host unless told not to. A PeerError says why it could not. */
export async function dial(destination: Destination, signal?: AbortSignal): Promise<Socket & Line> {
  const { host, port, tls, startTls = {} } = destination;
  const socket = tls ? await connectSecurely(destination, tls) : connect({ host, port });
  try {
    await once(socket, tls ? 'secureConnect' : 'connect', { signal });
  } catch (error) {
    socket.destroy();
    const cause = signal?.aborted ? 'timed out' : failureOf(socket, error);
    throw new PeerError(`Cannot connect to ${host} port ${port}: ${cause}.`);
  }
  socket.setNoDelay(true).setKeepAlive(true, IDLE_MS);
  if (tls || !startTls) return socket;
  return Object.assign(socket, { startTls: () => secure(socket, destination, startTls) });
}

/** Puts TLS over a connection that is already open, as its client. A failure ends the connection. */
export async function secure(clear: Duplex, destination: Destination, options: TlsOptions): Promise<Socket> {
  const hungUp = new AbortController();
  let socket: Socket | undefined;
  try {
    socket = await connectSecurely(destination, options, clear);
    // A failed handshake can raise a second error, after the one that is reported.
    socket.on('error', () => {}).once('close', () => hungUp.abort());
    if (clear.destroyed) hungUp.abort();
    await once(socket, 'secureConnect', { signal: hungUp.signal });
    return socket;
  } catch (error) {
    const cause = hungUp.signal.aborted ? 'the host hung up' : failureOf(socket ?? clear, error);
    socket?.destroy();
    clear.destroy();
    const { host, port } = destination;
    throw new PeerError(`START-TLS with ${host} port ${port} failed: ${cause.replace(/\.$/, '')}.`);
  }
}

function failureOf(socket: Duplex, error: unknown): string {
  const distrusted = 'authorizationError' in socket && socket.authorizationError;
  return distrusted ? `its certificate is not trusted: ${messageOf(error)}` : reasonFor(error);
}

function reasonFor(error: unknown): string {
  if (error instanceof AggregateError) return reasonFor(error.errors[0]);
  const { reason } = error as { reason?: string };
  return reason ? `TLS failed: ${reason}` : causeOf(error);
}

async function connectSecurely({ host, port }: Destination, options: TlsOptions, socket?: Duplex): Promise<Socket> {
  // Loaded on demand, as it is slow to start.
  const tls = await import('node:tls');
  const { caFile, certFile, keyFile = certFile, acceptHostname = host } = options;
  const ca = options.ca ?? (caFile && readPem(caFile, 'CERTIFICATE'));
  const [cert, key] = [certFile && readPem(certFile, 'CERTIFICATE'), keyFile && readPem(keyFile, 'PRIVATE KEY')];
  const name = acceptHostname.replace(/^(DNS|IP):/i, '');
  try {
    return tls.connect({
      host,
      port,
      socket,
      servername: isIP(host) ? undefined : host,
      ca,
      cert,
      key,
      rejectUnauthorized: options.verify !== false,
      checkServerIdentity: (_, certificate) =>
        options.acceptHostname === 'any' ? undefined : tls.checkServerIdentity(name, certificate),
    });
  } catch (error) {
    throw new InputError(`Cannot use the certificate in ${certFile} with the key in ${keyFile}: ${reasonFor(error)}.`);
  }
}

/** A bundle of every public authority is about a fifth of a megabyte. */
const MOST_PEM_MEGABYTES = 8;

export function readPem(file: string, label: string): string {
  const text = readText(file, MOST_PEM_MEGABYTES);
  if (!text.includes(`${label}-----`)) throw new InputError(`${file} holds no ${label.toLowerCase()} in PEM form.`);
  return text;
}
