import { readFileSync } from 'node:fs';
import type { Problem } from '../../src/base/input-error.js';
import { displayPath, pathWithin } from '../../src/base/package.js';
import { filesUnder } from '../../src/base/read.js';
import { RULES, schemaId } from '../../src/base/schema-rules.js';

/** Every table has these two, and common.schema.json describes them. */
const COMMON_COLUMNS = ['name', 'source'];

const RULE_HELP =
  'Write "$comment": "unique: name, a+b", "row of: TABLE", "parts: a, b" or "required with: CAPABILITY=PROPERTY".';

interface Schema {
  $id?: string;
  properties?: { rows?: { items?: { properties?: Record<string, { description?: string; $ref?: string }> } } };
}

/** Checks what a user of the schemas needs: an id, a description of each column, and no keyword of our own. */
export function checkSchemas(folder: string): Problem[] {
  return filesUnder(folder, '.schema.json').flatMap((file) => {
    const text = readFileSync(file, 'utf8');
    const schema: Schema = JSON.parse(text);
    const problems: Problem[] = [];
    const report = (offset: number, message: string): void => {
      problems.push({ file: displayPath(file), line: text.slice(0, offset).split('\n').length, message });
    };
    const id = schemaId(pathWithin(folder, file) as string);
    if (schema.$id !== id) report(0, `Add "$id": "${id}".`);
    for (const { 1: keyword, index } of text.matchAll(/"(x-[\w-]+)":/g)) {
      report(index, `A stock validator does not know "${keyword}". ${RULE_HELP}`);
    }
    for (const { 1: comment, index } of text.matchAll(/"\$comment": "([^"]*)"/g)) {
      if (!RULES.some((rule) => comment.startsWith(`${rule}: `))) report(index, `This is no rule. ${RULE_HELP}`);
    }
    const columns = schema.properties?.rows?.items?.properties ?? {};
    for (const [column, { description, $ref }] of Object.entries(columns)) {
      if (description || (COMMON_COLUMNS.includes(column) && $ref?.endsWith(`/${column}`))) continue;
      report(text.lastIndexOf(`"${column}":`), `Add a "description" to the column "${column}": its meaning and unit.`);
    }
    return problems;
  });
}
