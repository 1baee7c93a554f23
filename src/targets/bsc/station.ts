import { setTimeout as sleep } from 'node:timers/promises';
import { splitOption } from '../../devices/rje/station/diskette.js';
import { Unsupported, type Device } from '../target.js';
import type { Call, Patience } from './call.js';
import type { StationFolder } from './folder.js';
import type { Values } from './hooks.js';
import type { HOOKS } from './settings.js';

/** The clock's step while a scenario waits for a time-out. A finer wait is about an instant, which real time cannot show. */
const FINEST_WAIT_MS = 500;
const POLL_MS = 20;
const VIRTUAL_CLOCK = 'a virtual clock';
/** Its configuration and its signon card, which a station reads as it starts. */
const READ_AT_LOAD = /^[CS]\d{4}\.TXT$/i;
const HOOK_OF = { file: 'submit', 'command-file': 'runCommandFile', command: 'enterCommand' } as const;

/** What the target gives one scenario. */
export interface Bench extends Patience {
  longestWaitMs: number;
  folder?: StationFolder;
  /** The harness starts the station. */
  launches: boolean;
  /** Starts the station if the harness does, and waits for the call. */
  connect(): Promise<Call>;
  /** Ends a station that the harness started. */
  disconnect(): Promise<void>;
  hook(name: keyof typeof HOOKS, values: Values): Promise<void>;
}

const lacks = (capability: string) => (): Promise<never> => Promise.reject(new Unsupported([capability]));

/** A station on a socket. The call is made at the first use of the line, once the scenario has put its files in place. */
export function stationOn(bench: Bench): Device {
  let call: Call | undefined;
  let waitedMs = 0;
  const connected = async (): Promise<Call> => (call ??= await bench.connect());
  const hangUp = async (): Promise<void> => {
    await call?.hangUp();
    call = undefined;
    await bench.disconnect();
  };
  const folder = (): StationFolder => {
    if (!bench.folder) throw new Unsupported(['rje-diskette']);
    return bench.folder;
  };

  /** A scenario's name for a file may end in /T or /NT, and so then does each of these. */
  function namesOf(text: string): Values {
    const { name, option } = splitOption(text, ['T', 'NT']);
    return { name: text, file: folder().fileOf(name) + (option ? `/${option}` : '') };
  }

  /** A station may write after it has acknowledged, so this waits for the file to come and to stop growing. */
  async function settled(name: string, expected: boolean): Promise<void> {
    await (await connected()).answered();
    const deadline = performance.now() + bench.timeoutMs;
    while (expected && folder().sizeOf(name) === undefined && performance.now() < deadline) await sleep(POLL_MS);
    let size: number | undefined;
    do {
      size = folder().sizeOf(name);
      await sleep(bench.quietMs);
    } while (size !== folder().sizeOf(name) && performance.now() < deadline);
  }

  return {
    line: {
      send: async (bytes) => (await connected()).send(bytes),
      receive: async (expected) => (expected === undefined ? call : await connected())?.receive(expected) ?? [],
    },
    clock: {
      advance: async (milliseconds) => {
        waitedMs += milliseconds;
        if (milliseconds % FINEST_WAIT_MS > 0 || waitedMs > bench.longestWaitMs) throw new Unsupported([VIRTUAL_CLOCK]);
        await (await connected()).pass(milliseconds);
      },
    },
    station: {
      load: hangUp,
      send: async (what, text) => {
        const values = what === 'command' ? { text } : namesOf(text);
        await (await connected()).answered();
        await bench.hook(HOOK_OF[what], values);
        // The scenario's next step takes it that the station has the job.
        await sleep(bench.quietMs);
      },
      select: async (action) => (action === 'connect' ? undefined : lacks('rje-modem')()),
      read: lacks('rje-console'),
    },
    diskette: {
      write: async (name, bytes) => {
        if (READ_AT_LOAD.test(name) && !bench.launches) throw new Unsupported(['rje-reload']);
        folder().write(name, bytes);
      },
      read: async (name, expected = false) => {
        await settled(name, expected);
        return folder().read(name);
      },
      limit: lacks('rje-full-diskette'),
    },
    modem: {
      setDsr: async (on) => (on ? undefined : lacks('rje-modem')()),
      ring: lacks('rje-modem'),
      dtr: lacks('rje-modem'),
    },
    close: async () => {
      await hangUp();
      bench.folder?.clear();
    },
  };
}
