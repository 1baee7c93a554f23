// Module hooks for the user's step files. Steps register with the Cucumber that they import, so they must get ours,
// whatever is installed beside them; and they must load as ES modules, whatever their package.json says.
import { readFileSync } from 'node:fs';
import type { InitializeHook, ResolveHook } from 'node:module';

let library: string;

export const initialize: InitializeHook<string> = (url) => {
  library = url;
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier === 'greenbar') return next(library, context);
  if (specifier === '@cucumber/cucumber') return next(specifier, { ...context, parentURL: library });
  const resolved = await next(specifier, context);
  return isModule(new URL(resolved.url)) ? { ...resolved, format: 'module' } : resolved;
};

/** A TypeScript file, or a JavaScript file of the user's that has an import or export statement. */
function isModule(url: URL): boolean {
  const { protocol, pathname } = url;
  if (pathname.endsWith('.ts')) return true;
  const users = protocol === 'file:' && pathname.endsWith('.js') && !pathname.includes('/node_modules/');
  return users && /^[ \t]*(import|export)[\s{*'"]/m.test(readFileSync(url, 'utf8'));
}
