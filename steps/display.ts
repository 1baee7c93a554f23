import { Given } from '@cucumber/cucumber';
import { InputError } from '../src/base/input-error.js';
import { findModel, MODEL, oversizeProblem, sizesOf } from '../src/devices/3270/datastream/models.js';
import { BASIC_RULES, EXTENDED_RULES } from '../src/devices/3270/datastream/rules.js';
import { Dialect3270 } from '../src/devices/3270/notation/dialect.js';
import { CODE_PAGE_NAMES, codePage, findCodePage } from '../src/devices/shared/code-page.js';
import type { World } from '../src/harness/runner/world.js';
import type { DisplaySetup } from '../src/targets/families/display.js';
import { isPeriod } from './support/period.js';
import { oneOf, onOrOff, readSettings, type SettingReaders } from './support/settings.js';
import { needStation, STATION_SETTINGS } from './support/station-settings.js';

export const DISPLAY_SETTINGS: SettingReaders<DisplaySetup> = {
  'numeric lock': (value) => ({ numericLock: onOrOff(value) }),
  'code page': (value) => ({
    codePage: findCodePage(value) ?? refuse(`There is no code page ${value}. Use ${CODE_PAGE_NAMES.join(', ')}.`),
  }),
  'unknown data': (value) => ({ forgiving: oneOf(value, 'way with unknown data', { 'passed over': true }) }),
  oversize: (value) => {
    const [, columns, rows] =
      /^(\d+) ?x ?(\d+)$/i.exec(value) ?? refuse(`An oversize is COLUMNSxROWS, such as 160x62, not "${value}".`);
    return { oversize: { rows: Number(rows), columns: Number(columns) } };
  },
};

function refuse(message: string): never {
  throw new InputError(message);
}

/** The setup and notation of a display. Skips the scenario if the target lacks what they need. */
export function displayFor(
  world: World,
  type: number,
  number: number,
  changes: Partial<DisplaySetup>,
): [DisplaySetup, Dialect3270] {
  const model =
    findModel(`${type}-${number}`) ??
    refuse(`There is no ${type} model ${number}. The displays are ${Object.keys(MODEL).join(', ')}.`);
  const page = codePage(changes.codePage);
  const problem = changes.oversize && oversizeProblem(model, changes.oversize);
  if (problem) refuse(problem);
  if (model.needs) world.need(model.needs);
  if (changes.oversize) world.need('oversize');
  if (page !== codePage()) world.need(page.katakana ? 'katakana' : 'code-pages');
  const dialect = new Dialect3270(sizesOf(model, changes.oversize), page, model.traits ? EXTENDED_RULES : BASIC_RULES);
  return [{ kind: 'display', model: model.name, numericLock: true, period: isPeriod(world), ...changes }, dialect];
}

/**
 * Switches on a 3277 model 1-2, 3278 model 1-5 or 3279 model 2-5, in place of any earlier device.
 * @example Given a 3278 model 2 display
 */
Given('a {int} model {int} display', function (this: World, type: number, number: number) {
  return this.open(...displayFor(this, type, number, {}));
});

/**
 * The same, with a table of settings. Two more are `keyboard` and `alarm`. With `unknown data` set to `passed over`, a
 * target that can be either strict or forgiving is forgiving.
 * @example Given a 3278 model 2 display with:
 *   | numeric lock | off    |
 *   | code page    | 273    |
 *   | oversize     | 160x62 |
 */
Given('a {int} model {int} display with:', function (this: World, type: number, number: number, table: unknown) {
  const changes = readSettings<DisplaySetup>(table, { ...DISPLAY_SETTINGS, ...STATION_SETTINGS });
  return this.open(...displayFor(this, type, number, needStation(this, changes)));
});
