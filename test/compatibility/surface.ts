// What a user can depend on in a built Greenbar, found only by public means so that it reads any release.
// To pin a release: npx tsx test/compatibility/surface.ts ITS_BUILT_CLONE > test/compatibility/COMMIT/surface.json
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export interface Surface {
  /** One line to a fact, such as "Display.execute takes 1 argument". */
  library: string[];
  /** The members that a user's own object of each exported type must have. */
  required: Record<string, string[]>;
  commands: string[];
  steps: string[];
  specData: string[];
  requirements: string[];
  capabilities: string[];
  scenarios: string[];
}

const greenbar = (root: string, ...args: string[]) =>
  execFileSync(process.execPath, [join(root, 'bin/greenbar.js'), ...args], {
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
    cwd: tmpdir(),
  });

function library(root: string): Pick<Surface, 'library' | 'required'> {
  const entry = join(root, JSON.parse(readFileSync(join(root, 'package.json'), 'utf8')).types);
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, strict: true, skipLibCheck: true });
  const checker = program.getTypeChecker();
  const facts: string[] = [];
  const required: Surface['required'] = {};
  const isOurs = ({ declarations = [] }: ts.Symbol) =>
    declarations.some(
      (each) =>
        !each.getSourceFile().fileName.includes('/node_modules/') &&
        !(ts.getCombinedModifierFlags(each) & ts.ModifierFlags.NonPublicAccessibilityModifier),
    );
  const describe = (name: string, type: ts.Type, depth: number): void => {
    for (const each of type.isUnion() ? type.types : [type]) {
      if (each.isLiteral()) facts.push(`${name} may be ${JSON.stringify(each.value)}`);
      else if (!(each.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection)))
        facts.push(`${name} may be ${checker.typeToString(each)}`);
      for (const { parameters } of [...each.getCallSignatures(), ...each.getConstructSignatures()]) {
        const optional = ({ valueDeclaration: at }: ts.Symbol) =>
          !!at && ts.isParameter(at) && (checker.isOptionalParameter(at) || !!at.dotDotDotToken);
        const least = parameters.filter((parameter) => !optional(parameter)).length;
        for (let count = least; count <= parameters.length; count++) facts.push(`${name} takes ${count}`);
      }
      for (const member of depth > 0 ? each.getProperties().filter(isOurs) : []) {
        facts.push(`${name}.${member.name}`);
        describe(`${name}.${member.name}`, checker.getTypeOfSymbol(member), depth - 1);
      }
    }
  };
  for (const exported of checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)!)!)) {
    const { name } = exported;
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    facts.push(name);
    if (symbol.flags & ts.SymbolFlags.Value) describe(`the value ${name}`, checker.getTypeOfSymbol(symbol), 1);
    if (!(symbol.flags & ts.SymbolFlags.Type)) continue;
    const type = checker.getDeclaredTypeOfSymbol(symbol);
    describe(name, type, 1);
    if (!(symbol.flags & ts.SymbolFlags.Interface)) continue;
    const members = type.getProperties().filter(({ flags }) => !(flags & ts.SymbolFlags.Optional));
    required[name] = members.map((member) => member.name);
  }
  return { library: [...new Set(facts)], required };
}

function commands(root: string) {
  const listed = /^Commands:\n([^]*?)(\n\n|$(?![^]))/m.exec(greenbar(root, '--help'))![1];
  return [...listed.matchAll(/^ {2}(?!help)([a-z][a-z-]+)/gm)].flatMap(([, name]) => {
    const flags = greenbar(root, name, '--help').matchAll(/^ {2}(?:-\w, )?(--?[a-z][\w-]*)/gm);
    return [name, ...[...flags].map(([, flag]) => `${name} ${flag}`)];
  });
}

function steps(root: string) {
  return greenbar(root, 'steps')
    .split('\n\n')
    .filter((entry) => entry.trim() && !entry.startsWith('#'))
    .flatMap((entry) => {
      const [pattern, ...details] = entry.split('\n');
      const choices = details.flatMap((line) => {
        const [, name, labels] = /^ +(\{[\w-]+\}): (.*)/.exec(line) ?? [];
        return name ? labels.split(', ').map((label) => `${name} may be ${label}`) : [];
      });
      return [pattern, ...(entry.includes('takes a doc string') ? [`${pattern} as a doc string`] : []), ...choices];
    });
}

function suite(root: string) {
  const out = mkdtempSync(join(tmpdir(), 'greenbar-'));
  try {
    greenbar(root, 'run', 'bundled', '--target', 'builtin', '--out', out);
    const results = JSON.parse(readFileSync(join(out, 'results.json'), 'utf8'));
    const ids = (rows: { id: string; formerly?: string[] }[]) =>
      rows.flatMap(({ id, formerly = [] }) => [id, ...formerly]);
    return {
      requirements: ids(results.requirements),
      capabilities: results.target.capabilities,
      scenarios: ids(results.scenarios),
    };
  } finally {
    rmSync(out, { recursive: true });
  }
}

export function surfaceOf(root: string): Surface {
  const specData = readdirSync(join(root, 'spec-data'), { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter((path) => /^(tables|schemas)\/.*\./.test(path));
  return {
    ...library(root),
    commands: commands(root),
    steps: [...new Set(steps(root))],
    specData: specData.sort(),
    ...suite(root),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(JSON.stringify(surfaceOf(process.argv[2]), null, 1));
