import { sixBitCode } from '../devices/3270/datastream/address.js';
import { ATTRIBUTE_TYPE, checkAttribute, DEFAULT_VALUE } from '../devices/3270/datastream/attributes.js';
import { ATTRIBUTE } from '../devices/3270/datastream/codes.js';
import { COLOURS } from '../generated/3270/colours.js';
import { HIGHLIGHTS } from '../generated/3270/highlights.js';
import { PanelError } from './format.js';

const DISPLAYS = [ATTRIBUTE.normal, ATTRIBUTE.detectable, ATTRIBUTE.intensified, ATTRIBUTE.hidden];

/** The attribute byte (GC27-6999 Figure 2-23). With none given, a field takes any input. */
export interface Attributes {
  protected?: boolean;
  /** A protected numeric field is skipped by the cursor. */
  numeric?: boolean;
  /** An intensified field is detectable too. */
  display?: (typeof DISPLAYS)[number]['name'];
  /** The modified data tag: the field is sent even if the operator leaves it alone. */
  modified?: boolean;
}

/** Only for a terminal with the extended data stream. */
export interface ExtendedAttributes {
  colour?: (typeof COLOURS)[number]['name'] | 'default';
  highlight?: (typeof HIGHLIGHTS)[number]['name'] | 'default';
  /** The id of a loaded symbol set, from 0x40 to 0xEF, or 0 for the default. */
  symbolSet?: number;
}

export function attributeByte(attributes: Attributes): number {
  const bits = [
    attributes.protected && ATTRIBUTE.protected,
    attributes.numeric && ATTRIBUTE.numeric,
    named('display', DISPLAYS, attributes.display ?? 'normal'),
    attributes.modified && ATTRIBUTE.mdt,
  ];
  return codeOfBits(bits);
}

/** The attribute byte or WCC that has these bits on. */
export function codeOfBits(bits: ({ value: number } | false | undefined)[]): number {
  return sixBitCode(bits.reduce((byte, bit) => byte | (bit ? bit.value : 0), 0));
}

export function basicOf(attributes: Attributes & ExtendedAttributes): Attributes {
  const { colour, highlight, symbolSet, ...basic } = attributes;
  return basic;
}

export function fieldPair(attributes: Attributes): number[] {
  return [ATTRIBUTE_TYPE.field.code, attributeByte(attributes)];
}

/** A type and a value for each attribute given, in the order of the manual's examples. */
export function extendedPairs({ highlight, colour, symbolSet }: ExtendedAttributes): number[][] {
  const pairs: number[][] = [];
  if (highlight) pairs.push([ATTRIBUTE_TYPE.highlight.code, valueOf('highlight', HIGHLIGHTS, highlight)]);
  if (colour) pairs.push([ATTRIBUTE_TYPE.colour.code, valueOf('colour', COLOURS, colour)]);
  if (symbolSet === undefined) return pairs;
  const { code } = ATTRIBUTE_TYPE.symbols;
  if (checkAttribute('field', code, symbolSet)) throw new PanelError(`There is no symbol set ${symbolSet}.`);
  return [...pairs, [code, symbolSet]];
}

function valueOf(kind: string, rows: readonly { name: string; code: number }[], name: string): number {
  return name === 'default' ? DEFAULT_VALUE : named(kind, rows, name).code;
}

function named<Row extends { name: string }>(kind: string, rows: readonly Row[], name: string): Row {
  const row = rows.find((each) => each.name === name);
  if (row) return row;
  throw new PanelError(`There is no ${kind} "${name}". Choose from ${rows.map((each) => each.name).join(', ')}.`);
}
