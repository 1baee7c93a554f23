import { ATTRIBUTE_BITS } from '../../../generated/3270/attribute-bits.js';
import { ATTRIBUTE_TYPES } from '../../../generated/3270/attribute-types.js';
import { COLOURS } from '../../../generated/3270/colours.js';
import { HIGHLIGHTS } from '../../../generated/3270/highlights.js';
import { SYMBOL_STORES } from '../../../generated/3270/symbol-stores.js';
import { codeNamed, decodeBits, encodeBits, nameOfCode } from '../../shared/notation/arguments.js';
import { NotationError } from '../../shared/notation/notation.js';
import { byName, type Coded } from '../../shared/tables.js';
import { sixBitCode } from '../datastream/address.js';
import { ATTRIBUTE_TYPE, DEFAULT_VALUE } from '../datastream/attributes.js';
import { ATTRIBUTE } from '../datastream/codes.js';

// The arguments of SFE, MF and SA: `TYPE=VALUE`, each by name or in hex, and the words of SF for the field attribute.

const MOST_PAIRS = 0xff;
const { apl } = byName(SYMBOL_STORES);
const VALUE_NAMES = new Map<number, readonly Coded[]>([
  [ATTRIBUTE_TYPE.colour.code, COLOURS],
  [ATTRIBUTE_TYPE.background.code, COLOURS],
  [ATTRIBUTE_TYPE.highlight.code, HIGHLIGHTS],
  [ATTRIBUTE_TYPE.symbols.code, [{ name: apl.name, code: apl.id }]],
]);

const valueNames = (type: number): Coded[] => [
  { name: 'default', code: DEFAULT_VALUE },
  ...(VALUE_NAMES.get(type) ?? []),
];

function pairOf(argument: string): number[] {
  const [, name, value] = /^([^=]*)=(.*)$/.exec(argument) ?? [];
  if (name === undefined) throw new NotationError(`An attribute is TYPE=VALUE, such as colour=red, not "${argument}".`);
  const type = codeNamed(name.replace(/^color$/i, 'colour'), 'attribute type', ATTRIBUTE_TYPES);
  return [type, codeNamed(value, `${name} value`, valueNames(type))];
}

/** The operands of SFE and MF. The field attribute stands where its first word does. */
export function countedPairs(args: string[] = []): number[] {
  const isWord = (argument: string): boolean => !argument.includes('=');
  const attribute = sixBitCode(encodeBits(args.filter(isWord), 'attribute', ATTRIBUTE_BITS));
  const pairs = args.flatMap((argument, index) => {
    if (!isWord(argument)) return [pairOf(argument)];
    return index === args.findIndex(isWord) ? [[ATTRIBUTE_TYPE.field.code, attribute]] : [];
  });
  if (pairs.length > MOST_PAIRS) throw new NotationError(`An order has at most ${MOST_PAIRS} attributes.`);
  return [pairs.length, ...pairs.flat()];
}

/** The operands of SA. */
export function onePair(args: string[] = []): number[] {
  if (args.length !== 1) throw new NotationError('SA takes one attribute, such as colour=red, or reset.');
  const { name, code } = ATTRIBUTE_TYPE.reset;
  return args[0].toLowerCase() === name ? [code, DEFAULT_VALUE] : pairOf(args[0]);
}

export function printPairs(pairs: Uint8Array): string {
  const words: string[] = [];
  for (let at = 0; at < pairs.length; at += 2) words.push(printPair(pairs[at], pairs[at + 1]));
  return words.join();
}

function printPair(type: number, value: number): string {
  if (type === ATTRIBUTE_TYPE.reset.code && value === DEFAULT_VALUE) return ATTRIBUTE_TYPE.reset.name;
  if (type === ATTRIBUTE_TYPE.field.code && value === sixBitCode(value)) {
    return decodeBits(value, ATTRIBUTE_BITS).join() || ATTRIBUTE.unprotected.name;
  }
  return `${nameOfCode(type, ATTRIBUTE_TYPES)}=${nameOfCode(value, valueNames(type))}`;
}
