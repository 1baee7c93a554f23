import type { WireName } from '../../devices/rje/bsc/codes.js';
import type { StationType } from '../../devices/rje/station/codes.js';
import type { ConsoleMessage } from '../../devices/rje/station/station.js';

/**
 * A remote job entry station. It starts with an empty diskette, DSR off, and its emulator not yet loaded. It also has
 * a `clock` and a `line`: what is sent to the line is any stretch of bytes, and each record from it is one frame.
 */
export interface RjeSetup {
  kind: 'rje';
  type: StationType;
  /** `line` needs `rje-line-wire`. */
  wire: WireName;
}

/** All that an adapter's station lets the harness do besides use its line. A station on a socket has some or none. */
export const BEYOND_THE_LINE = [
  'rje-diskette',
  'rje-full-diskette',
  'rje-reload',
  'rje-submit',
  'rje-command-files',
  'rje-console-commands',
  'rje-console',
  'rje-modem',
] as const;

export interface RjeParts {
  station: StationConsole;
  diskette: DisketteDrive;
  modem: Modem;
}

export type LineFunction = 'connect' | 'disconnect' | 'wait';

/** What cannot be done is not an error of these methods: it is a message on the console. */
export interface StationConsole {
  /** Loads the emulator, in place of any that is running, with DSR off and an empty console. */
  load(): Promise<void>;
  send(what: 'file' | 'command-file' | 'command', text: string): Promise<void>;
  select(action: LineFunction): Promise<void>;
  read(): Promise<StationState>;
}

export interface StationState {
  /** The emulator is loaded, and EXIT has not left it. */
  running: boolean;
  /** Since it was loaded. Their wording counts only with `rje-messages`. */
  messages: ConsoleMessage[];
  /** What has gone straight to the printer. */
  printed: Uint8Array;
}

/** A name may start with a drive, such as B:. */
export interface DisketteDrive {
  write(name: string, bytes: Uint8Array): Promise<void>;
  /** Null if there is no such file. A station in real time is given time to write one that is `expected`. */
  read(name: string, expected?: boolean): Promise<Uint8Array | null>;
  /** Leaves room for only this many more bytes. */
  limit(bytes: number): Promise<void>;
}

export interface Modem {
  setDsr(on: boolean): Promise<void>;
  /** Turns the calling indicator on. */
  ring(): Promise<void>;
  dtr(): Promise<boolean>;
}
