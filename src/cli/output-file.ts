import { accessSync, constants, lstatSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { makeFolder } from '../base/folder.js';
import { InputError } from '../base/input-error.js';
import { causeOf } from '../base/read.js';

const taken = (file: string): InputError => new InputError(`${file} is there already. Give --force to replace it.`);

/** Refuses, before any work is done, a file that `writeOutput` would. */
export function checkOutput(file: string, force?: boolean): void {
  const found = attempt(file, () => {
    makeFolder(dirname(file));
    accessSync(dirname(file), constants.W_OK);
    return lstatSync(file, { throwIfNoEntry: false });
  });
  if (found?.isDirectory()) throw new InputError(`Cannot write ${file}: it is a folder.`);
  if (found && !force) throw taken(file);
}

export function writeOutput(file: string, content: string, force?: boolean): void {
  attempt(file, () => (force ? writeFileAtomic.sync(file, content) : createFile(file, content)));
  console.error(`Wrote ${file}`);
}

/** Fails if the file is there. If the disk fills, half a file is not left to pass for a whole one. */
export function createFile(file: string, content: string | Buffer): void {
  try {
    writeFileSync(file, content, { flag: 'wx' });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall === 'write') rmSync(file, { force: true });
    throw error;
  }
}

function attempt<Result>(file: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    throw code === 'EEXIST' && syscall === 'open'
      ? taken(file)
      : new InputError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
}
