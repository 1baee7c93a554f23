import { supportCodeLibraryBuilder } from '@cucumber/cucumber';
import { IdGenerator, type PickleStep } from '@cucumber/messages';
import { build, type Plugin } from 'esbuild';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { quickenMatching } from '../../src/runner/quick-match.js';
import type { World } from '../../src/runner/world.js';
import type { Scenario } from '../../src/suite/scenario.js';

const ENTRY = `
  import './steps/index.js';
  import { World } from './src/runner/world.js';
  import { BuiltinTarget } from './src/targets/builtin/builtin.js';
  const target = new BuiltinTarget({ timeoutMs: 2000 });
  const capabilities = target.start().then((record) => new Set(record.capabilities));
  export const createWorld = async () => new World(target, await capabilities);`;

type Definition = ReturnType<typeof supportCodeLibraryBuilder.finalize>['stepDefinitions'][number];

/**
 * Runs scenarios with the real steps on the reference emulator, built from the source under `root`. It skips
 * Cucumber's runtime and can evaluate the source afresh in milliseconds, which is what thousands of mutants need.
 */
export class Suite {
  private definitions: Definition[] = [];
  private createWorld?: () => Promise<World>;
  /** By the text of a step, the index of its definition. */
  private readonly matches = new Map<string, number>();

  private constructor(
    private readonly root: string,
    private readonly evaluate: (module: object, require: NodeJS.Require) => void,
  ) {}

  /** `plugins` may change the source on its way in. */
  static async compile(root: string, plugins: Plugin[] = []): Promise<Suite> {
    const { outputFiles } = await build({
      stdin: { contents: ENTRY, resolveDir: root },
      bundle: true,
      write: false,
      format: 'cjs',
      platform: 'node',
      packages: 'external',
      define: { 'import.meta.url': JSON.stringify(pathToFileURL(join(root, 'suite.js')).href) },
      logLevel: 'error',
      plugins,
    });
    return new Suite(
      root,
      compileFunction(outputFiles[0].text, ['module', 'require'], {
        filename: join(root, 'suite.js'),
      }) as Suite['evaluate'],
    );
  }

  /** Evaluates every module anew. */
  load(): void {
    const module = { exports: {} as { createWorld?: () => Promise<World> } };
    supportCodeLibraryBuilder.reset(this.root, IdGenerator.incrementing());
    this.evaluate(module, createRequire(import.meta.url));
    this.definitions = supportCodeLibraryBuilder.finalize().stepDefinitions;
    quickenMatching(this.definitions);
    this.createWorld = module.exports.createWorld;
  }

  /** Gives what the scenario threw; undefined if it passed. */
  async run({ pickle }: Scenario): Promise<Error | undefined> {
    try {
      const world = await (this.createWorld as () => Promise<World>)();
      try {
        for (const step of pickle.steps) await this.runStep(step, world);
      } finally {
        await world.close();
      }
      return undefined;
    } catch (error) {
      return error as Error;
    }
  }

  private async runStep(step: PickleStep, world: World): Promise<void> {
    const index = this.matches.get(step.text) ?? this.definitions.findIndex((each) => each.matchesStepName(step.text));
    if (index < 0) throw new Error(`Undefined step: ${step.text}`);
    this.matches.set(step.text, index);
    const definition = this.definitions[index];
    const { parameters } = await definition.getInvocationParameters({ step, world, hookParameter: undefined as never });
    await definition.code.apply(world, parameters);
  }
}
