// Cucumber imports this just before the user's step files, so that they may be TypeScript.
import nodeModule from 'node:module';
import { register as registerTypeScript } from 'tsx/esm/api';
import { sibling } from '../../../base/package.js';
import { initialize, resolveSync } from './module-hooks.js';

/** The types are Node 20's, which lacks it. */
type WithHooks = typeof nodeModule & { registerHooks(hooks: { resolve: typeof resolveSync }): void };

const library = sibling(import.meta.url, '../../../index');

registerTypeScript();
// Node 26 deprecates `register`. Some earlier versions have `registerHooks`, but cannot mix it with the hooks of tsx.
if (parseInt(process.versions.node) >= 26) {
  void initialize(library);
  (nodeModule as WithHooks).registerHooks({ resolve: resolveSync });
} else {
  nodeModule.register(sibling(import.meta.url, 'module-hooks'), { data: library });
}
