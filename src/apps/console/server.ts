import { once } from 'node:events';
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import type { Destination } from '../../net/dial.js';
import { LOOPBACK } from '../../net/listener.js';
import { assetsFor, type Asset } from './assets.js';
import { LINE_PATH, type HostFacts } from './host-facts.js';
import { relay } from './relay.js';

export interface ConsoleHost extends HostFacts {
  destination: Destination;
}

export interface ConsoleServer {
  url: string;
  close(): Promise<void>;
}

const MOST_LINES = 64;
const MOST_MESSAGE_BYTES = 1 << 20;
const HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; '),
  'X-Content-Type-Options': 'nosniff',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

/** Serves the page from memory on loopback, and relays its line to one host. Port 0 takes a free one. */
export async function startConsole(
  { destination, label, hint, options }: ConsoleHost,
  port = 0,
): Promise<ConsoleServer> {
  const assets = assetsFor({ label, hint, options });
  const lines = new WebSocketServer({ noServer: true, maxPayload: MOST_MESSAGE_BYTES });
  const server = createServer((request, response) => answer(request, response, assets));
  server.on('upgrade', (request, socket, head) => {
    socket.on('error', () => socket.destroy());
    const status = refusalOfLine(request, lines.clients.size);
    if (!status) return lines.handleUpgrade(request, socket, head, (line) => void relay(line, destination));
    socket.end(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
  });
  try {
    await once(server.listen(port, LOOPBACK), 'listening');
  } catch (error) {
    throw new InputError(`The console cannot listen on port ${port}: ${causeOf(error)}.`);
  }
  // A connection that cannot be accepted is no reason to drop the others.
  server.on('error', () => {});
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
        for (const line of lines.clients) line.terminate();
      }),
  };
}

/** Another Host is a name that has been pointed at loopback; another Origin is another site's page. */
function isOurs({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${socket.localPort ?? 0}`).host);
  return host !== undefined && hosts.includes(host) && (origin === undefined || origin === `http://${host}`);
}

function refusalOfLine(request: IncomingMessage, open: number): number | undefined {
  if (!isOurs(request) || request.headers.origin === undefined) return 403;
  if (request.url !== LINE_PATH) return 404;
  return open < MOST_LINES ? undefined : 503;
}

function answer(request: IncomingMessage, response: ServerResponse, assets: Map<string, Asset>): void {
  const send = (
    status: number,
    { type, body }: Asset = { type: 'text/plain', body: `${STATUS_CODES[status]}\n` },
  ): void => void response.writeHead(status, { ...HEADERS, 'Content-Type': `${type}; charset=utf-8` }).end(body);
  if (!isOurs(request)) return send(403);
  response.setHeader('Allow', 'GET, HEAD');
  if (request.method !== 'GET' && request.method !== 'HEAD') return send(405);
  const asset = assets.get((request.url ?? '').split('?')[0]);
  send(asset ? 200 : 404, asset);
}
