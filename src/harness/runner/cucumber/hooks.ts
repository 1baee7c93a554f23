// Greenbar's support code, which Cucumber imports before any step. It hands each scenario and step to the run's handler.
import {
  After,
  setDefaultTimeout,
  setDefinitionFunctionWrapper,
  setWorldConstructor,
  type ITestCaseHookParameter,
} from '@cucumber/cucumber';
import type { TestStepResult } from '@cucumber/messages';
import { MissingArgument } from '../scenario-handler.js';
import { World } from '../world.js';
import { runScope, type Progress } from './progress.js';

type StepCode = (this: World, ...args: never[]) => unknown;

const progress = (): Progress => runScope.getStore() as Progress;

function finish(this: World, { result }: ITestCaseHookParameter): Promise<void> {
  return progress().handler.finish(this, result as TestStepResult);
}

function throughHandler(code: StepCode, { needs = [], checks }: { needs?: string[]; checks?: boolean } = {}): StepCode {
  if (code === finish) return code;
  return function (...args) {
    const { handler, step, skipping } = progress();
    const call = (work: () => unknown): Promise<unknown> =>
      skipping ? Promise.resolve('skipped') : handler.call({ step, needs, checks, code: work });
    // BeforeAll and AfterAll are given no arguments at all.
    if (args.length === 0 || args.length !== code.length) return call(() => code.apply(this, args));
    // Cucumber always adds a callback. Here it has filled the place of an argument that the scenario left out.
    const done = args.at(-1) as unknown as (error: unknown, result?: unknown) => void;
    const refuse = (): Promise<never> =>
      Promise.reject(new MissingArgument('A doc string or table must follow this step.'));
    return void call(refuse).then((result) => done(undefined, result), done);
  };
}

// Each driver bounds its own waits, and can say what it was waiting for.
setDefaultTimeout(-1);
setWorldConstructor(
  class extends World {
    constructor() {
      const { target, capabilities } = progress().handler;
      super(target, capabilities);
    }
  },
);
setDefinitionFunctionWrapper(throughHandler);
After(finish);
