import { findModel, MODEL, oversizeProblem } from '../../devices/3270/datastream/models.js';
import { TODAYS_TERMINAL, type DisplayOptions } from '../../devices/3270/display/display.js';
import { CODE_PAGE_NAMES, findCodePage } from '../../devices/shared/code-page.js';
import { fail } from './fail.js';
import { FIXED, HARMLESS } from './other-resources.js';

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
  extendedDataStream: true,
  ftAllocation: '',
  ftAvblock: '',
  ftBlksize: '',
  ftBufferSize: '',
  ftCr: '',
  ftDirection: '',
  ftExist: '',
  ftHost: '',
  ftHostFile: '',
  ftLocalFile: '',
  ftLrecl: '',
  ftMode: '',
  ftPrimarySpace: '',
  ftRecfm: '',
  ftRemap: '',
  ftSecondarySpace: '',
  hostname: '',
  insertMode: false,
  keyFile: '',
  loginMacro: '',
  minVersion: '',
  model: '3279-4-E',
  monoCase: false,
  nopSeconds: '0',
  numericLock: false,
  oerrLock: true,
  oversize: '',
  port: '23',
  screenTrace: false,
  screenTraceFile: '',
  scriptPort: '',
  scriptPortOnce: false,
  startTls: true,
  termName: '',
  trace: false,
  traceDir: '',
  traceFile: '',
  traceFileSize: '',
  unlockDelay: false,
  unlockDelayMs: '350',
  verifyHostCert: true,
  // Scripts set these out of habit. They are remembered, and change nothing.
  lineWrap: false,
  showTiming: false,
};

export type Settings = typeof DEFAULTS;
export type SettingName = keyof Settings;

export const SETTING_NAMES = (Object.keys(DEFAULTS) as SettingName[]).sort();

const OLDER_NAMES: Record<string, SettingName> = { charset: 'codePage', extended: 'extendedDataStream' };

function among<Name extends string>(names: Name[], word: string): Name | undefined {
  return names.find((name) => name.toLowerCase() === word.toLowerCase());
}

export function findSetting(word: string): SettingName | undefined {
  const older = among(Object.keys(OLDER_NAMES), word);
  return older ? OLDER_NAMES[older] : among(SETTING_NAMES, word);
}

/** The value of a setting, or of a resource that is fixed. */
export function valueOf(settings: Settings, word: string): string | boolean | undefined {
  const [name, fixed] = [findSetting(word), among(Object.keys(FIXED), word)];
  return name ? settings[name] : fixed && FIXED[fixed];
}

/** `settings` with one changed. Undefined if `word` names neither a setting nor another resource of s3270's. */
export function withResource(settings: Settings, word: string, text: string): Settings | undefined {
  const [name, fixed] = [findSetting(word), among(Object.keys(FIXED), word)];
  if (name && typeof DEFAULTS[name] === 'boolean') return { ...settings, [name]: truthOf(name, text) };
  if (name) return { ...settings, [name]: name === 'model' ? modelName(text) : text };
  if (!fixed) return among(HARMLESS, word) ? settings : undefined;
  const only = FIXED[fixed];
  const same = typeof only === 'boolean' ? truthOf(fixed, text) === only : [only, ''].includes(text.toLowerCase());
  // The value is left out, as it may hold a password.
  return same ? settings : fail(`${fixed} is not supported${only === '' ? '' : `: it is always ${only}`}.`);
}

function truthOf(name: string, text: string): boolean {
  const on = /^(true|set|on|1)$/i.test(text);
  if (!on && !/^(false|clear|off|0)$/i.test(text)) fail(`${name} value must be true or false`);
  return on;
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
  for (const name of ['nopSeconds', 'unlockDelayMs'] as const) {
    if (!/^\d*$/.test(settings[name])) fail(`${name} must be a whole number, not "${settings[name]}".`);
  }
  const options = { ...TODAYS_TERMINAL, model: model.name, codePage, numericLock: settings.numericLock };
  if (!settings.oversize) return options;
  const [, columns, rows] =
    /^(\d+)x(\d+)$/i.exec(settings.oversize) ??
    fail(`An oversize is COLUMNSxROWS, such as 160x62, not "${settings.oversize}".`);
  const oversize = { rows: Number(rows), columns: Number(columns) };
  const problem = oversizeProblem(model, oversize);
  return problem ? fail(problem) : { ...options, oversize };
}
