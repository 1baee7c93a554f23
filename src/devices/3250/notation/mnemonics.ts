import { ATTRIBUTE_FIELDS } from '../../../generated/3250/attribute-fields.js';
import { CHARACTER_SIZES } from '../../../generated/3250/character-sizes.js';
import { CONTROL_CODES } from '../../../generated/3250/control-codes.js';
import { encodeBits, fixed, integer, named } from '../../shared/notation/arguments.js';
import { NotationError, type Mnemonic } from '../../shared/notation/notation.js';
import { attributeWord } from '../attributes.js';
import { bytesOf, EDGE, ORDERS, QUANTITY, SET_MODE, type Order } from '../codes.js';
import { ABSOLUTE_BLANK, coordinateWord, INCREMENTAL_BLANK, incrementWord } from '../data-fields.js';

/** Gives the word that an operand stands for: a number in hex, or a label. */
export type Resolver = (operand: string) => number;

export const HEX_WORD = /^[0-9a-f]{4}$/i;

/** The words that GLAR takes. */
export const ATTRIBUTE_VALUES = ATTRIBUTE_FIELDS.flatMap((field) =>
  field.values.map((name, value) => ({ name, mask: field.valid | field.mask, value: attributeWord(field, value) })),
);

export const CONTROLS = CONTROL_CODES.flatMap((row) => ('mnemonic' in row ? [row] : []));

/** The mnemonics of GA33-3037 appendix E, and those for data fields. */
export function mnemonics(resolve: Resolver): [string, Mnemonic][] {
  return [
    ...ORDERS.map((order): [string, Mnemonic] => [order.mnemonic, (args = []) => assembleOrder(order, args, resolve)]),
    ...CONTROLS.map(({ mnemonic, code }) => fixed(mnemonic, code)),
    ['XY', (args = []) => absoluteField(args)],
    ['DXY', (args = []) => incrementalField(args)],
    ['ADDRESS', (args = []) => bytesOf(resolve(args.join(',')))],
  ];
}

/** Operands that are left out of the brackets can follow as data. */
function assembleOrder(order: Order, args: string[], resolve: Resolver): number[] {
  const { mnemonic, code, words } = order;
  if (order.size) return [SET_MODE, characterOrder(mnemonic, args).code];
  if (order.level) return [SET_MODE, intensityOrder(args).code];
  if (mnemonic === 'GLAR' && args.length > 0 && !HEX_WORD.test(args.join(','))) {
    return [SET_MODE, code, ...bytesOf(encodeBits(args, 'attribute', ATTRIBUTE_VALUES))];
  }
  if (args.length >= words)
    throw new NotationError(`${mnemonic} takes ${['no operand', 'one operand', 'two operands'][words - 1]}.`);
  return [SET_MODE, code, ...bytesOf(...args.map(resolve))];
}

/** As in the manual, a word can be cut to its initial: GECP(L,R). The size is basic unless given. */
function characterOrder(mnemonic: string, args: string[]): Order {
  const forms = [...CHARACTER_SIZES, { name: 'rotated' }];
  const words = args.map(
    (arg) => (forms.find(({ name }) => name[0] === arg.toLowerCase()) ?? named(arg, 'size', forms)).name,
  );
  const [size = 'basic', ...others] = words.filter((word) => word !== 'rotated');
  if (others.length > 0) throw new NotationError(`${mnemonic} takes one size.`);
  const rotated = words.includes('rotated');
  return ORDERS.find((each) => each.mnemonic === mnemonic && each.size === size && !!each.rotated === rotated) as Order;
}

function intensityOrder(args: string[]): Order {
  const levels = ORDERS.flatMap((order) => (order.level ? [{ ...order, name: order.level }] : []));
  return named(args.join(','), 'level', levels);
}

function readField(args: string[], what: string, least: number, most: number): [number, number, boolean] {
  const [x = '', y = '', ...rest] = args;
  const blank =
    rest.length > 0 && named(rest.join(','), 'beam', [{ name: 'blank' }, { name: 'unbl' }]).name === 'blank';
  return [integer(x, `X ${what}`, least, most), integer(y, `Y ${what}`, least, most), blank];
}

function absoluteField(args: string[]): number[] {
  const [x, y, blank] = readField(args, 'coordinate', 0, EDGE);
  return bytesOf(coordinateWord(x) | (blank ? ABSOLUTE_BLANK : 0), coordinateWord(y));
}

function incrementalField(args: string[]): number[] {
  const limit = QUANTITY['increment-limit'];
  const [x, y, blank] = readField(args, 'increment', -limit, limit - 1);
  return bytesOf(incrementWord(x, y) | (blank ? INCREMENTAL_BLANK : 0));
}
