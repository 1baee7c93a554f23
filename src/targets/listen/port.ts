import { once } from 'node:events';
import { createServer, isIPv6, type AddressInfo, type Socket } from 'node:net';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import { hostAndPortIn } from '../../net/address.js';
import { LOOPBACK } from '../../net/listener.js';
import { StartError } from '../target.js';

const MOST_CONNECTIONS = 16;
/** By the address that stands for all of a machine's. */
const LOOPBACK_OF: Record<string, string> = { '0.0.0.0': LOOPBACK, '::': '::1' };

const placeName = (address: string, port: number): string => `${isIPv6(address) ? `[${address}]` : address}:${port}`;

/** The port that the user's emulator connects to. Connections wait their turn. */
export class ListeningPort {
  /** Known once it is open, with the port that the system chose for port 0. */
  place = '';
  /** Where a program on this machine reaches it. */
  reachedAt = { host: '', port: 0 };
  private readonly address: string;
  private readonly port: number;
  private readonly server = createServer({ noDelay: true });
  private readonly sockets = new Set<Socket>();
  private readonly waiting: Socket[] = [];
  private closed = false;
  private wake?: () => void;

  /** `place` is PORT or ADDRESS:PORT. */
  constructor(place: string) {
    const given = hostAndPortIn(place.includes(':') ? place : `${LOOPBACK}:${place}`);
    if (!given) {
      const forms = 'listen:PORT or listen:ADDRESS:PORT, with a port from 0 to 65535';
      throw new InputError(`Write the target as ${forms}, not listen:${place}.`);
    }
    this.address = given.host;
    this.port = given.port;
    this.server.maxConnections = MOST_CONNECTIONS;
    this.server.on('connection', (socket) => {
      this.sockets.add(socket);
      socket.on('error', () => socket.destroy()).on('close', () => this.sockets.delete(socket));
      this.waiting.push(socket);
      this.wake?.();
    });
  }

  async open(): Promise<void> {
    try {
      await once(this.server.listen(this.port, this.address), 'listening');
    } catch (error) {
      throw new StartError(`Cannot listen on ${placeName(this.address, this.port)}: ${causeOf(error)}.`);
    }
    const { address, port } = this.server.address() as AddressInfo;
    if (this.closed) this.close();
    this.place = placeName(address, port);
    this.reachedAt = { host: LOOPBACK_OF[address] ?? address, port };
  }

  /** Undefined if nobody has connected by `deadline`, a time as `performance.now` gives it, or before `giveUp`. */
  async next(deadline: number, giveUp?: AbortSignal): Promise<Socket | undefined> {
    giveUp?.addEventListener('abort', () => this.wake?.());
    while (!this.closed) {
      const socket = this.waiting.shift();
      if (socket && !socket.destroyed) return socket;
      if (socket) continue;
      if (performance.now() >= deadline || giveUp?.aborted) return undefined;
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        timer = setTimeout(resolve, deadline - performance.now());
      });
      clearTimeout(timer);
    }
    throw new StartError('The target has been stopped.');
  }

  turnAwayWaiting(): void {
    for (const socket of this.waiting.splice(0)) socket.destroy();
  }

  /** Ends every connection too. */
  close(): void {
    this.closed = true;
    for (const socket of this.sockets) socket.destroy();
    this.server.close();
    this.wake?.();
  }
}
