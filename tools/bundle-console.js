// The last part of the build: the console's script, from the same compiled modules that the harness runs.
import { build } from 'esbuild';
import { resolve } from 'node:path';

const CONSOLE = resolve('dist/src/apps/console');
const SHIMS = resolve(CONSOLE, 'page/node-shims.js');

await build({
  entryPoints: [resolve(CONSOLE, 'page/main.js')],
  outfile: resolve(CONSOLE, 'page.bundle.js'),
  alias: { 'node:events': SHIMS },
  inject: [SHIMS],
  bundle: true,
  format: 'esm',
  logLevel: 'error',
});
