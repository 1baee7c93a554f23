import { findModel, MODEL, oversizeProblem } from '../../../devices/3270/datastream/models.js';
import type { DisplayOptions } from '../../../devices/3270/display/display.js';
import { findCodePage } from '../../../devices/shared/code-page.js';

const FIRST_MODEL = MODEL['3279-2'];

/** What the fragment of the page's address asks for, such as `#model=3278-4&code-page=273`. */
export interface Request {
  options: DisplayOptions;
  connect: boolean;
  /** What could not be had. */
  problem?: string;
}

export function readFragment(fragment: string): Request {
  const given = new URLSearchParams(fragment.slice(1));
  const problems: string[] = [];
  const read = <T>(name: string, find: (text: string) => T | undefined): T | undefined => {
    const text = given.get(name);
    const value = text ? find(text) : undefined;
    if (text && value === undefined) problems.push(`The address cannot have ${name}=${text}.`);
    return value;
  };
  const flag = (text: string): boolean | undefined => (/^(on|off)$/.test(text) ? text === 'on' : undefined);
  const model = read('model', findModel) ?? FIRST_MODEL;
  const oversize = read('oversize', (text) => {
    const [, columns, rows] = (/^(\d+)x(\d+)$/.exec(text) ?? []).map(Number);
    return rows && !oversizeProblem(model, { rows, columns }) ? { rows, columns } : undefined;
  });
  return {
    options: {
      model: model.name,
      codePage: read('code-page', findCodePage),
      numericLock: read('numeric-lock', flag),
      oversize,
    },
    connect: read('connect', flag) ?? true,
    problem: problems.join(' '),
  };
}

/** `fragment` with one setting changed. An oversize belongs to its model. */
export function withSetting(fragment: string, name: string, value: string): string {
  const given = new URLSearchParams(fragment === '#3250' ? '' : fragment.slice(1));
  given.set(name, value);
  if (name === 'model') given.delete('oversize');
  return `#${given}`;
}
