import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { BUNDLED_FEATURES } from '../../base/package.js';
import { rootOf } from './ids.js';
import { readScenarios, type Scenario } from './scenario.js';

/** Tells whether an id names a scenario: one of `loaded`, or one in a file beside them or in the bundled suite. */
export function scenarioLookup(loaded: Scenario[]): (id: string) => boolean {
  const ids = new Set(loaded.flatMap(({ id, formerly }) => [id, ...formerly]));
  const files = new Set(loaded.map(({ file }) => file));
  const roots = new Set([BUNDLED_FEATURES, ...[...files].map(rootOf)]);
  return (id) => {
    for (const root of roots) {
      const file = join(root, `${id.slice(0, id.lastIndexOf('#'))}.feature`);
      if (ids.has(id) || files.has(file) || !existsSync(file)) continue;
      files.add(file);
      for (const scenario of readScenarios(file)) for (const each of [scenario.id, ...scenario.formerly]) ids.add(each);
    }
    return ids.has(id);
  };
}
