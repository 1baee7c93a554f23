import { CONTROL_UNITS } from '../../generated/3250/control-units.js';
import type { CharacterSetName } from './character-set.js';

type Model = (typeof CONTROL_UNITS)[number];

/** 3251s and their 3255s, which are all fitted alike. */
export interface Configuration {
  model: Model['model'];
  /** Up to 16 in a system. One 3255 takes 2, or 3 if it is a model 2. */
  stations: number;
  /** The most that the model takes, unless given. */
  stationsPer3255?: number;
  /** Two stations of a model 2 use one buffer, and not one each. */
  sharedBuffer: boolean;
  characterSet: CharacterSetName;
  alphanumericKeyboard: boolean;
  functionKeyboard: boolean;
  /** Single element intensification. Model 2 only. */
  intensification: boolean;
  /** The 87-key keyboard, and with it the engineering symbols. Model 2 only. */
  numericKeypad?: boolean;
}

export function modelOf({ model }: Configuration): Model {
  return CONTROL_UNITS.find((row) => row.model === model) as Model;
}

export function stationsPer3255(configuration: Configuration): number {
  return configuration.stationsPer3255 ?? modelOf(configuration).stations;
}

export function hasFeature(configuration: Configuration, feature: Model['features'][number]): boolean {
  return (modelOf(configuration).features as readonly string[]).includes(feature);
}
