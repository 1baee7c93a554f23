// `tsx tools/causes/sample-mutants.ts SEED COUNT`: draws mutants of the reference emulator, as rows for mutants.yaml.
// Each row lists all the requirements that fail. Cut that list down to those that the changed line implements.
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import fc from 'fast-check';
import { stringify } from 'yaml';
import { PACKAGE_ROOT } from '../../src/base/package.js';
import { filesUnder } from '../../src/base/read.js';
import { select } from '../../src/harness/suite/select.js';
import { gradePlanted, type Planted } from './planted.js';

/** By a folder of src/: the folders of features/ that test it. */
const TESTED_IN: Record<string, string[]> = {
  'devices/3270/display': ['display', 'extended', 'panels'],
  'devices/3270/printer': ['printer'],
  'devices/3250': ['graphics'],
  'devices/4361': ['adapter'],
  'devices/rje/station': ['rje'],
  'net/tn3270': ['telnet'],
};

const CHANGES: [RegExp, string][] = [
  [/ \+ 1\b/, ' + 2'],
  [/ - 1\b/, ''],
  [/= true;/, '= false;'],
  [/= false;/, '= true;'],
  [/^( +)if \(.*?\) (?=this\.|return)/, '$1if (false) '],
  [/^( +)this\.[\w.]+(\(.*\)| = .*);$/, '$1;'],
];

function mutantsIn(folder: string): Planted[] {
  const files = filesUnder(join(PACKAGE_ROOT, 'src', folder), '.ts').filter((file) => !/test|notation/.test(file));
  return files.flatMap((path) => {
    const source = readFileSync(path, 'utf8');
    const file = relative(PACKAGE_ROOT, path).replaceAll('\\', '/');
    // A changed loop may never end, and an edit must have one place.
    const lines = source.split('\n').filter((line) => !/\b(for|while) \(|^ *(\/\/|\/?\*)/.test(line));
    return lines.flatMap((line) =>
      CHANGES.filter(([from]) => from.test(line) && source.split(line.trim()).length === 2).map(([from, to]) => {
        const [good, bad] = [line.trim(), line.replace(from, to).trim()];
        return { name: good, file, good, bad, folders: TESTED_IN[folder], breaks: [] };
      }),
    );
  });
}

const [seed, count] = process.argv.slice(2).map(Number);
for (const [folder, folders] of Object.entries(TESTED_IN)) {
  const { all } = select({ paths: folders.map((each) => `bundled:${each}`) });
  const drawn = fc.sample(fc.noBias(fc.constantFrom(...mutantsIn(folder))), { seed, numRuns: count });
  for (const { name, ...mutant } of new Set(drawn)) {
    const failed = (await gradePlanted([{ name, ...mutant }], all)).filter(({ verdict }) => verdict === 'fail');
    const breaks = [...new Set(failed.flatMap(({ requirements }) => requirements))].sort();
    if (breaks.length > 0) process.stdout.write(stringify([{ ...mutant, breaks }], { lineWidth: 0 }));
  }
}
