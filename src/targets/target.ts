import type { ExchangeEntry } from '../client/exchange.js';
import type { HostSettings } from '../client/host-settings.js';
import type { Picture } from '../devices/3250/picture.js';
import type { PaperImage } from '../devices/3270/paper-image.js';
import type { ScreenImage } from '../devices/3270/screen-image.js';
import type { Typed } from '../secrets/typing.js';
import type { StationSettings } from './bsc/settings.js';
import type { AdapterParts, AdapterSetup } from './families/4361.js';
import type { ApplicationParts } from './families/application.js';
import type { CameraParts } from './families/camera.js';
import type { DisplayParts, DisplaySetup } from './families/display.js';
import type { GraphicsParts, GraphicsSetup } from './families/graphics.js';
import type { PrinterParts, PrinterSetup } from './families/printer.js';
import type { RjeParts, RjeSetup } from './families/rje.js';
import type { TelnetParts, TelnetSetup } from './families/telnet.js';
import type { TransferParts } from './families/transfer.js';
import type { Footage, TraceMode } from './footage.js';

/** What a scenario asks a target to be. Each `kind` is also the name of a capability. */
export type Setup = DisplaySetup | TelnetSetup | PrinterSetup | AdapterSetup | GraphicsSetup | RjeSetup;

/**
 * The parts that a device can have; steps reach a device only through them. Every method of a part is async, and
 * takes and gives only plain data (JSON values and Uint8Array), so that a part can be in another process.
 */
export type Parts = DisplayParts &
  TelnetParts &
  TransferParts &
  PrinterParts &
  AdapterParts &
  GraphicsParts &
  RjeParts &
  ApplicationParts &
  CameraParts;

/** What a target says of itself. */
export interface TargetRecord {
  name: string;
  version: string;
  /** How the harness started or set up the target, in words or flags. */
  options: string[];
  capabilities: string[];
}

/** What passed between host and target, and the state in which the target was left. */
export interface Evidence {
  exchange: ExchangeEntry[];
  screen?: ScreenImage;
  keyboardLocked?: boolean;
  paper?: PaperImage;
  picture?: Picture;
  /** What a browser showed: a PNG file in base64. */
  screenshot?: string;
}

/** One device, freshly switched on, for one scenario. */
export interface Device extends Partial<Parts> {
  /** What a failure's report shows. Without this, the harness reads it from the parts. */
  evidence?(): Promise<Omit<Evidence, 'exchange'>>;
  close(): Promise<void>;
}

/** How to open each kind of device among `Setups`. */
export type Openers<Setups extends Setup> = {
  [Each in Setups as Each['kind']]: (setup: Each) => Device | Promise<Device>;
};

/** An emulator under test. Its methods, and its devices', throw a PeerError when it crashes or hangs. */
export interface Target {
  /** Present when a real host, not the harness, is at the other end of the line. */
  readonly live?: LiveHost;
  /** Each scenario costs real time, so one that would be skipped part-way is not begun. */
  readonly realTime?: boolean;
  /** Throws a StartError if the emulator cannot be had. */
  start(): Promise<TargetRecord>;
  /** Called only for a kind that the target has declared. Restarts the emulator if the last scenario lost it. */
  open(setup: Setup): Promise<Device>;
  /** Is given the score, in a few lines of text, before `stop`. It must not throw. */
  conclude?(summary: string[]): Promise<void>;
  /** Ends every process and socket. May be called at any time, and more than once. */
  stop(): Promise<void>;
}

/** What the harness cannot see for itself when it is not the host. */
export interface LiveHost {
  /** All that the operator has typed in the run. */
  readonly typed: readonly Typed[];
  /** Of the latest connection. */
  evidence(): Evidence;
  /** Called between scenarios, so that one never shows another's evidence. */
  forget(): void;
  /** Called before each step, with all the steps of its scenario, each with its keyword. */
  beginStep(steps: readonly string[], index: number): void;
  /** Called once the scenario has ended. */
  footage(failed: boolean): Footage;
}

/** What a live host lacks, so that a scenario in which the harness is the host is skipped. */
export const HARNESS_AS_HOST = 'harness-as-host';

export interface TargetOptions {
  /** The `host:` block of greenbar.yaml. */
  host?: HostSettings;
  /** Which scenarios on a live host keep a film strip. `failures` unless given. */
  trace?: TraceMode;
  /** Where the target's command runs, and its files are. The working folder unless given. */
  folder?: string;
  /** The `station:` block of greenbar.yaml. */
  station?: StationSettings;
  /** For a target on a socket: the command that starts the emulator. */
  launch?: string;
  /** The longest wait for one answer. */
  timeoutMs: number;
}

/** The target would not start, so the run cannot be made. */
export class StartError extends Error {
  override name = 'StartError';
}

/** The scenario needs what the target lacks, and is skipped. */
export class Unsupported extends Error {
  override name = 'Unsupported';

  constructor(readonly missing: string[]) {
    super(`The target lacks ${missing.join(', ')}.`);
  }
}
