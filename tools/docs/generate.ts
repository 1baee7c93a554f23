// `npm run docs`: writes the pages that are made from the source. With --check, fails if one is out of date instead.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/base/package.js';
import { editorSettings } from '../../src/harness/runner/step-reference.js';
import { stepsPage } from './steps-page.js';
import { tablePages } from './table-pages.js';

const generated = (page: string): string => `<!-- Written by \`npm run docs\`. -->\n\n${page}\n`;

const files = new Map([
  ['docs/reference/steps.md', generated(await stepsPage())],
  ...[...tablePages()].map(([name, page]) => [`docs/reference/tables/${name}`, generated(page)] as const),
  ['.vscode/settings.json', await editorSettings(['steps'])],
]);

for (const [name, content] of files) {
  const file = join(PACKAGE_ROOT, name);
  if (existsSync(file) && readFileSync(file, 'utf8') === content) continue;
  if (process.argv.includes('--check')) {
    console.error(`${name} is out of date. Run: npm run docs`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
