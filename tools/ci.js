// Every check, on a tree that is built. The trial installation takes the processor time that the tests leave idle.
import { exec, spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants, setPriority } from 'node:os';

const tests = once(spawn('npm test', { shell: true, stdio: 'inherit' }), 'exit');

// What is started from here on has this priority too.
setPriority(constants.priority.PRIORITY_LOW);
/** @type {Promise<{ failed: boolean, output: string }>} */
const trial = new Promise((resolve) => {
  exec('npx --no tsx tools/install-trial/main.ts', { maxBuffer: Infinity }, (error, stdout, stderr) =>
    resolve({ failed: !!error, output: stdout + stderr }),
  );
});

const [status] = await tests;
const { failed, output } = await trial;
console.log(output);
process.exitCode = status === 0 && !failed ? 0 : 1;
