import type { Terminal } from '../../client/terminal.js';
import type { Field } from '../../client/view.js';
import type { DisplaySetup } from './display.js';

export type { Field };

/** Asks a target with `live-host` for the model of its own settings, in place of `model`. */
export interface ApplicationSetup extends DisplaySetup {
  modelFromSettings?: boolean;
  /** What the scenario calls the terminal, if it has several. */
  terminalName?: string;
}

export interface ApplicationParts {
  fields: Fields;
  application: Application;
}

/** Only the reference terminal has this part. Without it, a scenario that asks for it is skipped. */
export interface Fields {
  /** In buffer order. An unformatted screen has none. */
  read(): Promise<Field[]>;
}

/**
 * `live-host`: a host that answers in its own time. A wait that runs out throws a PeerError. This part is always in the
 * harness's own process, so it may give more than plain data.
 */
export interface Application {
  /** The one that the operator is at. */
  readonly current: Terminal;
  /** The same, for a built-in step: `greenbar check` stops a step at its first call on a device. */
  reach(): Promise<Terminal>;
  /** Connects one more terminal, in place of any of that name, and turns to it. */
  connect(name?: string): Promise<void>;
  turnTo(name: string): Promise<void>;
  awaitKeyboard(seconds?: number): Promise<void>;
  /** The screen that was showing when the host was called does not count. */
  awaitText(text: string, seconds?: number): Promise<void>;
  awaitDisconnection(): Promise<void>;
}
