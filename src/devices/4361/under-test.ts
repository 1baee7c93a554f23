import type { DisplayPort } from './display-port.js';
import type { Port } from './port.js';

/** What the on-line tests and the convergence routine see of the adapter. */
export interface AdapterUnderTest {
  readonly inPortOrder: Port[];
  readonly displays: DisplayPort[];
  readonly manOp: boolean;
}
