import { once } from 'node:events';
import { connect, isIP, type Socket } from 'node:net';
import { InputError, messageOf } from '../base/input-error.js';
import { PeerError } from '../base/peer-error.js';
import { causeOf, readText } from '../base/read.js';

export interface TlsOptions {
  /** False accepts any certificate. */
  verify?: boolean;
  /** PEM certificates to trust, in place of Node's own list. */
  caFile?: string;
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
}

/** Connects, and with TLS verifies the host unless told not to. A PeerError says why it could not. */
export async function dial(destination: Destination, signal?: AbortSignal): Promise<Socket> {
  const { host, port, tls } = destination;
  const socket = tls ? await connectSecurely(destination, tls) : connect({ host, port });
  try {
    await once(socket, tls ? 'secureConnect' : 'connect', { signal });
    return socket.setNoDelay(true);
  } catch (error) {
    socket.destroy();
    const distrusted = 'authorizationError' in socket && socket.authorizationError;
    const cause = distrusted ? `its certificate is not trusted: ${messageOf(error)}` : reasonFor(error);
    throw new PeerError(`Cannot connect to ${host} port ${port}: ${signal?.aborted ? 'timed out' : cause}.`);
  }
}

function reasonFor(error: unknown): string {
  if (error instanceof AggregateError) return reasonFor(error.errors[0]);
  const { reason } = error as { reason?: string };
  return reason ? `TLS failed: ${reason}` : causeOf(error);
}

async function connectSecurely({ host, port }: Destination, options: TlsOptions): Promise<Socket> {
  // Loaded on demand, as it is slow to start.
  const tls = await import('node:tls');
  const { caFile, certFile, keyFile = certFile, acceptHostname = host } = options;
  const ca = caFile && readPem(caFile, 'CERTIFICATE');
  const [cert, key] = [certFile && readPem(certFile, 'CERTIFICATE'), keyFile && readPem(keyFile, 'PRIVATE KEY')];
  const name = acceptHostname.replace(/^(DNS|IP):/i, '');
  try {
    return tls.connect({
      host,
      port,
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
