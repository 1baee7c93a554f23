import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, posix } from 'node:path';
import { SPEC_DATA } from './package.js';
import { schemaId } from './schema-rules.js';
import { suggest } from './suggest.js';
import { memoized } from './memoized.js';

/** Keys and indexes from the root of a document to one of its values. */
export type DataPath = (string | number)[];

export interface Violation {
  path: DataPath;
  message: string;
}

const EXTENSION = '.schema.json';

/** Loaded on demand: a run with no settings and no baseline checks no file. */
const loadAjv = (): typeof Ajv => createRequire(import.meta.url)('ajv').Ajv;

/** One to a folder for the life of the process, so that a schema is compiled only once. */
const compilerFor = memoized<string, Ajv>(
  () => new (loadAjv())({ allErrors: true, verbose: true, validateSchema: false, allowUnionTypes: true }),
);

const added = new Set<string>();

/** The JSON Schemas of one folder, each known by its path there, such as `3270/aids`. Each is read when it is needed. */
export class Schemas {
  constructor(private readonly folder = join(SPEC_DATA, 'schemas')) {}

  find(name: string): ValidateFunction | undefined {
    this.add(name + EXTENSION);
    return compilerFor(this.folder).getSchema(schemaId(name + EXTENSION));
  }

  /** With the files that it refers to. */
  private add(path: string): void {
    const [ajv, file] = [compilerFor(this.folder), join(this.folder, path)];
    if (added.has(file) || !existsSync(file)) return;
    added.add(file);
    const text = readFileSync(file, 'utf8');
    ajv.addSchema({ ...JSON.parse(text), $id: schemaId(path) });
    for (const [, other] of text.matchAll(/"\$ref":\s*"([^"#]+)/g)) this.add(posix.join(posix.dirname(path), other));
  }

  check(name: string, data: unknown): Violation[] {
    const validate = this.find(name);
    if (!validate) return [{ path: [], message: `It has no schema. Add schemas/${name}${EXTENSION}.` }];
    return validate(data) ? [] : (validate.errors ?? []).map(explain);
  }
}

function explain(error: ErrorObject): Violation {
  const path = error.instancePath.split('/').slice(1);
  const key = path.findLast((part) => !/^\d+$/.test(part));
  const subject = key === undefined ? 'The file' : `"${key}"`;
  const found = typeof error.data === 'object' ? '' : `, not ${JSON.stringify(error.data)}`;
  switch (error.keyword) {
    case 'additionalProperties': {
      const extra: string = error.params.additionalProperty;
      const known = Object.keys(error.parentSchema?.properties ?? {});
      return { path: [...path, extra], message: `Unknown key "${extra}".${suggest(extra, known)}` };
    }
    case 'required':
      return { path, message: `"${error.params.missingProperty}" is missing.` };
    case 'enum':
      return { path, message: `${subject} must be one of ${error.params.allowedValues.join(', ')}${found}.` };
    case 'const':
      return { path, message: `${subject} must be ${error.params.allowedValue}${found}.` };
    default:
      return { path, message: `${subject} ${error.message}${found}.` };
  }
}
