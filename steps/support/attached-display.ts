import { MODEL, type ModelName } from '../../src/devices/3270/datastream/models.js';
import type { DisplayFeatures, PortEntry } from '../../src/devices/4361/configuration.js';
import type { World } from '../../src/harness/runner/world.js';
import { DISPLAY_SETTINGS } from '../display.js';
import { SCREEN } from './4361.js';
import { oneOf, onOrOff, readSettings } from './settings.js';
import { needStation, STATION_SETTINGS } from './station-settings.js';

/** By number, the models of a type that start at the one size which the adapter knows. */
function modelsOf(type: string): Record<string, ModelName> {
  const fitting = Object.values(MODEL).filter(
    ({ name, default: { rows } }) => name.startsWith(`${type}-`) && rows === SCREEN.default.rows,
  );
  return Object.fromEntries(fitting.map(({ name }) => [name.slice(type.length + 1), name]));
}

/** Reads the settings of a display on the adapter, and puts its model in `entry`. */
export function readAttachedDisplay(world: World, table: unknown, entry: PortEntry): DisplayFeatures {
  const { oversize, ...displaySettings } = DISPLAY_SETTINGS;
  const { model, ...features } = readSettings<DisplayFeatures & Pick<PortEntry, 'model'>>(table, {
    ...displaySettings,
    ...STATION_SETTINGS,
    model: (value) => ({ model: oneOf(value, 'model', modelsOf(entry.type)) }),
    'manual convergence': (value) => ({ manualConvergence: onOrOff(value) }),
  });
  if (model) {
    world.need('adapter-models');
    entry.model = model;
  }
  if (features.manualConvergence === false) world.need('convergence');
  return needStation(world, features);
}
