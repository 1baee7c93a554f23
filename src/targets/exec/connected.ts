import type { Socket } from 'node:net';
import { Listener } from '../../net/listener.js';
import { RawHost } from '../../net/telnet/raw-host.js';
import { Tn3270Host } from '../../net/tn3270/host.js';
import { FIRST_WRITE } from '../first-write.js';
import { Unsupported, type Device, type Setup } from '../target.js';
import type { AdapterProcess } from './client.js';

/** Has the adapter open a device that connects to a host of its own. Gives the host's end of it. */
export async function openConnected(client: AdapterProcess, setup: Setup, timeoutMs: number): Promise<Device> {
  const listener = await Listener.open(timeoutMs);
  const [address, port] = listener.address.split(':');
  let socket: Socket | undefined;
  const greet = async (): Promise<Omit<Device, 'close'>> => {
    socket = await listener.accept();
    return setup.kind === 'telnet' ? wireTo(client, socket, timeoutMs) : lineTo(client, socket, timeoutMs);
  };
  try {
    // The adapter may reply at once, or only after the first write.
    const opened = client.call('open', { setup, host: { address, port: Number(port) } });
    const [parts] = await client.guard(() => Promise.all([greet(), opened]));
    return { ...parts, close: async () => void socket?.destroy() };
  } catch (error) {
    socket?.destroy();
    throw error;
  } finally {
    listener.close();
  }
}

async function lineTo(client: AdapterProcess, socket: Socket, timeoutMs: number): Promise<Pick<Device, 'line'>> {
  const host = new Tn3270Host(socket, timeoutMs);
  await host.negotiate();
  await host.send(FIRST_WRITE);
  return {
    line: {
      send: (record) => client.guard(() => host.send(record)),
      receive: () => client.guard(() => host.receive()),
    },
  };
}

function wireTo(client: AdapterProcess, socket: Socket, timeoutMs: number): Pick<Device, 'wire'> {
  const settle = async (): Promise<void> => {
    // Without it, pieces may run together, which makes a scenario easier and never unfair.
    await client.call('settle').catch((error) => error instanceof Unsupported || Promise.reject(error));
  };
  const host = new RawHost(socket, timeoutMs, settle);
  return {
    wire: {
      send: (pieces) => client.guard(() => host.send(pieces)),
      startTls: (credentials) => client.guard(() => host.startTls(credentials)),
      receive: () => client.guard(() => host.receive()),
    },
  };
}
