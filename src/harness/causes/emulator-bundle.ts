import { build, type Plugin } from 'esbuild';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compileFunction } from 'node:vm';
import * as inputError from '../../base/input-error.js';
import * as packageFacts from '../../base/package.js';
import * as peerError from '../../base/peer-error.js';
import * as target from '../../targets/target.js';

const SOURCE = fileURLToPath(new URL('../..', import.meta.url));
/** The harness tells errors apart by their class, so the bundle must use the harness's own copy of these. */
const SHARED: Record<string, unknown> = {
  'base/input-error.js': inputError,
  'base/package.js': packageFacts,
  'base/peer-error.js': peerError,
  'targets/target.js': target,
};

const keepSharedOut: Plugin = {
  name: 'shared',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
      const name = relative(SOURCE, join(resolveDir, path)).replaceAll('\\', '/');
      return name in SHARED ? { path: name, external: true } : undefined;
    }),
};

/** The reference emulator as one script, which `plugins` may change on the way. */
export async function bundleEmulator(plugins: Plugin[] = []): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(packageFacts.sibling(import.meta.url, '../../targets/builtin/builtin'))],
    bundle: true,
    write: false,
    format: 'cjs',
    // A compiled function cannot import, so a module that is loaded on demand is required.
    supported: { 'dynamic-import': false },
    platform: 'node',
    packages: 'external',
    logLevel: 'error',
    plugins: [keepSharedOut, ...plugins],
  });
  return outputFiles[0].text;
}

/** Each call of the result evaluates every module of `script` anew, with `variables` in scope, and gives a target. */
export function loadEmulator(script: string, variables: Record<string, unknown> = {}): () => target.Target {
  const evaluate = compileFunction(script, ['module', 'require', ...Object.keys(variables)]);
  const require = createRequire(import.meta.url);
  return () => {
    const module = { exports: {} as { BuiltinTarget: new () => target.Target } };
    evaluate(module, (name: string) => SHARED[name] ?? require(name), ...Object.values(variables));
    return new module.exports.BuiltinTarget();
  };
}
