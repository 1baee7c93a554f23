import { accessSync, constants, statSync } from 'node:fs';
import { basename, delimiter, join } from 'node:path';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export const CHROMIUM_ADVICE =
  'Chromium was not found. Install it (sudo apt-get install chromium), or set CHROMIUM to its path.';

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** CHROMIUM is a path or a command. When it is set, no other browser stands in for it. */
export function findChromium({ CHROMIUM, PATH = '' }: NodeJS.ProcessEnv = process.env): string | undefined {
  const directories = PATH.split(delimiter).filter(Boolean);
  return (CHROMIUM ? [CHROMIUM] : NAMES)
    .flatMap((name) => (name === basename(name) ? directories.map((directory) => join(directory, name)) : [name]))
    .find(isProgram);
}
