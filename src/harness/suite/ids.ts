import { createHash } from 'node:crypto';
import { basename, dirname } from 'node:path';
import { BUNDLED_FEATURES, findUp, pathWithin } from '../../base/package.js';

// An id is `FILE#TITLE`. It holds no line number and nothing of the working folder, so it survives edits to other
// lines and runs from elsewhere. Baselines store ids, so these rules cannot change.

/** The folder that the ids of a feature file are relative to: the bundled suite, its project, or its own folder. */
export function rootOf(file: string): string {
  if (pathWithin(BUNDLED_FEATURES, file)) return BUNDLED_FEATURES;
  return findUp(dirname(file), ['greenbar.yaml', 'package.json', '.git']) ?? dirname(file);
}

export function fileIdOf(file: string): string {
  return (pathWithin(rootOf(file), file) ?? basename(file)).replace(/\.feature$/i, '');
}

/** `example` holds the cells of an outline's row, when the title does not tell that row from the others. */
export function scenarioId(fileId: string, title: string, example?: string[]): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return `${fileId}#${[...words, ...(example ? [digest(example)] : [])].join('-')}`;
}

/** The first scenario to want an id keeps it. A later one is told apart by its steps, and then by a number. */
export function claimId(id: string, steps: string[], taken: Set<string>): string {
  let free = id;
  for (let turn = 1; taken.has(free); turn++) free = `${id}~${digest(steps)}${turn > 1 ? `-${turn}` : ''}`;
  taken.add(free);
  return free;
}

function digest(parts: string[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 6);
}
