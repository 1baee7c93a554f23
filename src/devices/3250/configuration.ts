import { CONTROL_UNITS } from '../../generated/3250/control-units.js';
import type { CharacterSetName } from './character-set.js';

type Model = (typeof CONTROL_UNITS)[number];

/** A 3255 and its 3251s, which are all fitted alike. */
export interface Configuration {
  model: Model['model'];
  /** 1 or 2, or 3 on a model 2. */
  stations: number;
  /** Two stations of a model 2 use one buffer, and not one each. */
  sharedBuffer: boolean;
  characterSet: CharacterSetName;
  alphanumericKeyboard: boolean;
  functionKeyboard: boolean;
  /** Single element intensification. Model 2 only. */
  intensification: boolean;
}

export function modelOf({ model }: Configuration): Model {
  return CONTROL_UNITS.find((row) => row.model === model) as Model;
}

export function hasFeature(configuration: Configuration, feature: Model['features'][number]): boolean {
  return (modelOf(configuration).features as readonly string[]).includes(feature);
}
