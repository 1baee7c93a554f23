import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { onTestFinished } from 'vitest';
import { MODEL } from '../src/devices/3270/datastream/models.js';
import { Dialect3270 } from '../src/devices/3270/notation/dialect.js';
import { codePage } from '../src/devices/shared/code-page.js';
import { toHex } from '../src/devices/shared/hex.js';
import { parseBytes } from '../src/devices/shared/notation/notation.js';
import { HostConnection } from '../src/net/tn3270/host-connection.js';

/** Records in byte notation. A number between them is a pause in milliseconds. */
export type Answer = (string | number)[];

/** A host that shows `first`, and answers the n-th record (from 1) of a connection, whose AID is given in hex. */
export async function timedHost(first: string, answer: (aid: string, count: number) => Answer = () => []) {
  const { sent } = new Dialect3270(MODEL['3278-2'], codePage());
  const heard: string[] = [];
  const sockets: Socket[] = [];
  const server = createServer({ noDelay: true }, (socket) => {
    sockets.push(socket);
    let count = 0;
    const say = async (records: Answer) => {
      for (const each of records) {
        if (typeof each === 'number') await new Promise((resolve) => setTimeout(resolve, each));
        else if (!socket.destroyed) host.send(parseBytes(each, sent));
      }
    };
    const record = (data: Uint8Array) => {
      heard.push(toHex(data));
      void say(answer(toHex([data[0]]), ++count));
    };
    const host: HostConnection = new HostConnection(socket, { ready: () => void say([first]), record, close() {} }, {});
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return { address: `127.0.0.1:${(server.address() as AddressInfo).port}`, heard };
}
