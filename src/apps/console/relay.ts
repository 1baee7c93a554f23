import type { Socket } from 'node:net';
import type { WebSocket } from 'ws';
import { messageOf } from '../../base/input-error.js';
import { dial, type Destination } from '../../net/dial.js';

const CONNECT_MS = 15_000;

/**
 * Copies bytes between a page and the host, reading from each only as fast as the other takes them. Nothing that the
 * page sends is interpreted. A text message tells the page why the line is about to close.
 */
export async function relay(line: WebSocket, destination: Destination): Promise<void> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), CONNECT_MS);
  const hangUp = (fault?: string): void => {
    if (fault) line.send(fault);
    line.resume();
    line.close();
  };
  let socket: Socket | undefined;
  line
    .on('error', () => line.terminate())
    .on('close', () => {
      giveUp.abort();
      socket?.destroySoon();
    })
    // A terminal speaks only when spoken to, so there is nothing to keep from before the connection.
    .on('message', (data: Buffer) => socket?.write(data) === false && line.pause());
  try {
    const host = (socket = await dial(destination, giveUp.signal));
    host
      .on('data', (chunk) => {
        host.pause();
        line.send(chunk, (error) => (error ? host.destroy() : host.resume()));
      })
      .on('drain', () => line.resume())
      .on('error', (error) => hangUp(error.message))
      .on('close', () => hangUp());
  } catch (error) {
    hangUp(messageOf(error));
  } finally {
    clearTimeout(timer);
  }
}
