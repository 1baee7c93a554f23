// `npm run check`, for the edit loop: the linters, the unit tests and the suite on the reference emulator, side by side.
import { exec } from 'node:child_process';

const CHECKS = [
  'npm run --silent lint',
  'npx --no vitest run --maxWorkers=1 src steps tools',
  'node bin/greenbar.js run --strict',
];

/** @type {(command: string) => Promise<void>} */
const check = (command) =>
  new Promise((resolve) => {
    exec(command, { maxBuffer: Infinity }, (error, stdout, stderr) => {
      console.log(error ? `FAILED ${command}\n${stdout}${stderr}` : `passed ${command}`);
      if (error) process.exitCode = 1;
      resolve();
    });
  });

await Promise.all(CHECKS.map(check));
