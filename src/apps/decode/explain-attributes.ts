import { ATTRIBUTE_TYPE } from '../../devices/3270/datastream/attributes.js';
import { PARAMETER } from '../../devices/3270/datastream/codes.js';
import { printPairs } from '../../devices/3270/notation/attribute-notation.js';
import { toHex } from '../../devices/shared/hex.js';
import { has } from '../../devices/shared/tables.js';
import { ATTRIBUTE_FLAGS } from '../../generated/3270/attribute-flags.js';
import { TRANSPARENCIES } from '../../generated/3270/transparencies.js';

/** The bits of a validation or outlining attribute. */
export function flagWords(type: 'validation' | 'outlining', value: number): string {
  const set = ATTRIBUTE_FLAGS.filter((flag) => flag.type === type && has(value, flag));
  const reserved = set.reduce((rest, flag) => rest - flag.value, value);
  const words = set.map(({ name }) => name.replace('-', ' '));
  return [...words, ...(reserved ? [`reserved bits ${toHex([reserved])}`] : [])].join(' and ') || 'none';
}

/** One pair of SFE, MF or SA, other than the field attribute. */
export function extendedWords(pair: Uint8Array): string {
  const [type, value] = pair;
  const flagged = [ATTRIBUTE_TYPE.validation, ATTRIBUTE_TYPE.outlining].find(({ code }) => code === type);
  if (flagged) return `${flagged.name}: ${flagWords(flagged.name, value)}`;
  const transparency = type === ATTRIBUTE_TYPE.transparency.code && TRANSPARENCIES.find(({ code }) => code === value);
  if (transparency) return transparency.label;
  if (has(type, PARAMETER['input-control']))
    return `x3270's input control ${toHex([value])}, which is not in the manual`;
  return printPairs(pair).replace('=', ' ');
}
