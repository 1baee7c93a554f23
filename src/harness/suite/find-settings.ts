import { existsSync, readdirSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { InputError } from '../../base/input-error.js';

const NAMES = ['greenbar.yaml', 'greenbar.yml'];
/** What people, and Notepad, call the file by mistake. */
const NEAR_MISS = /^\.?greenbar(\.config|rc)?\.ya?ml(\.txt)?$/i;

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

/**
 * The settings file of `folder` or the nearest above it, as far as the top of the repository. Throws an InputError rather
 * than pass over a file that the user must have meant, since the run would then grade the wrong emulator.
 */
export function findSettings(folder = process.cwd()): string | undefined {
  const names = namesIn(folder);
  const shown = (name: string): string => relative('', join(folder, name));
  const found = NAMES.filter((name) => existsSync(join(folder, name)));
  if (found.length > 1) throw new InputError(`There is both ${found.map(shown).join(' and ')}. Remove one.`);
  if (found.length > 0) return join(folder, found[0]);
  const misnamed = names.find((name) => NEAR_MISS.test(name));
  if (misnamed) throw new InputError(`${shown(misnamed)} is not read. Rename it to ${NAMES[0]}, or give --config.`);
  return names.includes('.git') || dirname(folder) === folder ? undefined : findSettings(dirname(folder));
}
