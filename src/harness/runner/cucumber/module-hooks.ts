// Module hooks for the user's step files. Steps register with the Cucumber that they import, so they must get ours,
// whatever is installed beside them; and they must load as ES modules, whatever their package.json says.
import { readFileSync } from 'node:fs';
import type { InitializeHook, ResolveFnOutput, ResolveHook, ResolveHookContext } from 'node:module';

let library: string;

export const initialize: InitializeHook<string> = (url) => {
  library = url;
};

/** For `register`, which runs hooks in a thread of their own. */
export const resolve: ResolveHook = async (specifier, context, next) =>
  withFormat(await next(...redirected(specifier, context)));

type Request = [specifier: string, context: ResolveHookContext];

/** For `registerHooks`, which also passes it each `require`. */
export function resolveSync(
  ...[specifier, context, next]: [...Request, (...request: Request) => ResolveFnOutput]
): ResolveFnOutput {
  const imported = [...context.conditions].includes('import');
  return imported ? withFormat(next(...redirected(specifier, context))) : next(specifier, context);
}

function redirected(specifier: string, context: ResolveHookContext): Request {
  if (specifier === 'greenbar') return [library, context];
  return [specifier, specifier === '@cucumber/cucumber' ? { ...context, parentURL: library } : context];
}

function withFormat(resolved: ResolveFnOutput): ResolveFnOutput {
  return isModule(new URL(resolved.url)) ? { ...resolved, format: 'module' } : resolved;
}

/** A TypeScript file, or a JavaScript file of the user's that has an import or export statement. */
function isModule(url: URL): boolean {
  const { protocol, pathname } = url;
  if (pathname.endsWith('.ts')) return true;
  const users = protocol === 'file:' && pathname.endsWith('.js') && !pathname.includes('/node_modules/');
  return users && /^[ \t]*(import|export)[\s{*'"]/m.test(readFileSync(url, 'utf8'));
}
