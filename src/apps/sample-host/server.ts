import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { InputError, messageOf } from '../../base/input-error.js';
import type { Credentials } from '../../net/certificates.js';
import { LOOPBACK } from '../../net/listener.js';
import { HostConnection, type HostOptions } from '../../net/tn3270/host-connection.js';
import { Dialogue } from './dialogue.js';
import { Files } from './files.js';

export interface SampleHost {
  port: number;
  /** Such as 127.0.0.1:3270. */
  address: string;
  /** Hangs up on every terminal, and frees the port. */
  close(): Promise<void>;
}

/** A connection that is not a terminal's is not kept for ever. */
const NEGOTIATION_MS = 60_000;
/** Room for a crowd of terminals that connect in the same instant. */
const BACKLOG = 2048;

export interface SampleHostOptions {
  port?: number;
  /** With these, it opens with START-TLS, and hangs up on a terminal that refuses. */
  startTls?: Credentials;
}

/** Serves the sample application on loopback, over TN3270E or TN3270. Port 0 takes a free one. */
export async function startSampleHost({ port = 0, startTls }: SampleHostOptions = {}): Promise<SampleHost> {
  const options = { tn3270e: true, startTls: startTls && (await tlsServer(startTls)) };
  const sockets = new Set<Socket>();
  const files = new Files();
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    serve(socket, files, options);
  });
  try {
    await once(server.listen({ port, host: LOOPBACK, backlog: BACKLOG }), 'listening');
  } catch (error) {
    throw new InputError(`The sample host cannot listen on port ${port}: ${messageOf(error)}`);
  }
  // A connection that cannot be accepted, for want of file descriptors, is no reason to drop the others.
  server.on('error', () => {});
  const bound = (server.address() as AddressInfo).port;
  return {
    port: bound,
    address: `${LOOPBACK}:${bound}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        for (const socket of sockets) socket.destroy();
      }),
  };
}

async function tlsServer(credentials: Credentials): Promise<HostOptions['startTls']> {
  const { createSecureContext, TLSSocket } = await import('node:tls');
  try {
    const secureContext = createSecureContext(credentials);
    return (clear) => new TLSSocket(clear, { isServer: true, secureContext });
  } catch (error) {
    throw new InputError(`The sample host cannot use that certificate and key: ${messageOf(error)}`);
  }
}

function serve(socket: Socket, files: Files, options: HostOptions): void {
  let dialogue: Dialogue;
  let pause: NodeJS.Timeout | undefined;
  const endPause = (): void => {
    clearTimeout(pause);
    pause = undefined;
  };
  const proceed = (): void => {
    endPause();
    connection.send(dialogue.proceed());
  };
  const deadline = setTimeout(() => socket.destroy(), NEGOTIATION_MS);
  const connection: HostConnection = new HostConnection(
    socket,
    {
      ready() {
        clearTimeout(deadline);
        dialogue = new Dialogue(connection.terminalType ?? '', files);
        connection.send(dialogue.draw());
      },
      record(data) {
        const reply = dialogue.reply(data);
        if (!reply) return connection.close();
        connection.send(reply);
        if (dialogue.pauseMs === undefined) endPause();
        else pause ??= setTimeout(proceed, dialogue.pauseMs);
      },
      close() {
        clearTimeout(deadline);
        endPause();
        dialogue?.end();
      },
    },
    options,
  );
}
