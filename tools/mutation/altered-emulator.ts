import { build, type Plugin } from 'esbuild';
import { createRequire } from 'node:module';
import { join, relative } from 'node:path';
import { compileFunction } from 'node:vm';
import * as inputError from '../../src/base/input-error.js';
import * as packageFacts from '../../src/base/package.js';
import * as peerError from '../../src/base/peer-error.js';
import { grade } from '../../src/harness/runner/grader.js';
import type { Outcome } from '../../src/harness/runner/outcome.js';
import type { Scenario } from '../../src/harness/suite/scenario.js';
import * as target from '../../src/targets/target.js';

const SOURCE = join(packageFacts.PACKAGE_ROOT, 'src');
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

/**
 * Bundles the reference emulator from its source, which `plugins` may change on the way. Each call of the result evaluates
 * every module anew, in milliseconds, and gives a target.
 */
export async function compileEmulator(plugins: Plugin[] = []): Promise<() => target.Target> {
  const { outputFiles } = await build({
    entryPoints: [join(SOURCE, 'targets/builtin/builtin.ts')],
    bundle: true,
    write: false,
    format: 'cjs',
    platform: 'node',
    packages: 'external',
    logLevel: 'error',
    plugins: [keepSharedOut, ...plugins],
  });
  const evaluate = compileFunction(outputFiles[0].text, ['module', 'require']);
  const require = createRequire(import.meta.url);
  return () => {
    const module = { exports: {} as { BuiltinTarget: new () => target.Target } };
    evaluate(module, (name: string) => SHARED[name] ?? require(name));
    return new module.exports.BuiltinTarget();
  };
}

export interface FirstFailure {
  scenario: Scenario;
  outcome: Outcome;
}

/** Grades `emulator` as `greenbar run` does, up to the first scenario that does not pass. `after` follows each one. */
export async function firstFailure(
  emulator: target.Target,
  scenarios: Scenario[],
  after?: (scenario: Scenario) => void,
): Promise<FirstFailure | undefined> {
  const stop = new AbortController();
  let first: FirstFailure | undefined;
  await grade(scenarios, {
    target: emulator,
    capabilities: (await emulator.start()).capabilities,
    stepFiles: [],
    timeoutMs: 2000,
    signal: stop.signal,
    onOutcome: (scenario, outcome) => {
      after?.(scenario);
      if (outcome.verdict === 'pass') return;
      first = { scenario, outcome };
      stop.abort();
    },
  });
  return first;
}
