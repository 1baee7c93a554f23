import type { Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../base/read.js';
import { hostAndPortIn } from '../../net/address.js';
import { dialling } from '../../net/bsc/modem.js';
import { ListeningPort } from '../listen/port.js';
import { StartError } from '../target.js';

const REDIAL_MS = 100;
/** A station that is on its way out may still accept a call, and then drop it. */
const GRACE_MS = 50;

/** Where the calls between the harness and a station come from. */
export interface Exchange {
  /** What `{host}` and `{port}` stand for, once it is open. */
  readonly address: { host: string; port: number };
  /** Says what it waits for, if a person must act. */
  open(): Promise<string | undefined>;
  /** The socket, or why none came within the time or before `giveUp`. */
  call(limitMs: number, giveUp?: AbortSignal): Promise<Socket | string>;
  /** Drops any call that is waiting. */
  clear(): void;
  close(): void;
}

function addressIn(place: string, forms: string): Exchange['address'] {
  const address = hostAndPortIn(place);
  if (!address) throw new InputError(`Write the target as ${forms}, with a port up to 65535.`);
  return address;
}

/** `bsc-listen:`: the station calls. */
export function answeringAt(place: string): Exchange {
  addressIn(place.includes(':') ? place : `localhost:${place}`, 'bsc-listen:PORT or bsc-listen:ADDRESS:PORT');
  const port = new ListeningPort(place);
  return {
    get address() {
      return port.reachedAt;
    },
    open: async () => {
      await port.open();
      return `Listening on ${port.place}.`;
    },
    call: async (limitMs, giveUp) =>
      (await port.next(performance.now() + limitMs, giveUp)) ??
      `The station did not call ${port.place} within ${limitMs / 1000} s`,
    clear: () => port.turnAwayWaiting(),
    close: () => port.close(),
  };
}

/** `bsc:`: the harness calls, again and again until the station answers. */
export function callingOut(place: string): Exchange {
  const address = addressIn(place, 'bsc:HOST:PORT');
  if (address.port === 0) throw new InputError('bsc: needs the port that the station listens on, and 0 is none.');
  const modem = dialling(address);
  const closed = new AbortController();
  let latest: Socket | undefined;

  async function call(limitMs: number, giveUp?: AbortSignal): Promise<Socket | string> {
    const deadline = performance.now() + limitMs;
    let cause = 'no answer';
    while (performance.now() < deadline && !giveUp?.aborted && !closed.signal.aborted) {
      const attempt = new AbortController();
      const abort = (): void => attempt.abort();
      const timer = setTimeout(abort, deadline - performance.now());
      closed.signal.addEventListener('abort', abort);
      try {
        const socket = (latest = await modem.call(attempt.signal));
        socket.on('error', () => socket.destroy());
        await sleep(GRACE_MS);
        if (!socket.destroyed) return socket;
        cause = 'it hung up at once';
      } catch (error) {
        if (!attempt.signal.aborted) cause = causeOf(error);
      } finally {
        clearTimeout(timer);
        closed.signal.removeEventListener('abort', abort);
      }
      await sleep(REDIAL_MS);
    }
    if (closed.signal.aborted) throw new StartError('The target has been stopped.');
    return `The station at ${modem.address} did not answer within ${limitMs / 1000} s: ${cause}`;
  }

  return {
    address,
    open: async () => undefined,
    call,
    clear: () => {},
    close: () => {
      closed.abort();
      latest?.destroy();
    },
  };
}
