import { MODEL, sizesOf } from '../../devices/3270/datastream/models.js';
import { DEFAULT_CODE_PAGE } from '../../devices/shared/code-page.js';
import type { DisplaySetup } from '../families/display.js';

/** What `{name}` stands for in a config's text. A script has each as a variable. */
export type Values = Record<string, string | number>;

/** The same throughout a run. */
export const RUN_NAMES = ['host', 'port', 'folder', 'serverPort'];
export const SETUP_NAMES = Object.keys(valuesOf({ kind: 'display', model: '3278-2', numericLock: true }));

const PLACEHOLDER = /\{(\w+)\}/g;

export function valuesOf({ model, numericLock, codePage = DEFAULT_CODE_PAGE, oversize }: DisplaySetup): Values {
  const [type, number] = model.split('-');
  return {
    model,
    type,
    number,
    ...sizesOf(MODEL[model], oversize).alternate,
    oversize: oversize ? `${oversize.columns}x${oversize.rows}` : '',
    codePage,
    numericLock: numericLock ? 'on' : 'off',
  };
}

export function placeholdersIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, name]) => name);
}

export function fill(text: string, values: Values): string {
  return text.replace(PLACEHOLDER, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}

/** An expression that gives what `script` gives, with `values` in scope. */
export function withValues(script: string, values: Values): string {
  return `(async ({ ${Object.keys(values).join(', ')} }) => (${script}\n))(${JSON.stringify(values)})`;
}
