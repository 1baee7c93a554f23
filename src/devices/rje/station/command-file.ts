import { Failure } from '../bsc/failure.js';
import { VALUE } from './codes.js';
import { atLine, checkName, existing, readLines, splitOption, type Diskette, type DisketteFile } from './diskette.js';

export interface FileToSend {
  file: DisketteFile;
  /** Undefined leaves the mode to TRANSPARENCY. */
  transparent?: boolean;
}

export type Command = FileToSend | 'TERM' | 'DISC' | 'EXIT';

const MODES = ['T', 'NT'];

/** A file's name, which may end in /T or /NT. */
export function fileToSend(text: string, diskette: Diskette): FileToSend {
  const { name, option } = splitOption(text, MODES);
  return { file: existing(diskette.file(name)), transparent: option ? option === 'T' : undefined };
}

/** RCSL 42-i2510 6. */
export function readCommandFile(file: DisketteFile, diskette: Diskette): Command[] {
  const lines = readLines(existing(file), VALUE['command-file-bytes']);
  if (lines.length > VALUE.commands)
    throw new Failure(`${file.name} has more than ${VALUE.commands} file names and commands.`);
  const words = lines.map(({ text }) => text.toUpperCase());
  return lines.map(({ text, line }, index) =>
    atLine(file.name, line, () => {
      const [word, before] = [words[index], words[index - 1]];
      if (before === 'EXIT') throw new Failure('Nothing can follow EXIT.');
      if (word === 'DISC' && before !== 'TERM') throw new Failure('DISC is allowed only after TERM.');
      if (word === 'EXIT' && before !== 'DISC') throw new Failure('EXIT is allowed only after DISC.');
      if (word === 'TERM' || word === 'DISC' || word === 'EXIT') return word;
      checkName(splitOption(text, MODES).name);
      return fileToSend(text, diskette);
    }),
  );
}
