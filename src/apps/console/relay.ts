import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { messageOf } from '../../base/input-error.js';
import { dial, type Destination } from '../../net/dial.js';
import type { Line } from '../../net/telnet/start-tls.js';

const CONNECT_MS = 15_000;

/**
 * Copies bytes between a page and the host, reading from each only as fast as the other takes them. No bytes that
 * the page sends are interpreted. A text message from the page asks for TLS to start, and an empty one answers that it
 * has. Any other text tells the page why the line is about to close.
 */
export async function relay(line: WebSocket, destination: Destination): Promise<void> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), CONNECT_MS);
  const hangUp = (fault?: string): void => {
    if (fault) line.send(fault);
    line.resume();
    line.close();
  };
  let socket: (Socket & Line) | undefined;
  const copy = (host: Socket): void => {
    socket = host;
    const whileCurrent =
      <Value>(listener: (value: Value) => void) =>
      (value: Value): void =>
        void (socket === host && listener(value));
    const pass = (chunk: Buffer): void => {
      host.pause();
      line.send(chunk, (error) => (error ? host.destroy() : host.resume()));
    };
    host
      .on('data', whileCurrent(pass))
      .on('drain', () => line.resume())
      .on(
        'error',
        whileCurrent((error: Error) => hangUp(error.message)),
      )
      .on(
        'close',
        whileCurrent(() => hangUp()),
      );
  };
  const startTls = async (): Promise<void> => {
    const clear = socket;
    if (!clear?.startTls) return hangUp('This connection cannot start TLS.');
    socket = undefined;
    giveUp.signal.addEventListener('abort', () => clear.destroy());
    copy((await clear.startTls()) as Socket);
    line.send('');
  };
  line
    .on('error', () => line.terminate())
    .on('close', () => {
      giveUp.abort();
      socket?.destroySoon();
    })
    // A terminal speaks only when spoken to, so there is nothing to keep from before the connection.
    .on('message', (data: Buffer, isBinary) => {
      if (!isBinary) startTls().catch((error: unknown) => hangUp(messageOf(error)));
      else if (socket?.write(data) === false) line.pause();
    });
  try {
    copy(await dial(destination, giveUp.signal));
  } catch (error) {
    hangUp(messageOf(error));
  } finally {
    clearTimeout(timer);
  }
}
