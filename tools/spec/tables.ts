import { join } from 'node:path';
import type { Problem } from '../../src/base/input-error.js';
import { pathWithin } from '../../src/base/package.js';
import { filesUnder } from '../../src/base/read.js';
import { ruleOf, type Commented } from '../../src/base/schema-rules.js';
import type { Schemas } from '../../src/base/schemas.js';
import { suggest } from '../../src/base/suggest.js';
import { YamlFile } from '../../src/base/yaml-file.js';

export interface Table {
  /** Its path under tables/ less the extension, which is also the name of its schema. */
  name: string;
  yaml: YamlFile<{ rows: Record<string, unknown>[] }>;
}

/** The part of a table's schema that states the rules across rows, which JSON Schema cannot. */
interface RowsSchema extends Commented {
  items: { properties?: Record<string, Commented> };
}

export function loadTables(specData: string, schemas: Schemas): Table[] {
  const folder = join(specData, 'tables');
  return filesUnder(folder, '.yaml').map((file) => {
    const name = (pathWithin(folder, file) as string).replace(/\.yaml$/, '');
    return { name, yaml: new YamlFile(file, schemas, name) };
  });
}

export function checkTables(tables: Table[], schemas: Schemas): Problem[] {
  return tables.flatMap((table) => {
    const { rows } = (schemas.find(table.name)?.schema as { properties: { rows: RowsSchema } }).properties;
    return [
      ...(ruleOf(rows, 'unique') ?? []).flatMap((group) => duplicates(table, group.split('+'))),
      ...Object.entries(rows.items.properties ?? {}).flatMap(([column, schema]) =>
        (ruleOf(schema, 'row of') ?? []).flatMap((other) => strayReferences(table, column, other, tables)),
      ),
    ];
  });
}

function duplicates({ yaml }: Table, columns: string[]): Problem[] {
  const firstLine = new Map<unknown, number | undefined>();
  return yaml.data.rows.flatMap((row, index) =>
    columns.flatMap((column) => {
      const value = row[column];
      if (value === undefined) return [];
      const shown = typeof value === 'number' ? `0x${value.toString(16).toUpperCase()}` : JSON.stringify(value);
      const message = `Duplicate ${column} ${shown}: line ${firstLine.get(value)} has it too.`;
      const problem = yaml.problem(['rows', index, column], message);
      if (firstLine.has(value)) return [problem];
      firstLine.set(value, problem.line);
      return [];
    }),
  );
}

function strayReferences({ yaml }: Table, column: string, other: string, tables: Table[]): Problem[] {
  const names = tables.find(({ name }) => name === other)?.yaml.data.rows.map(({ name }) => String(name)) ?? [];
  return yaml.data.rows.flatMap((row, index) => {
    const value = String(row[column]);
    if (row[column] === undefined || names.includes(value)) return [];
    return [yaml.problem(['rows', index, column], `${other} has no row "${value}".${suggest(value, names)}`)];
  });
}
