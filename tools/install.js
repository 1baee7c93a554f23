// Installs the locked dependencies unless they are there already. It runs before any exist, so it imports none.
import { execSync } from 'node:child_process';
import { statSync } from 'node:fs';

/** @type {(file: string) => number} */
const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
}
