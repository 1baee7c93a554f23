import {
  After,
  setDefaultTimeout,
  setDefinitionFunctionWrapper,
  setWorldConstructor,
  supportCodeLibraryBuilder,
} from '@cucumber/cucumber';
import { runCucumber, type ISupportCodeLibrary, type Plugin } from '@cucumber/cucumber/api';
import { IdGenerator, type TestStepResult } from '@cucumber/messages';
import { InputError } from '../files/input-error.js';
import { PACKAGE_ROOT, sibling } from '../files/package.js';
import { importCustomSteps } from './custom-steps.js';
import type { Pass } from './pass.js';
import { quickenMatching } from './quick-match.js';
import type { World } from './world.js';

/** Thrown through Cucumber to end a pass before its last scenario. */
export class Halt extends Error {}

/** A step was written without its doc string or table. */
export class MissingArgument extends InputError {}

// Cucumber keeps its hooks and steps in module state, so a process loads them once, and has one pass at a time.
let pass: Pass;
let support: Promise<ISupportCodeLibrary> | undefined;

/** `customSteps` are the user's step files. */
export async function runPass(next: Pass, customSteps: string[]): Promise<void> {
  support ??= loadSteps(customSteps);
  pass = next;
  try {
    await runCucumber(
      {
        // Cucumber asks its plugins for scenarios only when it has read a file.
        sources: {
          paths: ['steps/empty.feature'],
          defaultDialect: 'en',
          names: [],
          tagExpression: '',
          order: 'defined',
        },
        support: await support,
        runtime: {
          dryRun: false,
          failFast: false,
          filterStacktraces: false,
          parallel: 0,
          retry: 0,
          retryTagFilter: '',
          strict: true,
          worldParameters: {},
        },
        formats: { stdout: sibling(import.meta.url, 'silent-formatter'), files: {}, publish: false, options: {} },
        plugins: { specifiers: [import.meta.url], options: {} },
      },
      { cwd: PACKAGE_ROOT },
      (message) => pass.onMessage(message),
    );
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
  }
}

async function loadSteps(customSteps: string[]): Promise<ISupportCodeLibrary> {
  supportCodeLibraryBuilder.reset(PACKAGE_ROOT, IdGenerator.uuid());
  defineHooks();
  await import(sibling(import.meta.url, '../../steps/index'));
  await importCustomSteps(customSteps);
  const library = supportCodeLibraryBuilder.finalize();
  quickenMatching(library.stepDefinitions);
  return library;
}

function defineHooks(): void {
  // Each driver bounds its own waits, and can say what it was waiting for.
  setDefaultTimeout(-1);
  setWorldConstructor(function createWorld() {
    return pass.createWorld();
  });
  setDefinitionFunctionWrapper(underPass);
  After(function (this: World, { result }) {
    return pass.after(this, result as TestStepResult);
  });
}

type StepCode = (this: World, ...args: unknown[]) => unknown;

function underPass(code: StepCode): StepCode {
  return function (...args) {
    if (args.length !== code.length) return pass.around(() => code.apply(this, args));
    // Cucumber always adds a callback. Here it has filled the place of an argument that the scenario left out.
    const done = args.at(-1) as (error: unknown, result?: unknown) => void;
    const missing = new MissingArgument('A doc string or table must follow this step.');
    return void pass.around(() => Promise.reject(missing)).then((result) => done(undefined, result), done);
  };
}

/** Hands Cucumber the scenarios that src/suite has already read, named and selected. */
export default {
  type: 'plugin',
  coordinator: ({ transform }) =>
    transform('pickles:filter', () =>
      pass.scenarios.map(({ pickle, document, location }) => ({ pickle, gherkinDocument: document, location })),
    ),
} satisfies Plugin;
