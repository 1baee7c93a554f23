// Cucumber imports this just before the user's step files, so that they may be TypeScript.
import { register } from 'node:module';
import { register as registerTypeScript } from 'tsx/esm/api';
import { sibling } from '../../../base/package.js';

registerTypeScript();
register(sibling(import.meta.url, 'module-hooks'), { data: sibling(import.meta.url, '../../../index') });
