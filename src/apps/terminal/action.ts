import { fail } from './fail.js';
import type { Script } from './script.js';

type Data = string[] | undefined;

/** Gives its data lines. It fails by throwing an InputError or a PeerError, whose lines become the data. */
export type Action = (script: Script, args: string[], name: string) => Data | Promise<Data>;

/** `action`, refusing any other number of arguments than `counts`. */
export function taking(counts: number[], action: Action): Action {
  return (script, args, name) => {
    if (counts.includes(args.length)) return action(script, args, name);
    const allowed = counts.join(', ').replace(/, (\d+)$/, ' or $1');
    return fail(`${name}() requires ${allowed} argument${allowed === '1' ? '' : 's'}`);
  };
}

/** The names that `word` could mean: in any letter case, whole or else by their start. */
export function candidates(word: string, names: string[]): string[] {
  const lower = word.toLowerCase();
  const starting = names.filter((name) => name.toLowerCase().startsWith(lower));
  const whole = starting.filter((name) => name.length === word.length);
  return whole.length > 0 ? whole : starting;
}

export function integer(text: string, name: string): number {
  return /^[-+]?\d+$/.test(text) ? Number(text) : fail(`${name}: Invalid argument`);
}
