import { stepReference, type StepReference } from '../../src/harness/runner/step-reference.js';

export async function stepsPage(): Promise<string> {
  const steps = await stepReference([]);
  const subjects = [...new Set(steps.map(({ subject }) => subject))];
  return [
    '# Steps',
    '`greenbar steps [WORD]` prints the same list, with your own steps. [Writing scenarios](../guides/writing-scenarios.md) has the byte notation.',
    subjects.map((subject) => `[${subject}](#${subject})`).join(' · '),
    ...subjects.flatMap((subject) => [
      `## ${subject}`,
      ...steps.filter((step) => step.subject === subject).flatMap(describe),
    ]),
  ].join('\n\n');
}

function describe({ pattern, meaning, example, choices, docString }: StepReference): string[] {
  return [
    `**\`${pattern}\`**: ${meaning}${docString ? ' It also takes a doc string, after a colon.' : ''}`,
    ...choices.map(([name, labels]) => `\`{${name}}\`: ${labels.join(', ')}.`),
    ...(example ? [`\`\`\`gherkin\n${example}\n\`\`\``] : []),
  ];
}
