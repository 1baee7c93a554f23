import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Table } from './tables.js';

const SHARED = /^(?:\.\.\/)*common\.schema\.json#\/definitions\/(\w+)$/;

/** Replaces the folder `out` with each table as JSON, and its schema beside it. */
export function publishTables(tables: Table[], schemas: string, out: string): void {
  const read = (name: string): string => readFileSync(join(schemas, `${name}.schema.json`), 'utf8');
  const { definitions } = JSON.parse(read('common'));
  /** Puts a shared type in place of each reference to it, so that a code generator can read one schema alone. */
  const inline = (_key: string, value: { $ref?: unknown } | null): unknown => {
    const shared = SHARED.exec(String(value?.$ref));
    return shared ? { ...definitions[shared[1]], ...value, $ref: undefined } : value;
  };
  rmSync(out, { recursive: true, force: true });
  for (const { name, yaml } of tables) {
    write(join(out, `${name}.json`), yaml.data);
    write(join(out, `${name}.schema.json`), JSON.parse(read(name), inline));
  }
}

function write(file: string, content: unknown): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `${JSON.stringify(content, null, 2)}\n`);
}
