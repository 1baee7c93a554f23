// ESLint rules for the shape of the tree. The usual plug-ins pass over imports of types, which tangle a design as much.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

/** The folders of src/. Each may import only from itself and those after it (docs/contributing/architecture.md). */
const LAYERS = 'cli apps harness targets gherkin client secrets panels net devices base generated'.split(' ');
const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** @typedef {{ file: string, at: number }} Import */

/** @type {(file: string) => string} */
const shown = (file) => relative(ROOT, file).replaceAll('\\', '/');

/** @type {(file: string, text: string) => Import[]} */
function importsIn(file, text) {
  return ts.preProcessFile(text).importedFiles.flatMap(({ fileName, pos }) => {
    if (!fileName.startsWith('.')) return [];
    const stem = join(dirname(file), fileName.replace(/\.js$/, ''));
    const found = ['.ts', '.tsx', '.js'].map((extension) => stem + extension).find(existsSync);
    return found ? [{ file: found, at: pos }] : [];
  });
}

/** @type {Map<string, { changedAt: number, imports: Import[] }>} */
const known = new Map();

/** @type {(file: string) => Import[]} */
function importsOf(file) {
  const changedAt = statSync(file).mtimeMs;
  if (known.get(file)?.changedAt !== changedAt) {
    known.set(file, { changedAt, imports: importsIn(file, readFileSync(file, 'utf8')) });
  }
  return known.get(file)?.imports ?? [];
}

/** @type {(from: string, to: string, seen: Set<string>) => string[] | undefined} */
function chain(from, to, seen) {
  if (from === to) return [to];
  if (seen.has(from)) return undefined;
  seen.add(from);
  for (const { file } of importsOf(from)) {
    const rest = chain(file, to, seen);
    if (rest) return [from, ...rest];
  }
  return undefined;
}

/**
 * A rule that asks `problemWith` about each import of one of our own files. `seen` lasts for the file being linted.
 * @type {(problemWith: (importer: string, imported: string, seen: Set<string>) => string | undefined) => import('eslint').Rule.RuleModule}
 */
const ruleOf = (problemWith) => ({
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context;
      const seen = new Set();
      for (const { file, at } of importsIn(filename, sourceCode.text)) {
        const message = problemWith(filename, file, seen);
        if (message) context.report({ loc: sourceCode.getLocFromIndex(at), message });
      }
    },
  }),
});

export default {
  rules: {
    'no-circle': ruleOf((importer, imported, seen) => {
      const circle = chain(imported, importer, seen);
      return circle && `This import makes a circle: ${[importer, ...circle].map(shown).join(' → ')}.`;
    }),
    'run-down': ruleOf((importer, imported) => {
      const [from, [top, to]] = [shown(importer).split('/')[1], shown(imported).split('/')];
      if (from === 'index.ts') return undefined;
      if (!LAYERS.includes(from)) return `src/${from} is not one of the layers: ${LAYERS.join(', ')}.`;
      const runsDown = top === 'src' && LAYERS.indexOf(to) >= LAYERS.indexOf(from);
      return runsDown ? undefined : `Imports run down the layers, so ${from}/ may not import ${shown(imported)}.`;
    }),
  },
};
