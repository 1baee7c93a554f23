// Where GA23-0059 lets a display spell a read in several ways, this picks one, so that two records can be compared.
import { sixBitCode } from '../datastream/address.js';
import { ATTRIBUTE_TYPE, DEFAULT_VALUE } from '../datastream/attributes.js';
import { CONTROL, ORDER } from '../datastream/codes.js';
import { partsOf } from './record.js';

/** A byte, and the offset in the record that it comes from. */
export interface Placed {
  code: number;
  at: number;
}

interface Pair {
  type: number;
  value: number;
  /** The offset of the type. */
  at: number;
}

const FIELD = ATTRIBUTE_TYPE.field.code;
const RESET = ATTRIBUTE_TYPE.reset.code;

const sorted = (pairs: Pair[]): Pair[] => pairs.sort((one, other) => one.type - other.type);
const spelt = ({ type, value, at }: Pair): Placed[] => [
  { code: type, at },
  { code: value, at: at + 1 },
];

/**
 * The data of a read from offset `from`, with these freedoms taken out:
 * - the pairs of an SFE come in any order, and a default field attribute may be left out (pp. 3-12 and 4-4);
 * - SA orders come in any order, on either side of an SBA or SFE, since they apply to the next character (p. 4-6);
 * - one SA of type 00 may return every type to its default (p. 4-18).
 *
 * What the manual fixes is kept, so that a repeated pair, a pair with a default value or an SA that changes nothing
 * still shows. A code that is no byte, such as a wildcard, passes through. `nulls` may ask for the attributes of nulls
 * to be left out, and then only the changes from one other character to the next are given.
 */
export function inOneSpelling(codes: ArrayLike<number>, from: number, nulls: 'kept' | 'ignored' = 'kept'): Placed[] {
  const asIs = (start: number, end: number): Placed[] =>
    Array.from({ length: end - start }, (_, index) => ({ code: codes[start + index], at: start + index }));
  const result = asIs(0, from);
  const current = new Map<number, number>();
  let waiting: Pair[] = [];
  const flush = (): void => {
    const resets = waiting.some(isReset);
    const net = changes(current, waiting);
    const pairs = nulls === 'ignored' || (resets && net.length > 0) ? net : waiting;
    for (const pair of sorted(pairs))
      result.push({ code: ORDER['set-attribute'].code, at: pair.at - 1 }, ...spelt(pair));
    waiting = [];
  };

  const parts = [...partsOf(Uint8Array.from(codes), from)];
  for (const [index, { kind, at }] of parts.entries()) {
    const end = parts[index + 1]?.at ?? codes.length;
    if (kind === 'character-attribute') {
      waiting.push({ type: codes[at + 1], value: codes[at + 2], at: at + 1 });
    } else if (kind === 'attribute' && codes[at] === ORDER['start-field-extended'].code) {
      result.push(...startFieldExtended(codes, at));
    } else {
      const ignored = nulls === 'ignored' && codes[at] === CONTROL.nul.code;
      if (waiting.length > 0 && kind !== 'address' && kind !== 'attribute' && !ignored) flush();
      for (const each of asIs(at, end)) result.push(each);
    }
  }
  if (nulls === 'kept') flush();
  return result;
}

const isReset = ({ type, value }: Pair): boolean => type === RESET && value === DEFAULT_VALUE;

/** Applies the orders to `current`, and gives one pair for each type that they change. */
function changes(current: Map<number, number>, orders: Pair[]): Pair[] {
  const last = new Map<number, Pair>();
  for (const order of orders) {
    const types = isReset(order) ? [...current.keys(), ...last.keys()] : [order.type];
    for (const type of types) last.set(type, { ...order, type });
  }
  const changed = [...last.values()].filter(({ type, value }) => value !== (current.get(type) ?? DEFAULT_VALUE));
  for (const { type, value } of changed) current.set(type, value);
  return changed;
}

function startFieldExtended(codes: ArrayLike<number>, start: number): Placed[] {
  const pairs = Array.from({ length: codes[start + 1] }, (_, index): Pair => {
    const at = start + 2 + 2 * index;
    return { type: codes[at], value: codes[at + 1], at };
  });
  if (!pairs.some(({ type }) => type === FIELD)) pairs.push({ type: FIELD, value: sixBitCode(0), at: start });
  return [{ code: codes[start], at: start }, { code: pairs.length, at: start + 1 }, ...sorted(pairs).flatMap(spelt)];
}
