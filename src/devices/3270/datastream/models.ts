import { MODELS } from '../../../generated/3270/models.js';
import { TRAITS } from '../../../generated/3270/traits.js';
import { byName } from '../../shared/tables.js';
import type { Size } from '../screen-image.js';
import { FOURTEEN_BIT_LIMIT } from './address.js';

export type ModelName = (typeof MODELS)[number]['name'];

/** What a kind of device says of itself in its query replies. */
export type Traits = (typeof TRAITS)[number];
export const TRAITS_OF = byName(TRAITS);

export interface Sizes {
  /** After power-on, Erase/Write and CLEAR. */
  readonly default: Size;
  /** After Erase/Write Alternate. */
  readonly alternate: Size;
}

export interface Model extends Sizes {
  readonly name: ModelName;
  /** Absent on a model without the extended data stream. */
  readonly traits?: Traits['name'];
  readonly colour: boolean;
  /** The capability that a target needs for this model. */
  readonly needs?: string;
}

export const MODEL: Record<ModelName, Model> = byName(MODELS);

export function findModel(name: string): Model | undefined {
  return MODELS.find((model) => model.name === name);
}

/** An oversize screen takes the place of the model's alternate size. */
export function sizesOf(model: Model, oversize?: Size): Sizes {
  return { default: model.default, alternate: oversize ?? model.alternate };
}

/** Why `model` cannot have this oversize screen; undefined if it can. */
export function oversizeProblem({ name, traits, alternate }: Model, { rows, columns }: Size): string | undefined {
  if (!traits) return `A ${name} cannot have an oversize screen.`;
  if (rows < alternate.rows || columns < alternate.columns) {
    return `An oversize ${name} has at least ${alternate.columns} columns and ${alternate.rows} rows.`;
  }
  return rows * columns > FOURTEEN_BIT_LIMIT ? `A screen has at most ${FOURTEEN_BIT_LIMIT} positions.` : undefined;
}
