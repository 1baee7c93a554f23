import { existsSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { readText } from '../../base/read.js';

const MOST_MEGABYTES = 1;

/** The .env files that may apply: of the working folder, and then of the settings' folder. */
export function environmentFiles(settingsFolder = ''): string[] {
  return [...new Set([resolve('.env'), resolve(settingsFolder, '.env')])];
}

/** Adds their variables to the environment, which wins over them. Gives a function that takes them out again. */
export async function loadEnvironment(settingsFolder?: string): Promise<() => void> {
  const added: string[] = [];
  // A Python virtual environment is often a folder of this name.
  for (const file of environmentFiles(settingsFolder).filter(
    (each) => existsSync(each) && !statSync(each).isDirectory(),
  )) {
    const { parse } = await import('dotenv');
    for (const [name, value] of Object.entries(parse(readText(file, MOST_MEGABYTES)))) {
      if (name in process.env) continue;
      process.env[name] = value;
      added.push(name);
    }
  }
  return () => added.forEach((name) => Reflect.deleteProperty(process.env, name));
}
