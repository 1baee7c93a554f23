import { once } from 'node:events';
import { createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { PeerError } from '../base/peer-error.js';
import { Watch } from './watch.js';

export const LOOPBACK = '127.0.0.1';

/** A TCP port on loopback, whose connections are taken one at a time. */
export class Listener {
  private readonly waiting: Socket[] = [];
  private readonly watch: Watch;

  private constructor(
    private readonly server: Server,
    timeoutMs: number,
  ) {
    this.watch = new Watch(timeoutMs);
    server.on('connection', (socket) => {
      // Whoever accepts the socket learns of an error from its 'close'.
      socket.on('error', () => socket.destroy());
      this.waiting.push(socket);
      this.watch.changed();
    });
  }

  /** On a port that the system chooses. */
  static async open(timeoutMs: number): Promise<Listener> {
    const server = createServer({ noDelay: true }).listen(0, LOOPBACK);
    await once(server, 'listening');
    return new Listener(server, timeoutMs);
  }

  get address(): string {
    return `${LOOPBACK}:${(this.server.address() as AddressInfo).port}`;
  }

  async accept(): Promise<Socket> {
    await this.watch.until(() => this.waiting.length > 0, 'The terminal did not connect');
    return this.waiting.shift() as Socket;
  }

  /** Connections already accepted stay open. */
  close(): void {
    this.watch.fail(new PeerError('The host has stopped listening.'));
    for (const socket of this.waiting) socket.destroy();
    this.server.close();
  }
}
