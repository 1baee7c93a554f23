import type { Command } from 'commander';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { makeFolder } from '../base/folder.js';
import { InputError } from '../base/input-error.js';
import { pathWithin, TABLE_FILES } from '../base/package.js';
import { causeOf, filesUnder } from '../base/read.js';
import { suggest } from '../base/suggest.js';

const SCHEMA = '.schema.json';

export function addCommand(program: Command): void {
  program
    .command('tables')
    .description('list the tables of codes, or give them as JSON with their schemas')
    .argument('[table...]', 'only these, such as 3270/aids; without --out, each is printed')
    .option('--out <folder>', 'write each table and its schema there, in place of any earlier copy')
    .addHelpText('after', '\nExamples:\n  greenbar tables --out tables\n  greenbar tables 3270/aids')
    .action((asked: string[], { out }: { out?: string }) => tablesAction(asked, out));
}

const read = (path: string): string => readFileSync(join(TABLE_FILES, path), 'utf8');

function tablesAction(asked: string[], out?: string): void {
  const all = filesUnder(TABLE_FILES, SCHEMA).map(
    (file) => pathWithin(TABLE_FILES, file.slice(0, -SCHEMA.length)) ?? '',
  );
  const unknown = asked.find((name) => !all.includes(name));
  if (unknown !== undefined) {
    throw new InputError(`There is no table "${unknown}".${suggest(unknown, all)} "greenbar tables" lists them.`);
  }
  if (out === '') throw new InputError('--out needs the name of a folder.');
  if (out !== undefined) copy(asked.length > 0 ? asked : all, out);
  else if (asked.length > 0) for (const name of asked) process.stdout.write(read(`${name}.json`));
  else list(all);
}

function list(names: string[]): void {
  const width = Math.max(...names.map((name) => name.length));
  for (const name of names) console.log(`${name.padEnd(width)}  ${JSON.parse(read(name + SCHEMA)).title}`);
}

function copy(names: string[], out: string): void {
  for (const path of names.flatMap((name) => [`${name}.json`, name + SCHEMA])) {
    const file = join(out, path);
    try {
      makeFolder(dirname(file));
      writeFileSync(file, read(path));
    } catch (error) {
      throw new InputError(`Cannot write ${file}: ${causeOf(error)}.`);
    }
  }
  console.log(
    `Wrote ${names.length === 1 ? '1 table and its schema' : `${names.length} tables and their schemas`} to ${out}`,
  );
}
