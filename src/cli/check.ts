import type { Command } from 'commander';
import { InputError } from '../base/input-error.js';
import { counted, visible } from '../base/text.js';
import { check } from '../harness/runner/check.js';
import { readSettings, type Settings } from '../harness/suite/settings.js';

const EXAMPLE = `
Exit status: 0 no problems; 1 problems; 2 bad usage.

Example:
  greenbar check features/sign-on.feature`;

export function addCommand(program: Command): void {
  program
    .command('check')
    .description('lint features, byte notation, tags, settings and requirements, without running them')
    .argument('[paths...]', 'feature files or folders (default: those of greenbar.yaml, or the bundled suite)')
    .option('--config <file>', 'the settings (default: the nearest greenbar.yaml, here or above)')
    .addHelpText('after', EXAMPLE)
    .action((paths, { config }) => checkAction(paths, config));
}

async function checkAction(paths: string[], config?: string): Promise<void> {
  let settings: Settings;
  try {
    settings = { ...readSettings(config), ...(paths.length > 0 && { features: paths }) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.log(error.message);
    process.exitCode = 1;
    return;
  }
  const { scenarios, problems, uncovered } = await check(settings);
  for (const line of [...problems, ...uncovered].flatMap((text) => text.split('\n'))) console.log(visible(line));
  const counts = [counted(scenarios, 'scenario'), counted(problems.length, 'problem')];
  if (uncovered.length > 0) counts.push(counted(uncovered.length, 'uncovered requirement'));
  console.log(counts.join(', '));
  process.exitCode = problems.length > 0 ? 1 : 0;
}
