import type { Duplex } from 'node:stream';
import { LINE_PATH } from '../host-facts.js';
import { Buffer, EventEmitter } from './node-shims.js';

/** The relay's WebSocket, as the socket that a Tn3270Terminal expects. */
class Line extends EventEmitter {
  /** What has been written since `cork`. */
  private held?: Uint8Array[];

  constructor(
    private readonly socket: WebSocket,
    readonly encrypted = false,
  ) {
    super();
    this.socket.binaryType = 'arraybuffer';
    this.socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) =>
      typeof data === 'string' ? this.emit('error', new Error(data)) : this.emit('data', new Uint8Array(data));
    this.socket.onclose = ({ wasClean }) =>
      wasClean ? this.emit('close') : this.emit('error', new Error('greenbar serve does not answer.'));
  }

  get writableLength(): number {
    return this.socket.bufferedAmount;
  }

  /** The relay holds the TLS connection. What it passes on before it answers came in the clear, and is dropped. */
  startTls(): Promise<Line> {
    return new Promise((resolve, reject) => {
      this.socket.onmessage = ({ data }: MessageEvent<ArrayBuffer | string>) => {
        if (data === '') resolve(new Line(this.socket, true));
        else if (typeof data === 'string') reject(new Error(data));
      };
      this.socket.onclose = () => reject(new Error('The host hung up during START-TLS.'));
      this.socket.send('start-tls');
    });
  }

  write(bytes: Uint8Array): void {
    if (this.held) this.held.push(bytes);
    else if (this.socket.readyState === WebSocket.OPEN) this.socket.send(bytes as Uint8Array<ArrayBuffer>);
  }

  cork(): void {
    this.held = [];
  }

  uncork(): void {
    const { held } = this;
    this.held = undefined;
    if (held?.length) this.write(Buffer.concat(held));
  }

  end(): void {
    this.destroy();
  }

  destroy(): void {
    this.uncork();
    this.socket.close();
  }
}

/** A new connection to the server's host. */
export function openLine(): Duplex {
  return new Line(new WebSocket(`ws://${location.host}${LINE_PATH}`)) as unknown as Duplex;
}
