// What a scenario on a live host leaves as evidence, whatever its verdict. All of it is plain data.
import type { ExchangeEntry } from '../client/exchange.js';
import type { Transaction } from '../client/transcript.js';
import type { ScreenImage } from '../devices/3270/screen-image.js';

/** Which scenarios keep a film strip. */
export const TRACE_MODES = ['on', 'off', 'failures'] as const;
export type TraceMode = (typeof TRACE_MODES)[number];

/** One step of a film strip. */
export interface Frame {
  /** With its keyword. */
  step: string;
  /** The name of the terminal, if it has one. */
  terminal?: string;
  /** As the step left it, once the host had answered. Absent if it is as in the frame before. */
  screen?: ScreenImage;
  keyboardLocked?: boolean;
  exchange: ExchangeEntry[];
}

export interface TimedTransaction extends Transaction {
  /** The index, among the scenario's steps, of the one that called the host. */
  step: number;
  /** That step, with its keyword. */
  text: string;
  /** The title of the screen on which the key was pressed. Only with `--trace on`. */
  from?: string;
}

/** What a user's step or hook has attached. */
export interface Attachment {
  mediaType: string;
  /** The text itself, or bytes in base64. */
  body: string;
  encoding: 'text' | 'base64';
  fileName?: string;
}

export interface Footage {
  /** A frame for each step that ran. */
  trace?: Frame[];
  transactions?: TimedTransaction[];
  attachments?: Attachment[];
}
