import type { ModelName } from '../devices/3270/datastream/models.js';
import type { CodePageName } from '../devices/shared/code-page.js';

/** How the reference terminal connects to a live host. */
export interface HostSettings {
  tls?: boolean | { verify?: boolean; caFile?: string; acceptHostname?: string; certFile?: string; keyFile?: string };
  /** The LU or pool to ask for, or several to try in turn. */
  lu?: string | string[];
  model?: ModelName;
  codePage?: CodePageName;
}
