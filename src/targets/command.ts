import { existsSync } from 'node:fs';
import { parse, quote } from 'shell-quote';
import { InputError } from '../base/input-error.js';

/** What a POSIX shell acts on, but a Windows path has as it is: a backslash, and `'`, `#` or `$` inside a name. */
const PART_OF_PATH = /\\|(?<=\\)\$|(?<=[^\s"'])#|(?<=^[^']*[\p{L}\d])'(?=[\p{L}\d][^']*$)/gu;
/** Those characters pass through the parser as private-use ones, from here up. */
const STAND_INS = 0xf8000;

const hide = (text: string): string =>
  text.replace(PART_OF_PATH, (character) => String.fromCodePoint(STAND_INS + character.charCodeAt(0)));
const restore = (text: string): string =>
  text.replace(/[\u{f8000}-\u{f807f}]/gu, (standIn) =>
    String.fromCharCode((standIn.codePointAt(0) as number) - STAND_INS),
  );

/**
 * Splits a command at blanks, with a shell's quoting but no shell. The path of a file needs no quotes. On Windows a
 * backslash is part of a path, and `%NAME%` is a variable.
 */
export function splitCommand(command: string, platform = process.platform, env = process.env): string[] {
  if (existsSync(command)) return [command];
  const windows = platform === 'win32';
  const words = parse(windows ? hide(command) : command, env).map((word) => {
    if (typeof word === 'string') return word;
    if ('pattern' in word) return word.pattern;
    const advice = windows ? 'Put each path in double quotes, or else put' : 'Put';
    throw new InputError(
      `The command "${command}" needs a shell. ${advice} it in a script, and give the script's path.`,
    );
  });
  if (words.length === 0) throw new InputError("The target's command is empty.");
  if (!windows) return words;
  return words.map((word) => restore(word).replace(/%([\w()]+)%/g, (whole, name: string) => env[name] ?? whole));
}

/** A command to paste into this system's shell. cmd.exe knows only double quotes, and keeps a path's backslashes. */
export function joinCommand(words: string[], platform = process.platform): string {
  const quoted = (word: string): string => {
    if (/^[\w./:-]+$/.test(word)) return word;
    // A Windows program takes backslashes for escapes only before a quote.
    return platform === 'win32'
      ? `"${word.replace(/(\\*)("|$)/g, (_, run, mark) => run + run + (mark && '\\"'))}"`
      : quote([word]);
  };
  return words.map(quoted).join(' ');
}
