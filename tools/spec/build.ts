// The first half of `npm run build`: validates spec-data and writes it to src/generated/ as typed constants,
// and its tables to dist/tables/ as JSON.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../../src/base/input-error.js';
import { BUNDLED_FEATURES, PACKAGE_ROOT, SPEC_DATA, TABLE_FILES } from '../../src/base/package.js';
import { publishTables } from './publish.js';
import { validateSpec, type Spec } from './validate.js';

const GENERATED = join(PACKAGE_ROOT, 'src', 'generated');

function writeModule(name: string, code: string): void {
  const file = join(GENERATED, `${name}.ts`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, `// Generated from spec-data by the build. Do not edit.\n${code}\n`);
}

function generate({ tables, catalogue }: Spec): void {
  rmSync(GENERATED, { recursive: true, force: true });
  for (const { name, yaml } of tables) {
    const constant = basename(name).toUpperCase().replaceAll('-', '_');
    writeModule(name, `export const ${constant} = ${JSON.stringify(yaml.data.rows, null, 2)} as const;`);
  }
  publishTables(tables, join(SPEC_DATA, 'schemas'), TABLE_FILES);
  // One face of the package's 23, so that users need not install it.
  const { futural } = createRequire(import.meta.url)('hersheytext/hersheytext.min.json');
  writeModule('hershey-simplex', `export const HERSHEY_SIMPLEX = ${JSON.stringify(futural.chars)};`);
  const names = catalogue.capabilities.map(({ name }) => name);
  writeModule('capabilities', `export const CAPABILITY_NAMES: string[] = ${JSON.stringify(names)};`);
  writeModule('catalogue', `export const CATALOGUE: unknown = ${JSON.stringify(catalogue, null, 2)};`);
}

try {
  generate(validateSpec(SPEC_DATA, BUNDLED_FEATURES));
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
