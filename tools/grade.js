// The last part of `npm test`: the suite on the reference emulator, then on each real emulator that is installed.
import { execFile, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { CHROMIUM_ADVICE, findChromium } from '../dist/src/base/chromium.js';

/** By the name of a program, its Debian package and its baseline: the targets that drive it. */
const PEERS = { s3270: ['s3270'], pr3287: ['pr3287', 'pr3287-tn3270'] };
/** The library that examples/adapter/nmap-tn3270.lua loads. */
const NMAP_LIBRARY = '/usr/share/nmap/nselib/tn3270.lua';
const AT_ONCE = 2;

/** @type {(advice: string) => void} */
function missing(advice) {
  console.log(`\n${advice}`);
  if (process.env.CI === 'true') process.exitCode = 1;
}

/** @type {(args: string[]) => Promise<void>} */
function grade(args) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      ['bin/greenbar.js', 'run', '--strict', ...args],
      { maxBuffer: Infinity },
      (error, stdout, stderr) => {
        console.log(`\ngreenbar run --strict ${args.join(' ')}\n${stdout}${stderr}`.trimEnd());
        if (error) process.exitCode = 1;
        resolve();
      },
    );
  });
}

const runs = [
  ['--target', 'builtin'],
  // The same emulator as a user runs it: in a process of its own, over TN3270.
  ['--target', 's3270:node bin/greenbar.js terminal', '--out', 'reports/terminal'],
];
if (findChromium()) runs.unshift(['features/display', '--target', 'browser:examples/browser/console.yaml']);
else missing(`The console was not graded. ${CHROMIUM_ADVICE}`);
for (const [peer, targets] of Object.entries(PEERS)) {
  if (spawnSync(peer, ['-v']).error) missing(`${peer} was not graded. Install it with: sudo apt-get install ${peer}`);
  else runs.push(...targets.map((target) => ['--target', target, '--baseline', `reports/baselines/${peer}.yaml`]));
}
if (spawnSync('lua5.3', ['-v']).error || !existsSync(NMAP_LIBRARY)) {
  missing("Nmap's TN3270 library was not graded. Install it with: sudo apt-get install lua5.3 nmap-common");
} else {
  const target = 'exec:lua5.3 examples/adapter/nmap-tn3270.lua';
  runs.push(['--target', target, '--baseline', 'reports/baselines/nmap.yaml', '--out', 'reports/nmap']);
}

await Promise.all(
  Array.from({ length: AT_ONCE }, async () => {
    for (let args; (args = runs.shift());) await grade(args);
  }),
);
