import type { Command } from 'commander';
import colours from 'picocolors';
import { InputError } from '../base/input-error.js';
import { stepReference, type StepReference } from '../harness/runner/step-reference.js';
import { loadProject } from '../harness/suite/project.js';
import { readSettings } from '../harness/suite/settings.js';

export function addCommand(program: Command): void {
  program
    .command('steps')
    .description('list the steps that a scenario can use, with examples')
    .argument('[word...]', 'list only the steps that mention this')
    .option('--config <file>', 'the settings (default: the nearest greenbar.yaml, here or above)')
    .addHelpText('after', '\nExample:\n  greenbar steps cursor')
    .action((words: string[], { config }) => stepsAction(words.join(' '), config));
}

async function stepsAction(word: string, config?: string): Promise<void> {
  const { stepFiles } = loadProject({ steps: readSettings(config).steps });
  const steps = (await stepReference(stepFiles)).filter(({ pattern, meaning, example, subject, choices }) =>
    [pattern, meaning, example, subject, ...choices.flat(2)].join('\n').toLowerCase().includes(word.toLowerCase()),
  );
  if (steps.length === 0) throw new InputError(`No step mentions "${word}". Leave the word out to list them all.`);
  steps.forEach((step, index) => {
    if (step.subject !== steps[index - 1]?.subject) console.log(colours.green(`# ${step.subject}\n`));
    console.log(`${describe(step)}\n`);
  });
}

function describe({ pattern, meaning, example = '', choices, docString }: StepReference): string {
  const details = [
    meaning,
    ...choices.map(([name, labels]) => `{${name}}: ${labels.join(', ')}`),
    docString && 'It also takes a doc string, after a colon.',
    ...example.split('\n').map((line) => line && colours.cyan(line)),
  ];
  return [colours.bold(pattern), ...details.flatMap((line) => (line ? [`    ${line}`] : []))].join('\n');
}
