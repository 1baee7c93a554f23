import type { Socket } from 'node:net';
import { InputError } from '../base/input-error.js';
import { PeerError } from '../base/peer-error.js';
import { suggest } from '../base/suggest.js';
import { findModel, MODEL } from '../devices/3270/datastream/models.js';
import { Display, TODAYS_TERMINAL, type DisplayOptions } from '../devices/3270/display/display.js';
import { CODE_PAGE_NAMES, findCodePage } from '../devices/shared/code-page.js';
import { hostAndPortIn } from '../net/address.js';
import { dial, type Destination } from '../net/dial.js';
import { Client } from './client.js';
import type { HostSettings } from './host-settings.js';
import { Session } from './session.js';
import { millisecondsOf, Terminal } from './terminal.js';

/** The settings of `host:` in greenbar.yaml, and three more. */
export interface ConnectOptions extends HostSettings {
  /** The longest that one method waits, in seconds. 10 unless given. */
  timeout?: number;
  /** Values to mask in errors and traces, besides what is typed into non-display fields. */
  secrets?: string[];
  /** Keeps what passes, for `terminal.trace()`. */
  trace?: boolean;
}

const DEFAULT_MODEL = '3279-2';
export const DEFAULT_TIMEOUT_SECONDS = 10;
const OPTIONS = ['tls', 'startTls', 'lu', 'model', 'codePage', 'timeout', 'secrets', 'trace'];

/** Connects a terminal to HOST:PORT, and waits for the first screen. */
export async function connect(address: string, options: ConnectOptions = {}): Promise<Terminal> {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) throw new InputError(`connect has no option "${unknown}".${suggest(unknown, OPTIONS)}`);
  const destination = destinationOf(address, options);
  if (!destination)
    throw new InputError(`Write the address as HOST:PORT, with a port from 1 to 65535; not "${address}".`);
  const timeoutMs = millisecondsOf(options.timeout ?? DEFAULT_TIMEOUT_SECONDS);
  const display = displayOf(options);
  const socket = await dialWithin(destination, timeoutMs);
  const session = new Session(clientOf(display, socket, options), timeoutMs, options.trace ?? false);
  for (const secret of options.secrets ?? []) if (secret) session.conceal(secret);
  const terminal = new Terminal(session);
  try {
    await session.client.awaitFirstScreen(timeoutMs);
  } catch (error) {
    session.close();
    throw error instanceof PeerError ? terminal.explain(error) : error;
  }
  return terminal;
}

/** Undefined if `address` is not HOST:PORT. */
export function destinationOf(address: string, { tls, startTls }: HostSettings): Destination | undefined {
  const place = hostAndPortIn(address);
  return place?.port ? { ...place, tls: tls === true ? {} : tls || undefined, startTls } : undefined;
}

/** The display of the settings, but for what is `asked`. */
export function displayOf(settings: HostSettings, asked: Partial<DisplayOptions> = {}): Display {
  const model = findModel(settings.model ?? DEFAULT_MODEL)?.name;
  if (!model) throw new InputError(`There is no model ${settings.model}. Use ${Object.keys(MODEL).join(', ')}.`);
  const codePage = settings.codePage === undefined ? undefined : findCodePage(String(settings.codePage));
  if (settings.codePage !== undefined && !codePage) {
    throw new InputError(`There is no code page ${settings.codePage}. Use ${CODE_PAGE_NAMES.join(', ')}.`);
  }
  return new Display({ ...TODAYS_TERMINAL, model, codePage, ...asked });
}

export function clientOf(display: Display, socket: Socket, { lu }: HostSettings): Client {
  return new Client(display, socket, { luNames: [lu ?? []].flat() });
}

export async function dialWithin(destination: Destination, timeoutMs: number, stop?: AbortSignal): Promise<Socket> {
  const attempt = new AbortController();
  const giveUp = (): void => attempt.abort();
  const timer = setTimeout(giveUp, timeoutMs);
  stop?.addEventListener('abort', giveUp);
  try {
    return await dial(destination, attempt.signal);
  } finally {
    clearTimeout(timer);
    stop?.removeEventListener('abort', giveUp);
  }
}
