import { DataTable } from '@cucumber/cucumber';
import { InputError } from '../../src/base/input-error.js';
import { oneOf } from './settings.js';

/** Reads a table with a heading. A column that is left out reads as empty cells. */
export function readRows(table: unknown, required: string[], optional: string[]): Record<string, string>[] {
  const names = [...required, ...optional];
  const [heading = [], ...rows] = table instanceof DataTable ? table.raw() : [];
  const columns = heading.map((word) => oneOf(word, 'column', Object.fromEntries(names.map((name) => [name, name]))));
  const twice = columns.find((name, index) => columns.indexOf(name) !== index);
  if (twice) throw new InputError(`The table has two ${twice} columns.`);
  if (rows.length === 0 || !required.every((name) => columns.includes(name))) {
    throw new InputError(`A table must follow this step: a heading with ${required.join(' and ')}, then its rows.`);
  }
  return rows.map((row) => Object.fromEntries(names.map((name) => [name, row[columns.indexOf(name)] ?? ''])));
}
