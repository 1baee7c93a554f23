import { existsSync, readFileSync } from 'node:fs';
import { dirname, extname, isAbsolute, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The nearest folder, from `start` upwards, that holds one of `names`. */
export function findUp(start: string, names: string[]): string | undefined {
  if (names.some((name) => existsSync(join(start, name)))) return start;
  return dirname(start) === start ? undefined : findUp(dirname(start), names);
}

/** `file` relative to `folder`, with forward slashes; undefined when it lies outside. */
export function pathWithin(folder: string, file: string): string | undefined {
  const path = relative(folder, file);
  return path.split(sep)[0] === '..' || isAbsolute(path) ? undefined : path.split(sep).join('/');
}

/** An absolute path as messages show it: short when it is under the working folder. */
export function displayPath(file: string): string {
  return pathWithin(process.cwd(), file) || file;
}

/** The URL of the module at `path` from the one at `url`. Both end in .js, or in .ts when run from source. */
export function sibling(url: string, path: string): string {
  return new URL(path + extname(url), url).href;
}

// Found by search, since this file runs from both src/ and dist/src/.
export const PACKAGE_ROOT = findUp(dirname(fileURLToPath(import.meta.url)), ['spec-data']) as string;
export const SPEC_DATA = join(PACKAGE_ROOT, 'spec-data');
/** The tables as JSON, which the build writes. */
export const TABLE_FILES = join(PACKAGE_ROOT, 'dist', 'tables');
export const BUNDLED_FEATURES = join(PACKAGE_ROOT, 'features');
export const VERSION: string = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8')).version;
