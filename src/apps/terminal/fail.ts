import { InputError } from '../../base/input-error.js';

/** Ends an action with "error". The lines become its data. */
export function fail(...lines: string[]): never {
  throw new InputError(lines.join('\n'));
}
