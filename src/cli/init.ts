import { Option, type Command } from 'commander';
import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { hostAddress, hostToTest, SAMPLE_HOST, type KindFlags } from '../apps/init/kind.js';
import { installationFor } from '../apps/init/installation.js';
import { makeFolder } from '../base/folder.js';
import { InputError } from '../base/input-error.js';
import { findUp, PACKAGE_ROOT } from '../base/package.js';
import { causeOf, readText } from '../base/read.js';
import { editorSettings } from '../harness/runner/step-reference.js';
import { createFile } from './output-file.js';

export function addCommand(program: Command): void {
  program
    .command('init')
    .description('write settings, a feature, a step, a baseline and a CI workflow to start from')
    .argument('[folder]', 'where to write them; no file is overwritten', '.')
    .option('--emulator', 'the project tests an emulator (the default, where no one can be asked)')
    .addOption(new Option('--application', 'the project tests an application on a live host').conflicts('emulator'))
    .addOption(
      new Option('--host <host:port>', `that host (default: ${SAMPLE_HOST})`)
        .conflicts('emulator')
        .argParser(hostAddress),
    )
    .addHelpText('after', '\nExample:\n  greenbar init --emulator && greenbar run')
    .action((folder: string, flags: KindFlags) => initAction(folder, flags));
}

/** Where each file of templates/ goes. */
const TEMPLATES = {
  'greenbar.yaml': 'greenbar.yaml',
  'sign-on.feature': 'features/sign-on.feature',
  'custom.ts': 'steps/custom.ts',
  'requirements.yaml': 'requirements.yaml',
  'baseline.yaml': 'baseline.yaml',
  // npm leaves a file called .gitignore out of a package.
  gitignore: '.gitignore',
};
const APPLICATION_TEMPLATES = {
  'application/greenbar.yaml': 'greenbar.yaml',
  'application/first-screen.feature': 'features/first-screen.feature',
  'application/custom.ts': 'steps/custom.ts',
  'application/gitignore': '.gitignore',
};
const WORKFLOW = '.github/workflows/greenbar.yml';

const template = (name: string): string => readFileSync(join(PACKAGE_ROOT, 'templates', name), 'utf8');

async function initAction(folder: string, flags: KindFlags): Promise<void> {
  const host = await hostToTest(flags);
  const { command, files, advice } = installationFor(folder);
  for (const [name, path] of Object.entries(host ? APPLICATION_TEMPLATES : TEMPLATES)) {
    create(
      join(folder, path),
      template(name).replace('HOST:PORT', () => host ?? 'HOST:PORT'),
    );
  }
  create(join(folder, WORKFLOW), workflowFor(host).replace('npm ci', command));
  for (const [path, content] of Object.entries(files)) create(join(folder, path), await content());
  create(join(folder, '.vscode', 'settings.json'), await editorSettings(['steps', 'node_modules/greenbar/steps']));
  for (const note of [advice, ...leftToDo(folder, command, !!host)]) if (note) console.log(`\n${note}`);
  if (host === SAMPLE_HOST)
    console.log('\nTo try it on the sample host, start that with: npx --no greenbar sample-host --port 3270');
  console.log(`\nNext${folder === '.' ? '' : `, in ${folder}`}: npx --no greenbar run`);
}

function workflowFor(host?: string): string {
  const workflow = template('workflow.yml');
  if (!host) return workflow;
  return workflow
    .replace('  conformance:', '  application:')
    .replace(
      /# Build or install your emulator.*/,
      '# The runner must be able to reach the host that greenbar.yaml names.',
    )
    .replace(/ greenbar run$/m, (run) => `${run}\n        env:\n          APP_PASSWORD: \${{ secrets.APP_PASSWORD }}`);
}

/** What would stop the workflow or litter the repository, in files that are the user's to change. */
function* leftToDo(folder: string, command: string, application: boolean): Generator<string> {
  const ignored = readText(join(folder, '.gitignore'));
  const missing = ['node_modules', 'reports'].filter((name) => !ignored.includes(name));
  if (missing.length > 0) yield `Add ${missing.map((name) => `${name}/`).join(' and ')} to .gitignore.`;
  if (application && !ignored.includes('.env')) yield 'Add .env to .gitignore, since it will hold passwords.';
  if (command !== 'npm ci' && /run: npm ci$/m.test(readText(join(folder, WORKFLOW)))) {
    yield `In ${WORKFLOW}, replace npm ci with: ${command}`;
  }
  const repository = findUp(resolve(folder), ['.git']);
  if (repository && repository !== resolve(folder)) {
    yield (
      `GitHub reads only ${join(repository, '.github', 'workflows')}. Move the workflow there, set its ` +
      "defaults.run.working-directory to this folder, and put the folder before the report's paths."
    );
  }
}

function create(file: string, content: string | Buffer): void {
  try {
    makeFolder(dirname(file));
    createFile(file, content);
    console.log(`Wrote ${file}`);
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return console.log(`Kept  ${file}, which was there already`);
    throw new InputError(`Cannot write ${file}: ${causeOf(error)}.`);
  }
}
