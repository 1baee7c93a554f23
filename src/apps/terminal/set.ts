import { InputError } from '../../base/input-error.js';
import { taking, type Action } from './action.js';
import { fail } from './fail.js';
import type { Script } from './script.js';
import { findSetting, SETTING_NAMES, withSetting, type SettingName, type Settings } from './settings.js';

/** Keys change insert mode too, so the display knows it best. */
function settingsOf({ settings, display }: Script): Settings {
  return { ...settings, insertMode: display.keyboard.insertMode };
}

function named(word: string, action: string): SettingName {
  return findSetting(word) ?? fail(`${action}(): Unknown toggle name '${word}'`);
}

/** `Set()` lists the settings, `Set(NAME)` shows one, and `Set(NAME,VALUE,…)` changes them all or none. */
export const set: Action = (script, args, action) => {
  let settings = settingsOf(script);
  if (args.length === 0) return SETTING_NAMES.map((name) => `${name}: ${settings[name]}`.trimEnd());
  if (args.length === 1) return [String(settings[named(args[0], action)])];
  if (args.length % 2) fail(`${action}(): '${args.at(-1)}' requires a value`);
  const names = args.filter((_, index) => index % 2 === 0).map((word) => named(word, action));
  try {
    names.forEach((name, index) => (settings = withSetting(settings, name, args[2 * index + 1])));
    script.change(settings);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${action}(): ${error.message}`) : error;
  }
  return undefined;
};

/** As Set(), but a name alone turns a setting the other way. */
export const toggle = taking([0, 1, 2], (script, args, action) => {
  if (args.length !== 1) return set(script, args, action);
  const value = settingsOf(script)[named(args[0], action)];
  if (typeof value !== 'boolean') fail(`${action}(): '${args[0]}' requires a value`);
  return set(script, [args[0], String(!value)], action);
});
