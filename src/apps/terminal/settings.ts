import { findModel, MODEL, oversizeProblem } from '../../devices/3270/datastream/models.js';
import type { DisplayOptions } from '../../devices/3270/display/display.js';
import { CODE_PAGE_NAMES, findCodePage } from '../../devices/shared/code-page.js';
import { fail } from './fail.js';

/** By s3270's names. Set(), -set, -clear and -xrm all change them. */
export const DEFAULTS = {
  acceptHostname: '',
  aidWait: true,
  alwaysInsert: false,
  blankFill: true,
  caFile: '',
  certFile: '',
  codePage: 'cp037',
  connectTimeout: '',
  contentionResolution: true,
  insertMode: false,
  keyFile: '',
  model: '3279-4-E',
  monoCase: false,
  numericLock: false,
  oerrLock: true,
  oversize: '',
  port: '23',
  startTls: true,
  termName: '',
  verifyHostCert: true,
  // Scripts set these out of habit. They are remembered, and change nothing.
  lineWrap: false,
  screenTrace: false,
  showTiming: false,
  trace: false,
  unlockDelay: false,
  unlockDelayMs: '350',
};

export type Settings = typeof DEFAULTS;
export type SettingName = keyof Settings;

export const SETTING_NAMES = (Object.keys(DEFAULTS) as SettingName[]).sort();

export function findSetting(word: string): SettingName | undefined {
  return SETTING_NAMES.find((name) => name.toLowerCase() === word.toLowerCase());
}

/** `settings` with one changed. */
export function withSetting(settings: Settings, name: SettingName, text: string): Settings {
  if (typeof DEFAULTS[name] === 'string') return { ...settings, [name]: name === 'model' ? modelName(text) : text };
  const on = /^(true|set|on|1)$/i.test(text);
  if (!on && !/^(false|clear|off|0)$/i.test(text)) fail(`${name} value must be true or false`);
  return { ...settings, [name]: on };
}

/** A bare number is a 3279 with the extended data stream. */
function modelName(text: string): string {
  return /^\d$/.test(text) ? `3279-${text}-E` : text.toUpperCase();
}

/** The display that the settings describe. Fails if there is none, or if another setting is bad. */
export function displayOptionsOf(settings: Settings): DisplayOptions {
  const model =
    findModel(settings.model.replace(/-E$/, '')) ??
    fail(`There is no model "${settings.model}". Use ${Object.keys(MODEL).join(', ')}, with or without -E.`);
  const codePage =
    findCodePage(settings.codePage) ??
    fail(`There is no code page "${settings.codePage}". Use ${CODE_PAGE_NAMES.join(', ')}.`);
  if (!(Number(settings.connectTimeout) >= 0)) fail(`"${settings.connectTimeout}" is not a number of seconds.`);
  const options = { model: model.name, codePage, numericLock: settings.numericLock };
  if (!settings.oversize) return options;
  const [, columns, rows] =
    /^(\d+)x(\d+)$/i.exec(settings.oversize) ??
    fail(`An oversize is COLUMNSxROWS, such as 160x62, not "${settings.oversize}".`);
  const oversize = { rows: Number(rows), columns: Number(columns) };
  const problem = oversizeProblem(model, oversize);
  return problem ? fail(problem) : { ...options, oversize };
}
