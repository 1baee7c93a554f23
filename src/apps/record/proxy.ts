import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { InputError } from '../../base/input-error.js';
import { PeerError } from '../../base/peer-error.js';
import { causeOf } from '../../base/read.js';
import { dial, type Destination } from '../../net/dial.js';
import { LOOPBACK } from '../../net/listener.js';
import { FOLLOWS } from '../../net/telnet/start-tls.js';
import { MOST_MEGABYTES } from '../decode/input.js';
import type { End, Read } from '../decode/trace.js';

const ENCRYPTED =
  'The terminal has accepted START-TLS, so the rest cannot be recorded. Record from a trace that the terminal writes instead.';

export interface ProxyOptions {
  host: Destination;
  /** On loopback. 0 takes a free one. */
  port: number;
  /** Ends the recording early. */
  signal: AbortSignal;
  tell(news: string): void;
  /** Is told which end hung up first, if one did. */
  onHangUp?(end: End): void;
}

/** Passes one terminal's connection on to the host unchanged, and gives what crossed it once either end hangs up. */
export async function proxy(options: ProxyOptions): Promise<Read[]> {
  const { host, port, signal, tell } = options;
  const terminal = await accept(port, signal, tell);
  if (!terminal) return [];
  try {
    return await relay({ terminal, host: await dial(host, signal) }, options);
  } catch (error) {
    terminal.destroy();
    if (signal.aborted) return [];
    throw error instanceof PeerError ? new InputError(error.message) : error;
  }
}

async function accept(port: number, signal: AbortSignal, tell: ProxyOptions['tell']): Promise<Socket | undefined> {
  const server = createServer({ noDelay: true }, (socket) => socket.on('error', () => socket.destroy()));
  server.maxConnections = 1;
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
    tell(
      `Connect your terminal to ${LOOPBACK}:${(server.address() as AddressInfo).port}. Disconnect, or press Ctrl-C, to finish.`,
    );
    return ((await once(server, 'connection', { signal })) as [Socket])[0];
  } catch (error) {
    if (signal.aborted) return undefined;
    throw new InputError(`Cannot listen on ${LOOPBACK} port ${port}: ${causeOf(error)}.`);
  } finally {
    server.close();
  }
}

function relay(sockets: Record<End, Socket>, { signal, tell, onHangUp }: ProxyOptions): Promise<Read[]> {
  let open = true;
  const reads: Read[] = [];
  let room = MOST_MEGABYTES << 20;
  return new Promise((resolve) => {
    const finish = (): void => {
      open = false;
      // What one end said last still reaches the other.
      for (const socket of Object.values(sockets)) socket.unpipe().end().unref();
      resolve(reads);
    };
    signal.addEventListener('abort', finish);
    for (const [from, to] of [
      ['host', 'terminal'],
      ['terminal', 'host'],
    ] as const) {
      sockets[from].on('data', (bytes: Buffer) => {
        if (room < 0) return;
        if (from === 'terminal' && bytes.includes(Buffer.from(FOLLOWS))) tell(ENCRYPTED);
        if ((room -= bytes.length) >= 0) reads.push({ from, bytes });
        else tell(`The recording is full at ${MOST_MEGABYTES} MB. The rest of the session is passed on, but not kept.`);
      });
      const hangUp = (): void => {
        if (open) onHangUp?.(from);
        finish();
      };
      sockets[from].on('error', hangUp).on('end', hangUp).on('close', hangUp).pipe(sockets[to]);
    }
    if (sockets.terminal.destroyed) finish();
  });
}
