// `npm run test:install [-- WORD…]`: installs Greenbar as a user would, and runs every command that the manual and the help
// show. The tarball is packed from the last build, and the git URL has the last commit. Words choose among the pages.
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../src/base/input-error.js';
import { PACKAGE_ROOT } from '../../src/base/package.js';
import { filesUnder } from '../../src/base/read.js';
import { followPage } from './page.js';
import { replayWorkflows } from './workflow.js';

/** What the examples in the help take the reader to have already. */
const HELP_SETUP = `
greenbar init
cp node_modules/greenbar/examples/sign-on.trc session.trc
for shard in 1 2; do greenbar run bundled:panels --shard $shard/2 --out shard-$shard; done
for out in old new reports/builtin; do greenbar run bundled:panels --out $out; done
mkdir station far-end && echo '//HELLO JOB' > station/job.jcl
greenbar sample-host --port 3270 &
greenbar rje --type 3780 --listen 127.0.0.1:3780 --dir far-end &`;

const VITEST = 'npm install --save-dev vitest@4';
const QUIETLY = '--prefer-offline --no-audit --no-fund --loglevel=error';

const words = process.argv.slice(2);
const scratch = mkdtempSync(join(tmpdir(), 'greenbar-'));
const sh = (command: string, cwd: string): string => execSync(command, { cwd, encoding: 'utf8' });

function install(name: string, source: string): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  sh(`npm install --save-dev ${QUIETLY} "${source}"`, folder);
  return folder;
}

/** An empty project that shares the installation. */
function projectBeside(installed: string): string {
  const folder = mkdtempSync(join(scratch, 'project-'));
  cpSync(join(installed, 'package.json'), join(folder, 'package.json'));
  symlinkSync(join(installed, 'node_modules'), join(folder, 'node_modules'), 'junction');
  return folder;
}

/** The examples of every command, as one page. */
function helpPage(installed: string): string {
  const help = (...args: string[]): string =>
    execFileSync(process.execPath, [join(installed, 'node_modules/greenbar/bin/greenbar.js'), ...args, '--help'], {
      encoding: 'utf8',
    });
  const examples = [...help().matchAll(/^ {2}(?!help)([a-z][a-z-]+) /gm)].map(([, name]) => {
    const [, example] = help(name).split(/^Examples?:\n/m);
    // The examples of `record` write the file that `init` has written, and the sample host is running already.
    return example.replace(/--out features\/\S+/g, '$& --force').replace(/(sample-host --port) 3270/, '$1 0');
  });
  return `\`\`\`sh\n${[HELP_SETUP, ...examples].join('\n')}\n\`\`\``;
}

function useLibrary(installed: string): void {
  const folder = projectBeside(installed);
  sh('npx --no greenbar init', folder);
  cpSync(new URL('uses-library.mts.txt', import.meta.url), join(folder, 'uses.mts'));
  const types = `--typeRoots "${join(PACKAGE_ROOT, 'node_modules/@types')}" --types node`;
  const flags = `--strict --skipLibCheck --module nodenext --target es2023 ${types} --outDir out`;
  sh(`node "${join(PACKAGE_ROOT, 'node_modules/typescript/bin/tsc')}" ${flags} uses.mts steps/custom.ts`, folder);
  sh('node out/uses.mjs', folder);
}

try {
  const tarball = sh(`npm pack --silent --ignore-scripts --pack-destination "${scratch}"`, PACKAGE_ROOT).trim();
  const installed = install('tarball', join(scratch, tarball));
  const pages = [join(PACKAGE_ROOT, 'README.md'), ...filesUnder(join(PACKAGE_ROOT, 'docs'), '.md')]
    .map((file) => [relative(PACKAGE_ROOT, file), readFileSync(file, 'utf8')])
    .filter(([name, text]) => !name.includes('contributing') && text.includes('```sh'));
  for (const [name, text] of [...pages, ['--help', helpPage(installed)]]) {
    if (words.length > 0 && !words.some((word) => name.includes(word))) continue;
    try {
      // A page's own npm lines are passed over, so the one other package that the manual asks for is installed here.
      if (text.includes(VITEST)) sh(`${VITEST} ${QUIETLY}`, installed);
      console.log(`${name}: ran ${await followPage(text, projectBeside(installed))} commands`);
    } catch (error) {
      console.error(`${name}: ${messageOf(error)}`);
      process.exitCode = 1;
    }
  }
  if (words.length === 0 || words.includes('workflow'))
    console.log(replayWorkflows(installed, scratch, words.length > 0));
  if (words.length === 0) {
    useLibrary(installed);
    const fromGit = install('git', `git+${pathToFileURL(PACKAGE_ROOT)}`);
    await followPage('```sh\ngreenbar run bundled:panels\ngreenbar serve\n```', fromGit);
    console.log('The library and its types work, and so does an installation from git.');
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
