import type { Socket } from 'node:net';
import type { RjeStation } from '../../devices/rje/station/station.js';

/** How long the other end has to read the last frame and close. */
const LINGER_MS = 1000;

export interface CallWatcher {
  /** Hangs up, with DLE EOT. */
  signal: AbortSignal;
  /** Its `input` event asks for a call of `attend`. */
  keyboard: EventTarget;
  /** Called after the station has taken bytes or time. It may work the station. */
  attend(): void;
}

/**
 * Runs one call of a station whose DTR is on: DSR is on while the socket is open, and the station's clock is the
 * real one. The station's frames must be written to the socket. Returns once the call has ended.
 */
export function runCall(station: RjeStation, socket: Socket, { signal, keyboard, attend }: CallWatcher): Promise<void> {
  return new Promise((resolve) => {
    let timer: NodeJS.Timeout | undefined;
    let then = performance.now();
    let over = false;

    const step = (action?: () => void): void => {
      if (over) return;
      station.link?.advance(performance.now() - then);
      if (station.link) action?.();
      attend();
      // The time that a slow disk has taken is not the host's delay.
      then = performance.now();
      if (signal.aborted && station.link) station.disconnect();
      clearTimeout(timer);
      if (!station.link) return end();
      const { nextTimeOut } = station.link;
      if (nextTimeOut !== undefined) timer = setTimeout(wake, Math.ceil(nextTimeOut));
    };
    const wake = (): void => step();

    const end = (): void => {
      over = true;
      signal.removeEventListener('abort', wake);
      keyboard.removeEventListener('input', wake);
      station.dataSetReady(false);
      socket.end().resume();
      setTimeout(() => socket.destroy(), LINGER_MS).unref();
      resolve();
    };

    socket.on('data', (bytes) => {
      step(() => station.link?.receive(bytes));
      // A host that does not read its replies is not read either.
      if (socket.writableNeedDrain) socket.pause().once('drain', () => socket.resume());
    });
    const drop = (): void => step(() => station.dataSetReady(false));
    socket.on('end', drop).on('close', drop).on('error', drop);
    signal.addEventListener('abort', wake);
    keyboard.addEventListener('input', wake);
    station.dataSetReady(true);
    if (socket.destroyed) drop();
    else step();
  });
}
