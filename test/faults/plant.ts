// Plants each fault in turn, and prints what the scenarios make of it. Cucumber must import the source, so it runs under tsx.
import type { Plugin } from 'esbuild';
import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../../src/base/package.js';
import { select } from '../../src/harness/suite/select.js';
import { compileEmulator, firstFailure } from '../../tools/mutation/altered-emulator.js';
import { FAULTS, type Fault } from './faults.js';

function plant({ file, good, bad }: Fault): Plugin {
  const path = join(PACKAGE_ROOT, 'src', file);
  const source = readFileSync(path, 'utf8');
  assert(source.includes(good), `${file} no longer has ${good}; plant the fault anew`);
  const contents = source.replaceAll(good, () => bad);
  return {
    name: 'fault',
    setup: (build) =>
      build.onLoad({ filter: /\.ts$/ }, (file) => (file.path === path ? { contents, loader: 'ts' } : undefined)),
  };
}

const { all } = select({ paths: [...new Set(FAULTS.map(({ caughtIn }) => `bundled:${caughtIn.split('/')[0]}`))] });
const sound = (await compileEmulator())();
const findings: Record<string, unknown> = {};
for (const fault of FAULTS) {
  const faulty = (await compileEmulator([plant(fault)]))();
  const failed = await firstFailure(
    faulty,
    all.filter(({ id }) => ['/', '#'].some((end) => id.startsWith(fault.caughtIn + end))),
  );
  findings[fault.name] = failed && {
    verdict: failed.outcome.verdict,
    passesWithoutIt: !(await firstFailure(sound, [failed.scenario])),
  };
}
console.log(JSON.stringify(findings));
