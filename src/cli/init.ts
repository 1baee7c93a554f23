import type { Command } from 'commander';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../base/input-error.js';
import { PACKAGE_ROOT } from '../base/package.js';
import { causeOf } from '../base/read.js';
import { editorSettings } from '../harness/runner/step-reference.js';

export function addCommand(program: Command): void {
  program
    .command('init')
    .description('write settings, a feature, a step, a baseline and a CI workflow to start from')
    .argument('[folder]', 'where to write them; no file is overwritten', '.')
    .addHelpText('after', '\nExample:\n  greenbar init && greenbar run')
    .action((folder: string) => initAction(folder));
}

/** Where each file of templates/ goes. */
const TEMPLATES = {
  'greenbar.yaml': 'greenbar.yaml',
  'sign-on.feature': 'features/sign-on.feature',
  'custom.ts': 'steps/custom.ts',
  'requirements.yaml': 'requirements.yaml',
  'baseline.yaml': 'baseline.yaml',
  'workflow.yml': '.github/workflows/greenbar.yml',
};

async function initAction(folder: string): Promise<void> {
  for (const [template, path] of Object.entries(TEMPLATES)) {
    create(join(folder, path), readFileSync(join(PACKAGE_ROOT, 'templates', template), 'utf8'));
  }
  create(join(folder, '.vscode', 'settings.json'), await editorSettings(['steps', 'node_modules/greenbar/steps']));
  console.log(`\nNext${folder === '.' ? '' : `, in ${folder}`}: npx --no greenbar run`);
}

function create(file: string, content: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content, { flag: 'wx' });
    console.log(`Wrote ${file}`);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code !== 'EEXIST' || syscall !== 'open') throw new InputError(`Cannot write ${file}: ${causeOf(error)}.`);
    console.log(`Kept  ${file}, which was there already`);
  }
}
