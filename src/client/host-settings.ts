import type { ModelName } from '../devices/3270/datastream/models.js';
import type { CodePageName } from '../devices/shared/code-page.js';
import type { TlsOptions } from '../net/dial.js';

/** How the reference terminal connects to a live host. */
export interface HostSettings {
  tls?: boolean | TlsOptions;
  /** How to verify a host that offers START-TLS on a connection in the clear. False refuses the offer. */
  startTls?: false | TlsOptions;
  /** The LU or pool to ask for, or several to try in turn. */
  lu?: string | string[];
  model?: ModelName;
  codePage?: CodePageName;
}
