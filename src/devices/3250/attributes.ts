import { ATTRIBUTE_FIELDS } from '../../generated/3250/attribute-fields.js';
import { byName } from '../shared/tables.js';

// The attribute register is kept as GSAR stores it: 0000 1aaa 1bbb 1ccc, for blink, line type and intensity.

export type AttributeField = (typeof ATTRIBUTE_FIELDS)[number];
export const ATTRIBUTE = byName(ATTRIBUTE_FIELDS);

/** The word that loads one subfield. */
export function attributeWord({ valid, shift }: AttributeField, value: number): number {
  return valid | (value << shift);
}

export function attributeIn(word: number, { mask, shift }: AttributeField): number {
  return (word & mask) >> shift;
}

export const DEFAULT_ATTRIBUTES = ATTRIBUTE_FIELDS.reduce((word, each) => word | attributeWord(each, each.default), 0);

/** GA33-3037 p. 3-21: a subfield changes only if its validity bit is 1. */
export function loadAttributes(register: number, word: number): number {
  for (const { valid, mask } of ATTRIBUTE_FIELDS) if (word & valid) register = (register & ~mask) | (word & mask);
  return register;
}
