import { CST, isNode, isScalar, Lexer, LineCounter, parseDocument, Parser, visit, type Document } from 'yaml';
import { InputError, messageOf, type Problem } from './input-error.js';
import { displayPath } from './package.js';
import { readText } from './read.js';
import type { DataPath, Schemas } from './schemas.js';

const MOST_MEGABYTES = 8;
/** Counts each use of an alias by what it expands to, so that nested aliases cannot multiply. */
const MOST_ALIASES = 10_000;
const MOST_LEVELS = 100;

/** A YAML file that satisfies its schema, and knows the line of each of its values. */
export class YamlFile<T> {
  readonly data: T;
  readonly document: Document;
  private readonly lines = new LineCounter();

  /** Throws an InputError that gives the file, line and cause of each thing wrong. */
  constructor(
    readonly file: string,
    schemas: Schemas,
    schema: string,
  ) {
    const text = withPlainBlanks(readText(file, MOST_MEGABYTES), file);
    // The library's own check of keys compares each with every other.
    this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, uniqueKeys: false });
    const [syntax] = this.document.errors;
    if (syntax) throw InputError.of([this.problemAt(syntax.pos[0], syntax.message)]);
    visit(this.document, {
      Map: (_, { items }) => {
        const seen = new Set<unknown>();
        for (const key of items.map((pair) => pair.key).filter(isScalar)) {
          if (seen.has(key.value))
            throw InputError.of([this.problemAt(key.range?.[0] ?? 0, 'Map keys must be unique')]);
          seen.add(key.value);
        }
      },
      // A word processor's quotes are not YAML's, and would otherwise become part of the value.
      Scalar: (_, node) => {
        if (node.type === 'PLAIN' && typeof node.value === 'string')
          node.value = node.value.replace(/^[“‘](.*)[”’]$/, '$1');
      },
    });
    try {
      this.data = this.document.toJS({ maxAliasCount: MOST_ALIASES });
    } catch (error) {
      const message = messageOf(error).replace(/^Excessive alias.*/, `Its aliases expand over ${MOST_ALIASES} times.`);
      throw InputError.of([this.problemAt(0, message)]);
    }
    const violations = schemas.check(schema, this.data);
    if (violations.length > 0) throw InputError.of(violations.map(({ path, message }) => this.problem(path, message)));
  }

  problem(path: DataPath, message: string): Problem {
    const node = this.document.getIn(path, true);
    return this.problemAt((isNode(node) && node.range?.[0]) || 0, message);
  }

  private problemAt(offset: number, message: string): Problem {
    const { line, col } = this.lines.linePos(offset);
    return { file: displayPath(this.file), line: Math.max(line, 1), column: Math.max(col, 1), message };
  }
}

/** Quoted text, or a blank that is not YAML's. One before `#1` stays, or the rest of its line would become a comment. */
const ODD_BLANK = /((?<=^|[\s[{,])(?:"(?:\\.|[^"\\\n])*"|'[^'\n]*'))|(?! )\p{Zs}(?!#\S)/gu;

/** Web pages and word processors put no-break spaces for blanks. Outside quotes they are read as blanks. */
function withPlainBlanks(text: string, file: string): string {
  checkNesting(text, file);
  const plain = /(?! )\p{Zs}/u.test(text) ? text.replace(ODD_BLANK, (_, quoted?: string) => quoted ?? ' ') : text;
  if (plain === text) return text;
  checkNesting(plain, file);
  // A value may need its own, as after a colon in a sentence.
  const parses = (source: string): boolean => parseDocument(source, { uniqueKeys: false }).errors.length === 0;
  return parses(plain) || !parses(text) ? plain : text;
}

/** Stops at the first level too many. A whole parse would first build them all, and then run out of stack. */
function checkNesting(text: string, file: string): void {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    Array.from(parser.next(lexeme));
    if (parser.stack.length <= MOST_LEVELS || parser.stack.filter(CST.isCollection).length <= MOST_LEVELS) continue;
    const line = text.slice(0, parser.offset).split('\n').length;
    throw InputError.of([
      { file: displayPath(file), line, message: `This is nested over ${MOST_LEVELS} levels deep.` },
    ]);
  }
}
