// How a fresh clone of the user's project, on another machine, gets Greenbar. It is in no registry.
import spawn from 'cross-spawn';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { create } from 'tar';
import { InputError, messageOf } from '../../base/input-error.js';
import { displayPath, PACKAGE_ROOT, pathWithin, VERSION } from '../../base/package.js';
import { readText } from '../../base/read.js';

export interface Installation {
  /** The workflow's command. */
  command: string;
  /** Files that the command needs, by their paths in the project. */
  files: Record<string, () => string | Promise<Buffer>>;
  /** What is left for the user to do. */
  advice?: string;
}

const COPY = `.github/greenbar/greenbar-${VERSION}.tgz`;
const COPY_FILES = {
  [COPY]: pack,
  // Many projects ignore *.tgz.
  '.github/greenbar/.gitignore': () => '!*.tgz\n',
};

export function installationFor(folder: string): Installation {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) {
    const content = JSON.stringify({ private: true, devDependencies: { greenbar: `file:${COPY}` } }, null, 2);
    return {
      command: 'npm install',
      files: { ...COPY_FILES, 'package.json': () => `${content}\n` },
      advice: 'Run npm install, and commit all that is not ignored, with the package-lock.json that it writes.',
    };
  }
  const source = sourceIn(manifest);
  if (source !== undefined && reachesClones(source, folder)) {
    return { command: existsSync(join(folder, 'package-lock.json')) ? 'npm ci' : 'npm install', files: {} };
  }
  const why =
    source === undefined
      ? 'package.json does not list Greenbar.'
      : `package.json takes Greenbar from ${source}, which a clone will not have.`;
  return {
    command: `npm install --no-save ./${COPY}`,
    files: COPY_FILES,
    advice:
      `${why} So the workflow installs the copy in .github/greenbar: commit that.\n` +
      `To make npm ci work in a clone as well, run: npm install --save-dev ./${COPY}`,
  };
}

/** Where package.json says that Greenbar comes from. */
function sourceIn(manifest: string): string | undefined {
  const text = readText(manifest, 8);
  try {
    const { dependencies, devDependencies } = JSON.parse(text);
    const source: unknown = devDependencies?.greenbar ?? dependencies?.greenbar;
    return typeof source === 'string' ? source : undefined;
  } catch (error) {
    throw new InputError(`${displayPath(manifest)} is not JSON: ${messageOf(error)}.`);
  }
}

/** True of a URL, and of a tarball that will be committed. */
function reachesClones(source: string, folder: string): boolean {
  if (!/^(file:|link:|git\+file:|[./\\]|~[/\\]|[a-z]:[/\\])/i.test(source)) return true;
  const [, path] = /^(?:file:)?(?!git\+|[/\\~]|[a-z]:)(.+\.(?:tgz|tar\.gz))$/i.exec(source) ?? [];
  const inside = path && pathWithin(resolve(folder), resolve(folder, path));
  return !!inside && existsSync(join(folder, inside)) && !isIgnored(inside, folder);
}

function isIgnored(tarball: string, folder: string): boolean {
  const { status } = spawn.sync('git', ['check-ignore', '--quiet', '--', tarball], { cwd: folder });
  if (status === 0 || status === 1) return status === 0;
  // The folder is not a repository yet, so git cannot say. With any rules at all, a copy is the safe choice.
  return existsSync(join(folder, '.gitignore'));
}

/** This Greenbar as an npm tarball. `npm pack` would run the build, whose tools an installed package lacks. */
function pack(): Promise<Buffer> {
  const { files }: { files: string[] } = JSON.parse(readFileSync(join(PACKAGE_ROOT, 'package.json'), 'utf8'));
  const paths = ['package.json', 'README.md', ...files].filter((path) => existsSync(join(PACKAGE_ROOT, path)));
  return create({ cwd: PACKAGE_ROOT, prefix: 'package', gzip: true, portable: true }, paths).concat();
}
