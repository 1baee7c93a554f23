import { basename, extname } from 'node:path';
import { runScenarios } from './cucumber/run-scenarios.js';
import { Lint } from './lint.js';
import { CHOICES, type Entry } from './vocabulary.js';

/** One step as `greenbar steps` and docs/reference/steps.md list it. */
export interface StepReference extends Entry {
  /** The name of its file, or "yours". */
  subject: string;
  /** The labels of each parameter of the pattern that is a choice. */
  choices: [name: string, labels: string[]][];
  /** It also has a form that ends in a colon, and takes a doc string. */
  docString: boolean;
}

export async function stepReference(customSteps: string[]): Promise<StepReference[]> {
  const { vocabulary } = await runScenarios([], new Lint(), customSteps);
  const entries = vocabulary.entries();
  const twinOf = ({ pattern }: Entry): Entry | undefined =>
    entries.find(
      (each) => !each.meaning && each.pattern !== pattern && each.pattern === pattern.replace(/ \{string\}$/, ':'),
    );
  const twins = new Set(entries.map(twinOf));
  return entries
    .filter((entry) => !twins.has(entry))
    .map((entry) => ({
      ...entry,
      subject: entry.custom ? 'yours' : basename(entry.file, extname(entry.file)),
      choices: [...CHOICES].flatMap(([name, { labels }]) =>
        entry.pattern.includes(`{${name}}`) ? [[name, labels]] : [],
      ),
      docString: twinOf(entry) !== undefined,
    }));
}

/** Settings for the Cucumber language server, which reads step files but cannot work out computed parameter types. */
export async function editorSettings(stepFolders: string[]): Promise<string> {
  await stepReference([]);
  const settings = {
    'cucumber.features': ['features/**/*.feature'],
    'cucumber.glue': stepFolders.map((folder) => `${folder}/**/*.ts`),
    'cucumber.parameterTypes': [...CHOICES].map(([name, { regexp }]) => ({ name, regexp })),
  };
  return `${JSON.stringify(settings, null, 2)}\n`;
}
