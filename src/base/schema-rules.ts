/** The host is reserved, and never resolves: an id names a schema, and is not a place to fetch it from. */
const ID_BASE = 'https://greenbar.invalid/schemas/';

/** The `$id` of the schema at `path` under spec-data/schemas/. */
export const schemaId = (path: string): string => ID_BASE + path;

/** What JSON Schema cannot say. docs/reference/table-files.md gives the meaning of each. */
export const RULES = ['unique', 'row of', 'parts', 'required with'] as const;

export interface Commented {
  $comment?: string;
}

/**
 * The items of a rule, written `"$comment": "RULE: a, b"`; undefined if the schema does not have that rule. A keyword
 * of our own would stop a strict validator.
 */
export function ruleOf(schema: Commented | undefined, rule: (typeof RULES)[number]): string[] | undefined {
  const start = `${rule}: `;
  return schema?.$comment?.startsWith(start) ? schema.$comment.slice(start.length).split(/,\s*/) : undefined;
}
