import type { Ajv, ErrorObject, ValidateFunction } from 'ajv';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathWithin, SPEC_DATA } from './package.js';
import { filesUnder } from './read.js';
import { schemaId } from './schema-rules.js';
import { suggest } from './suggest.js';

/** Keys and indexes from the root of a document to one of its values. */
export type DataPath = (string | number)[];

export interface Violation {
  path: DataPath;
  message: string;
}

const EXTENSION = '.schema.json';

/** Loaded on demand: a run with no settings and no baseline checks no file. */
const loadAjv = (): typeof Ajv => createRequire(import.meta.url)('ajv').Ajv;

/** The JSON Schemas of one folder, each known by its path there, such as `3270/aids`. */
export class Schemas {
  private readonly ajv = new (loadAjv())({
    allErrors: true,
    verbose: true,
    validateSchema: false,
    allowUnionTypes: true,
  });

  constructor(folder = join(SPEC_DATA, 'schemas')) {
    for (const file of filesUnder(folder, EXTENSION)) {
      this.ajv.addSchema({
        ...JSON.parse(readFileSync(file, 'utf8')),
        $id: schemaId(pathWithin(folder, file) as string),
      });
    }
  }

  find(name: string): ValidateFunction | undefined {
    return this.ajv.getSchema(schemaId(name + EXTENSION));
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
