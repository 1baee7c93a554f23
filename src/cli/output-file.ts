import { accessSync, constants, lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { InputError } from '../base/input-error.js';
import { causeOf } from '../base/read.js';

const taken = (file: string): InputError => new InputError(`${file} is there already. Give --force to replace it.`);

/** Refuses, before any work is done, a file that `writeOutput` would. */
export function checkOutput(file: string, force?: boolean): void {
  const found = attempt(file, () => {
    mkdirSync(dirname(file), { recursive: true });
    accessSync(dirname(file), constants.W_OK);
    return lstatSync(file, { throwIfNoEntry: false });
  });
  if (found?.isDirectory()) throw new InputError(`Cannot write ${file}: it is a folder.`);
  if (found && !force) throw taken(file);
}

export function writeOutput(file: string, content: string, force?: boolean): void {
  attempt(file, () => (force ? writeFileAtomic.sync(file, content) : writeFileSync(file, content, { flag: 'wx' })));
  console.error(`Wrote ${file}`);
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
