import { DataTable } from '@cucumber/cucumber';
import { InputError } from '../../src/base/input-error.js';
import { suggest } from '../../src/base/suggest.js';

/** By the setting's name in a scenario: what its value changes in a setup. */
export type SettingReaders<Setup> = Record<string, (value: string) => Partial<Setup>>;

/** Reads the table of a step that ends in "with:". */
export function readSettings<Setup>(table: unknown, readers: SettingReaders<Setup>): Partial<Setup> {
  if (!(table instanceof DataTable) || table.raw()[0].length !== 2) {
    throw new InputError('A table of two columns, setting and value, must follow this step.');
  }
  const changes = table.raw().map(([name, value]) => oneOf(name, 'setting', readers)(value));
  return Object.assign({}, ...changes);
}

/** The value that `word` names, in any letter case. */
export function oneOf<Value>(word: string, what: string, choices: Record<string, Value>): Value {
  const names = Object.keys(choices);
  const name = names.find((each) => each.toLowerCase() === word.toLowerCase());
  if (name !== undefined) return choices[name];
  throw new InputError(`Unknown ${what} "${word}".${suggest(word, names) || ` Use ${names.join(', ')}.`}`);
}

export function onOrOff(word: string): boolean {
  return oneOf(word, 'value', { on: true, off: false });
}
