import { Ajv } from 'ajv';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { parse } from 'yaml';
import { pathWithin, SPEC_DATA } from '../src/base/package.js';
import { filesUnder } from '../src/base/read.js';
import { checkSchemas } from '../tools/spec/schemas.js';
import { Sandbox } from './support.js';

const json = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const TABLES = filesUnder(join(SPEC_DATA, 'tables'), '.yaml').map((file) => ({
  name: (pathWithin(join(SPEC_DATA, 'tables'), file) as string).replace(/\.yaml$/, ''),
  data: parse(readFileSync(file, 'utf8')),
}));

describe('greenbar tables', () => {
  it('writes each table with a schema that a stock validator takes alone', async () => {
    const box = new Sandbox();
    expect((await box.greenbar('tables', '--out', 'out')).status).toBe(0);
    const warn = vi.spyOn(console, 'warn');
    const ajv = new Ajv();
    for (const { name, data } of TABLES) {
      const schema = json(box.path(`out/${name}.schema.json`));
      expect(JSON.stringify(schema)).not.toContain('$ref');
      expect(json(box.path(`out/${name}.json`))).toEqual(data);
      expect(ajv.validate(schema, data), name).toBe(true);
      for (const column of Object.values(schema.properties.rows.items.properties)) {
        expect(column, name).toHaveProperty('description');
      }
    }
    expect(warn).not.toHaveBeenCalled();
    const wrong = { format: 1, rows: [{ name: 'a', code: 256, read: 'short', source: 'nowhere' }] };
    expect(ajv.validate('https://greenbar.invalid/schemas/3270/aids.schema.json', wrong)).toBe(false);
  });

  it('names a table that it does not have, and writes nothing', async () => {
    const box = new Sandbox();
    const { status, stderr } = await box.greenbar('tables', '3270/orders', '3270/aid', '--out', 'out');
    expect([status, existsSync(box.path('out'))]).toEqual([2, false]);
    expect(stderr).toMatch(/no table "3270\/aid". Did you mean "3270\/aids"/);
  });
});

describe('the package', () => {
  it('has the tables as JSON', () => {
    const { rows } = createRequire(import.meta.url)('greenbar/tables/3270/aids.json');
    expect(rows).toContainEqual(expect.objectContaining({ name: 'enter', code: 0x7d }));
  });

  it('has schemas that a stock validator compiles as they are', () => {
    const schemas = filesUnder(join(SPEC_DATA, 'schemas'), '.schema.json').map(json);
    const ajv = new Ajv({ schemas, logger: false });
    for (const { $id } of schemas) expect(ajv.getSchema($id), $id).toBeTypeOf('function');
  });

  it('is not built with a schema that lacks an id or a description, or has a keyword of its own', () => {
    const box = new Sandbox();
    const rows = { 'x-unique': [], $comment: 'uniqe: code', items: { properties: { code: { type: 'integer' } } } };
    box.write('a/b.schema.json', JSON.stringify({ properties: { rows } }, null, 1));
    expect(checkSchemas(box.path('.')).map(({ line, message }) => `${line} ${message}`)).toEqual([
      '1 Add "$id": "https://greenbar.invalid/schemas/a/b.schema.json".',
      expect.stringMatching(/^4 A stock validator does not know "x-unique". Write "\$comment"/),
      expect.stringMatching(/^5 This is no rule/),
      expect.stringMatching(/^8 Add a "description" to the column "code"/),
    ]);
  });
});
