import type { TerminalOptions } from '../../net/tn3270/identity.js';

/** The path of the WebSocket that carries the host's Telnet bytes. */
export const LINE_PATH = '/line';

/** What the page is told of its host. */
export interface HostFacts {
  label: string;
  hint?: string;
  options: TerminalOptions;
}
