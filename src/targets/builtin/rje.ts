import { Failure } from '../../devices/rje/bsc/failure.js';
import { RjeStation, type ConsoleMessage } from '../../devices/rje/station/station.js';
import type { RjeSetup } from '../families/rje.js';
import type { Device, Openers } from '../target.js';
import { MemoryDiskette } from './memory-diskette.js';

export const RJE_OPENERS: Openers<RjeSetup> = { rje: openStation };

const SENDERS = { file: 'sendFile', 'command-file': 'runCommandFile', command: 'sendCommand' } as const;
const FUNCTIONS = { connect: 'connect', disconnect: 'disconnect', wait: 'waitForCall' } as const;

function openStation({ type, wire }: RjeSetup): Device {
  const diskette = new MemoryDiskette();
  const frames: Uint8Array[] = [];
  const printed: Uint8Array[] = [];
  const messages: ConsoleMessage[] = [];
  let loaded: RjeStation | undefined;
  const station = (): RjeStation | undefined => (loaded?.ended ? undefined : loaded);

  const attempt = async (action: () => void): Promise<void> => {
    try {
      action();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      messages.push({ text: error.message, failure: true });
    }
  };

  const load = (): void => {
    [loaded, messages.length] = [undefined, 0];
    loaded = new RjeStation({
      type,
      wire,
      diskette,
      transmit: (frame) => frames.push(frame),
      print: (bytes) => printed.push(bytes),
      report: (message) => messages.push(message),
    });
  };

  return {
    station: {
      load: () => attempt(load),
      send: (what, text) => attempt(() => station()?.[SENDERS[what]](text)),
      select: async (action) => station()?.[FUNCTIONS[action]](),
      read: async () => ({
        running: station() !== undefined,
        messages: [...messages],
        printed: Uint8Array.from(Buffer.concat(printed)),
      }),
    },
    diskette: {
      write: async (name, bytes) => diskette.file(name).write(0, bytes),
      read: async (name) => {
        const bytes = diskette.read(name);
        return bytes ? Uint8Array.from(bytes) : null;
      },
      limit: async (bytes) => void (diskette.room = bytes),
    },
    modem: {
      setDsr: async (on) => station()?.dataSetReady(on),
      ring: async () => station()?.ring(),
      dtr: async () => loaded?.dtr ?? false,
    },
    line: {
      send: async (bytes) => station()?.link?.receive(bytes),
      receive: async () => frames.splice(0),
    },
    clock: { advance: async (ms) => station()?.link?.advance(ms) },
    close: async () => {},
  };
}
