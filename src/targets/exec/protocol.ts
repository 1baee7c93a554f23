import { Ajv, type ErrorObject, type ValidateFunction } from 'ajv';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SPEC_DATA } from '../../base/package.js';
import { filesUnder } from '../../base/read.js';
import { ruleOf, type Commented } from '../../base/schema-rules.js';
import type { ModelName } from '../../devices/3270/datastream/models.js';

export const PROTOCOL = 1;
/** In characters, in either direction. */
export const LONGEST_LINE = 1 << 23;

export interface Request {
  id: number;
  op: string;
  args: Record<string, unknown>;
}

export interface Reply {
  id: number;
  result?: unknown;
  error?: { kind: 'unsupported' | 'invalid' | 'failed'; message?: string; missing?: string[] } | null;
}

export interface Hello {
  protocol: number;
  name: string;
  version: string;
  capabilities: string[];
  models?: ModelName[];
  /** The kinds of device that connect to a host of the harness's, and so have no `line` or `wire` operations. */
  connects?: string[];
}

interface Definition extends Commented {
  definitions?: { args: { properties?: object }; result: Commented };
}

const FOLDER = join(SPEC_DATA, 'schemas');
const MAIN = 'adapter-protocol.schema.json';
const SHOWN = 60;

const ajv = new Ajv({
  verbose: true,
  validateSchema: false,
  allowUnionTypes: true,
});
// Validation also turns hex into bytes, wherever the schema says that a string is bytes.
ajv.removeKeyword('contentEncoding').addKeyword({
  keyword: 'contentEncoding',
  modifying: true,
  post: true,
  validate: (_: unknown, hex: string, __: unknown, place?: { parentData: object; parentDataProperty: PropertyKey }) =>
    hex.length % 2 === 0 &&
    Reflect.set(place?.parentData ?? {}, place?.parentDataProperty ?? '', new Uint8Array(Buffer.from(hex, 'hex'))),
});

/** Every definition of the protocol's schemas by name: the operations, and the setup of each kind of device. */
const DEFINITIONS = new Map<string, Definition & { pointer: string }>();
for (const name of ['common.schema.json', 'picture.schema.json']) load(join(FOLDER, name));
for (const file of [join(FOLDER, MAIN), ...filesUnder(join(FOLDER, 'adapter-protocol'), '.schema.json')]) {
  const { $id, definitions } = load(file);
  for (const [name, definition] of Object.entries(definitions)) {
    DEFINITIONS.set(name, { ...definition, pointer: `${$id}#/definitions/${name}` });
  }
}

function load(file: string): { $id: string; definitions: Record<string, Definition> } {
  const schema = JSON.parse(readFileSync(file, 'utf8'));
  ajv.addSchema(schema);
  return schema;
}

/** Such as `open` and `line.send`. The second is the method `send` of the part `line`. */
export const OPERATIONS: string[] = [...DEFINITIONS].flatMap(([name, { definitions }]) => (definitions ? [name] : []));

/** Undefined if there is no such kind of device. */
export function partsOf(kind: string): string[] | undefined {
  return ruleOf(DEFINITIONS.get(kind), 'parts');
}

/** The names of an operation's arguments, in the order in which its method takes them. */
export function parametersOf(op: string): string[] {
  return Object.keys(DEFINITIONS.get(op)?.definitions?.args.properties ?? {});
}

/** By capability, the property that it makes necessary in an operation's result. */
export function promisesOf(op: string): Record<string, string> {
  const pairs = ruleOf(DEFINITIONS.get(op)?.definitions?.result, 'required with') ?? [];
  return Object.fromEntries(pairs.map((pair) => pair.split('=')));
}

/** A line breaks the protocol. The message says what was expected. */
export class ProtocolError extends Error {
  override name = 'ProtocolError';
}

export function toLine(message: Request | Reply): string {
  const json = JSON.stringify(message, function (this: Record<string, unknown>, key, value: unknown) {
    // A Buffer has already been through its own toJSON.
    const given = this[key];
    return given instanceof Uint8Array ? Buffer.from(given).toString('hex').toUpperCase() : value;
  });
  // Escaped, so that the reader's default encoding does not matter.
  return `${json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}\n`;
}

export function fromLine(line: string, kind: 'request'): Request;
export function fromLine(line: string, kind: 'reply'): Reply;
export function fromLine(line: string, kind: string): unknown {
  if (line.length > LONGEST_LINE) throw new ProtocolError(`a line may have at most ${LONGEST_LINE} characters`);
  let message: unknown;
  try {
    message = dropNulls(JSON.parse(line.replace(/^\uFEFF/, '')));
  } catch {
    throw new ProtocolError('each line must be one JSON object');
  }
  return decode(kind, message, kind);
}

/** Null stands for an absent property, as most languages write it. A result that is null stays. */
function dropNulls(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  for (const [key, each] of Object.entries(value)) {
    if (dropNulls(each) === null && key !== 'result' && !Array.isArray(value)) Reflect.deleteProperty(value, key);
  }
  return value;
}

/** Checks a value against a definition, or against an operation's `args` or `result`, and gives it with its bytes. */
export function decode(name: string, value: unknown, subject: string): unknown {
  const { pointer, definitions } = DEFINITIONS.get(name) as Definition & { pointer: string };
  const validate = ajv.getSchema(definitions ? `${pointer}/definitions/${subject}` : pointer) as ValidateFunction;
  const parentData = { value };
  const context = { parentData, parentDataProperty: 'value', instancePath: '', rootData: {}, dynamicAnchors: {} };
  if (validate(value, context)) return parentData.value;
  throw new ProtocolError(explain((validate.errors as ErrorObject[])[0], subject));
}

function explain({ instancePath, keyword, params, message, data, parentSchema }: ErrorObject, subject: string): string {
  const place = subject + instancePath.replace(/\/(\d+)/g, '[$1]').replaceAll('/', '.');
  const found = `, not ${String(JSON.stringify(data)).slice(0, SHOWN)}`;
  if (parentSchema?.contentEncoding) return `${place} must be a string of hex pairs${found}`;
  switch (keyword) {
    case 'additionalProperties': {
      const known = Object.keys(parentSchema?.properties).join(', ');
      return `${place} may have only ${known}, not ${JSON.stringify(params.additionalProperty).slice(0, SHOWN)}`;
    }
    case 'required':
      return `${place} must have "${params.missingProperty}"`;
    case 'enum':
      return `${place} must be one of ${params.allowedValues.join(', ')}${found}`;
    case 'const':
      return `${place} must be ${params.allowedValue}${found}`;
    default:
      return `${place} ${message?.replace('NOT', 'not')}${keyword === 'type' ? found : ''}`;
  }
}
