import { InputError } from '../../src/base/input-error.js';
import type { StationOptions } from '../../src/devices/3270/station/display-station.js';
import type { Layout } from '../../src/devices/3270/station/shifts.js';
import type { CodePageName } from '../../src/devices/shared/code-page.js';
import { byName } from '../../src/devices/shared/tables.js';
import { KEYBOARDS } from '../../src/generated/station/keyboards.js';
import type { World } from '../../src/harness/runner/world.js';
import { oneOf, onOrOff, type SettingReaders } from './settings.js';

const LAYOUT: Record<Layout['name'], Layout> = byName(KEYBOARDS);
const BY_LABEL = Object.fromEntries(KEYBOARDS.map(({ label, name }) => [label, name]));

export const STATION_SETTINGS: SettingReaders<StationOptions> = {
  keyboard: (value) => ({ keyboard: oneOf(value, 'keyboard', BY_LABEL) }),
  alarm: (value) => ({ alarm: onOrOff(value) }),
};

/** Adds the keyboard's code page to the settings. Skips the scenario if the target lacks what they need. */
export function needStation<Settings extends StationOptions & { codePage?: CodePageName }>(
  world: World,
  settings: Settings,
): Settings {
  const { label, needs, codePage } = LAYOUT[settings.keyboard ?? 'typewriter'];
  if (codePage && (settings.codePage ?? codePage) !== codePage)
    throw new InputError(`A ${label} keyboard goes with code page ${codePage}, not ${settings.codePage}.`);
  if (needs) world.need(needs);
  if (settings.alarm === false) world.need('optional-alarm');
  return codePage ? { ...settings, codePage } : settings;
}
