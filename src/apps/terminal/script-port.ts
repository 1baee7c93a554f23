import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import { causeOf } from '../../base/read.js';
import { hostAndPortIn, portIn } from '../../net/address.js';
import { LOOPBACK } from '../../net/listener.js';
import { fail } from './fail.js';
import { answer, linesOf } from './interpreter.js';
import type { Script } from './script.js';

/** A web page can have a browser send a request to any port, and the lines of its body would be actions. */
const HTTP_REQUEST = /^[A-Z]+ \S+ HTTP\/\d/;

/** Takes scripts on `scriptPort`, any number at once, until the program is finished. None runs before `ready`. */
export async function openScriptPort(script: Script, ready: Promise<void>): Promise<void> {
  const { scriptPort, scriptPortOnce } = script.settings;
  const { host, port } = hostAndPortIn(scriptPort) ?? { host: LOOPBACK, port: portIn(scriptPort.replace(/^:/, '')) };
  if (!port) fail(`scriptPort is [ADDRESS:]PORT, with a port from 1 to 65535; not "${scriptPort}".`);
  const sockets = new Set<Socket>();
  const server: Server = createServer({ noDelay: true, allowHalfOpen: true }, async (socket) => {
    sockets.add(socket.on('error', () => socket.destroy()).on('close', () => sockets.delete(socket)));
    if (scriptPortOnce) server.close();
    await ready;
    await serve(script, socket);
    socket.destroySoon();
    if (scriptPortOnce) script.finish();
  });
  await once(server.listen(port, host === '*' ? undefined : host), 'listening').catch((error: unknown) =>
    fail(`Cannot listen on ${host} port ${port}: ${causeOf(error)}.`),
  );
  script.finished.addEventListener('abort', () => {
    server.close();
    // The script that quit gets its answer first.
    setImmediate(() => sockets.forEach((socket) => socket.end(() => socket.destroy()).unref()));
  });
}

async function serve(script: Script, socket: Socket): Promise<void> {
  try {
    for await (const line of linesOf(socket.setEncoding('utf8').iterator({ destroyOnReturn: false }))) {
      if (HTTP_REQUEST.test(line) || script.finished.aborted) return;
      const text = await answer(script, line);
      await new Promise((sent) => socket.write(text, sent));
    }
  } catch (error) {
    // A script that goes away rudely ends only its own connection.
    if (!socket.destroyed) throw error;
  }
}
