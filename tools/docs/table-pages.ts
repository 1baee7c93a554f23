import { dirname } from 'node:path';
import { isScalar } from 'yaml';
import { SPEC_DATA } from '../../src/base/package.js';
import { Schemas } from '../../src/base/schemas.js';
import { CATALOGUE } from '../../src/harness/suite/catalogue.js';
import { loadTables, type Table } from '../spec/tables.js';

/** One page to a folder of spec-data/tables/, and an index, by file name. */
export function tablePages(): Map<string, string> {
  const schemas = new Schemas();
  const pages = new Map<string, string>();
  for (const table of loadTables(SPEC_DATA, schemas)) {
    const family = table.name.includes('/') ? dirname(table.name) : table.name;
    const { title } = schemas.find(table.name)?.schema as { title: string };
    const page = pages.get(`${family}.md`) ?? `# Tables: ${family}`;
    const source = `[\`${table.name}.yaml\`](../../../spec-data/tables/${table.name}.yaml)`;
    pages.set(`${family}.md`, `${page}\n\n## ${title}\n\n${source}\n\n${rowsOf(table)}`);
  }
  const capabilities = CATALOGUE.capabilities.map(({ name, family, text }) => [`\`${name}\``, family, text]);
  pages.set(
    'capabilities.md',
    `# Capabilities\n\n${markdownTable(['Name', 'Family', 'A target that has it'], capabilities)}`,
  );
  const links = [...pages.keys()].map((file) => `- [${file.replace(/\.md$/, '')}](${file})`);
  return pages.set('README.md', `# Reference tables\n\nThese are the tables of \`spec-data/\`.\n\n${links.join('\n')}`);
}

function rowsOf({ yaml }: Table): string {
  /** A number is shown as the table writes it, which for a code is in hex. */
  const show = (value: unknown, path: (string | number)[]): string => {
    const node = yaml.document.getIn(path, true);
    if (typeof value === 'number' && isScalar(node)) return `\`${node.source}\``;
    if (typeof value !== 'object' || value === null) return escape(String(value ?? ''));
    if (Array.isArray(value))
      return value.map((each, index) => show(each, [...path, index])).join(typeof value[0] === 'number' ? ' ' : '<br>');
    return Object.entries(value)
      .map(([key, each]) => `${key} ${show(each, [...path, key])}`)
      .join(', ');
  };
  const columns = [...new Set(yaml.data.rows.flatMap(Object.keys))].sort(
    (a, b) => +(a === 'source') - +(b === 'source'),
  );
  return markdownTable(
    columns,
    yaml.data.rows.map((row, index) => columns.map((column) => show(row[column], ['rows', index, column]))),
  );
}

function markdownTable(columns: string[], rows: string[][]): string {
  return [columns, columns.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function escape(text: string): string {
  return text
    .replace(/[\\`*_[\]<>|&~$]/g, '\\$&')
    .trimEnd()
    .replaceAll('\n', '<br>');
}
