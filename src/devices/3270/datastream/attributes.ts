import { ATTRIBUTE_FLAGS } from '../../../generated/3270/attribute-flags.js';
import { ATTRIBUTE_TYPES } from '../../../generated/3270/attribute-types.js';
import { toHex } from '../../shared/hex.js';
import { byName, codesIn } from '../../shared/tables.js';
import { operationCheck, type Rejection } from './rejection.js';

export type AttributeType = (typeof ATTRIBUTE_TYPES)[number];
export const ATTRIBUTE_TYPE = byName(ATTRIBUTE_TYPES);
/** The bits of the validation and outlining attributes. */
export const ATTRIBUTE_FLAG = byName(ATTRIBUTE_FLAGS);

/** The value that leaves a character to its field, and a field to the device. */
export const DEFAULT_VALUE = 0;

/** SFE and MF set the attributes of a field; SA sets those of characters. */
export type Scope = 'field' | 'character';

export function valuesOf(type: AttributeType, scope: Scope): number[] {
  return codesIn([...type.values, ...(scope === 'character' && 'characterValues' in type ? type.characterValues : [])]);
}

const validIn = (scope: Scope): Map<number, Set<number>> =>
  new Map(ATTRIBUTE_TYPES.filter((type) => type[scope]).map((type) => [type.code, new Set(valuesOf(type, scope))]));
const VALID = { field: validIn('field'), character: validIn('character') };

/** GC27-6999 "Attribute Types and Values": any other type or value is rejected. */
export function checkAttribute(scope: Scope, type: number, value: number): Rejection | undefined {
  if (VALID[scope].get(type)?.has(value)) return undefined;
  return operationCheck(`type ${toHex([type])} with value ${toHex([value])} is not a ${scope} attribute`);
}
