import { createHash } from 'node:crypto';
import type { ScenarioResult } from './results.js';

/** As a baseline stores them: by feature file, a short digest of each scenario's title. Whole ids would bury its reasons. */
export type RanDigests = Record<string, string>;

const DIGITS = 6;

function keyOf(id: string): [file: string, digest: string] {
  return [id.slice(0, id.lastIndexOf('#')), createHash('sha256').update(id).digest('hex').slice(0, DIGITS)];
}

/** Which scenarios ran, and were not skipped, when a baseline was last updated. */
export class RanBefore {
  private readonly byFile: Map<string, Set<string>>;

  constructor(stored: RanDigests = {}) {
    this.byFile = new Map(Object.entries(stored).map(([file, digests]) => [file, new Set(digests.match(/\S+/g))]));
  }

  has({ id, formerly = [] }: ScenarioResult): boolean {
    return (
      this.byFile.size > 0 && [id, ...formerly].map(keyOf).some(([file, digest]) => this.byFile.get(file)?.has(digest))
    );
  }

  /** Scenarios that are not among these keep their place. */
  update(scenarios: ScenarioResult[]): RanDigests {
    for (const { id, formerly = [], verdict } of scenarios) {
      for (const [file, digest] of [id, ...formerly].map(keyOf)) this.byFile.get(file)?.delete(digest);
      const [file, digest] = keyOf(id);
      if (verdict !== 'skip') this.byFile.set(file, (this.byFile.get(file) ?? new Set<string>()).add(digest));
    }
    const files = [...this.byFile].filter(([, digests]) => digests.size > 0).sort(([a], [b]) => (a < b ? -1 : 1));
    return Object.fromEntries(files.map(([file, digests]) => [file, [...digests].sort().join(' ')]));
  }
}
