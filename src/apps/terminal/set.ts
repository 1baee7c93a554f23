import { InputError } from '../../base/input-error.js';
import { taking, type Action } from './action.js';
import { fail } from './fail.js';
import type { Script } from './script.js';
import { SETTING_NAMES, valueOf, withResource, type Settings } from './settings.js';

/** Keys change insert mode too, so the display knows it best. */
function settingsOf({ settings, display }: Script): Settings {
  return { ...settings, insertMode: display.keyboard.insertMode };
}

function named(settings: Settings, word: string, action: string): string | boolean {
  return valueOf(settings, word) ?? fail(`${action}(): Unknown toggle name '${word}'`);
}

/** `Set()` lists the settings, `Set(NAME)` shows one, and `Set(NAME,VALUE,…)` changes them all or none. */
export const set: Action = (script, args, action) => {
  let settings = settingsOf(script);
  if (args.length === 0) return SETTING_NAMES.map((name) => `${name}: ${settings[name]}`.trimEnd());
  if (args.length === 1) return [String(named(settings, args[0], action))];
  if (args.length % 2) fail(`${action}(): '${args.at(-1)}' requires a value`);
  try {
    for (let at = 0; at < args.length; at += 2) {
      settings = withResource(settings, args[at], args[at + 1]) ?? fail(`Unknown toggle name '${args[at]}'`);
    }
    script.change(settings);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${action}(): ${error.message}`) : error;
  }
  return undefined;
};

/** As Set(), but a name alone turns a setting the other way. */
export const toggle = taking([0, 1, 2], (script, args, action) => {
  if (args.length !== 1) return set(script, args, action);
  const value = named(settingsOf(script), args[0], action);
  if (typeof value !== 'boolean') fail(`${action}(): '${args[0]}' requires a value`);
  return set(script, [args[0], String(!value)], action);
});
