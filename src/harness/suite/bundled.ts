import { memoized } from '../../base/memoized.js';
import { BUNDLED_FEATURES, pathWithin } from '../../base/package.js';
import type { Scenario } from './scenario.js';

const isBundledFile = memoized((file: string) => pathWithin(BUNDLED_FEATURES, file) !== undefined);

export function isBundled({ file }: Scenario): boolean {
  return isBundledFile(file);
}
