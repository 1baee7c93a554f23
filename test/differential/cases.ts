// Random cases. They hold no buffer address, since a screen's size and fields are known only as a case is played.
import fc, { type Arbitrary } from 'fast-check';
import { sixBitCode } from '../../src/devices/3270/datastream/address.js';
import { ATTRIBUTE_TYPE, valuesOf, type Scope } from '../../src/devices/3270/datastream/attributes.js';
import { ATTRIBUTE, CONTROL, WCC } from '../../src/devices/3270/datastream/codes.js';
import { KEPT_TYPES } from '../../src/devices/3270/display/cell.js';
import { TODAYS_TERMINAL } from '../../src/devices/3270/display/display.js';
import type { KeyName, Keystroke } from '../../src/devices/3270/display/keyboard.js';
import { codePage } from '../../src/devices/shared/code-page.js';
import { byName, codesIn } from '../../src/devices/shared/tables.js';
import { ATTRIBUTE_TYPES } from '../../src/generated/3270/attribute-types.js';
import { CONTROLS } from '../../src/generated/3270/controls.js';
import { DESIGNATORS } from '../../src/generated/3270/designators.js';
import { KEYS } from '../../src/generated/3270/keys.js';
import { REPLY_MODES } from '../../src/generated/3270/reply-modes.js';
import { SYMBOL_STORES } from '../../src/generated/3270/symbol-stores.js';
import type { DisplaySetup } from '../../src/targets/families/display.js';

/** So many rows and positions on from address 0, with wrap; or, with `field`, positions on from that attribute. */
export interface Place {
  rows?: number;
  field?: number;
  positions: number;
  /** Sent as a 14-bit address. */
  binary?: boolean;
}
export type Pair = [type: number, value: number];

export type Order =
  | { name: 'text'; codes: number[] }
  | { name: 'start-field'; attribute: number }
  | { name: 'start-field-extended'; pairs: Pair[] }
  | { name: 'modify-field'; field: number; pairs: Pair[] }
  | { name: 'set-attribute'; pair: Pair }
  | { name: 'graphic-escape'; code: number }
  | { name: 'insert-cursor' | 'program-tab' }
  | { name: 'set-buffer-address' | 'erase-unprotected-to-address'; place: Place }
  | { name: 'repeat-to-address'; place: Place; code: number; escaped: boolean };

/** A command goes by its remote code, by its channel code, or inside a structured field. */
export type Form = 'remote' | 'channel' | 'structured';
export type Write = {
  name: 'write' | 'erase-write' | 'erase-write-alternate';
  form: Form;
  wcc: number;
  orders: Order[];
};
export type Command =
  | Write
  | { name: 'erase-all-unprotected' | 'read-buffer' | 'read-modified' | 'read-modified-all'; form: Form }
  | { name: 'set-reply-mode'; mode: number; types: number[] }
  | { name: 'erase-reset'; size: 'default' | 'alternate' }
  | { name: 'query'; repeated: boolean; unknown: boolean }
  | { name: 'reset-partition' | 'unknown-field' };

export interface Case {
  setup: DisplaySetup;
  turns: { commands: Command[]; strokes: Keystroke[] }[];
}

/** s3270 has no model 1, and its 3277 is a 3278. The last has more positions than a 12-bit address can name. */
const MODELS: DisplaySetup[] = [
  { kind: 'display', model: '3278-2', numericLock: true },
  { kind: 'display', model: '3279-2', numericLock: false },
  { kind: 'display', model: '3279-3', numericLock: true },
  { kind: 'display', model: '3279-4', numericLock: false },
  { kind: 'display', model: '3279-5', numericLock: true },
  { kind: 'display', model: '3279-2', numericLock: false, oversize: { rows: 42, columns: 100 } },
];
const SETUPS = MODELS.map((setup) => ({ ...setup, ...TODAYS_TERMINAL }));

function weighted<Value>(...choices: [weight: number, arbitrary: Arbitrary<Value>][]): Arbitrary<Value> {
  return fc.oneof({ withCrossShrink: true }, ...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}
const from = <const Value>(...values: Value[]): Arbitrary<Value> => fc.constantFrom(...values);
const near = (most: number): Arbitrary<number> => fc.integer({ min: -most, max: most });
const list = <Item>(item: Arbitrary<Item>, maxLength: number, minLength = 0): Arbitrary<Item[]> =>
  fc.array(item, { minLength, maxLength, size: 'max' });

const place = weighted<Place>(
  [8, fc.record({ positions: near(6) })],
  [4, fc.record({ field: fc.nat(7), positions: near(2) })],
  [3, fc.record({ rows: near(2), positions: near(3) })],
  [1, fc.record({ positions: fc.nat(4200), binary: fc.boolean() })],
);

const GRAPHICS = codesIn([[0x40, 0xfe]]);
const graphic = from(...GRAPHICS);
const code = weighted(
  [4, from(...codesIn([[0xc1, 0xc9]]))],
  [2, from<number>(...DESIGNATORS.map(({ code }) => code))],
  [1, graphic],
  [1, from<number>(...CONTROLS.filter((control) => control !== CONTROL.sub).map(({ code }) => code))],
);

/** Bit 6 is reserved. Most fields are unprotected and alphameric, so that most keystrokes have an effect. */
const attribute = fc
  .tuple(
    from(0, 0, 0, ATTRIBUTE.protected.value, ATTRIBUTE.numeric.value, ATTRIBUTE.skip.value),
    from(0, ATTRIBUTE.detectable.value, ATTRIBUTE.intensified.value, ATTRIBUTE.hidden.value),
    from(0, ATTRIBUTE.mdt.value),
  )
  .map(([kind, look, mdt]) => sixBitCode(kind | look | mdt));

/** s3270 does not claim programmed symbols, so the only sets are the base set and APL. */
const FIXED_SETS: number[] = [0, byName(SYMBOL_STORES).apl.id];

/** s3270 takes these types, and has no query reply for them. It neither obeys them nor reads them back. */
export const UNCLAIMED_TYPES = [ATTRIBUTE_TYPE.transparency, ATTRIBUTE_TYPE.validation, ATTRIBUTE_TYPE.outlining];

/** Types that the manual reserves. Both terminals pass over them. */
const unknownPair: Arbitrary<Pair> = fc.tuple(from(0x44, 0x99, 0xc3), fc.nat(0xff));

function pair(scope: Scope): Arbitrary<Pair> {
  return weighted(
    [1, unknownPair],
    ...ATTRIBUTE_TYPES.filter((type) => type[scope]).map((type): [number, Arbitrary<Pair>] => {
      if (type === ATTRIBUTE_TYPE.field) return [6, fc.tuple(from(type.code), attribute)];
      const values = valuesOf(type, scope).filter(
        (each) => type !== ATTRIBUTE_TYPE.symbols || FIXED_SETS.includes(each),
      );
      return [
        UNCLAIMED_TYPES.some((each) => each === type) || !type.kept ? 1 : 3,
        fc.tuple(from(type.code), from(...values)),
      ];
    }),
  );
}

const order = weighted<Order>(
  [6, fc.record({ name: from('text'), codes: list(code, 5, 1) })],
  [6, fc.record({ name: from('start-field'), attribute })],
  [6, fc.record({ name: from('set-buffer-address'), place })],
  [3, fc.record({ name: from('insert-cursor') })],
  [3, fc.record({ name: from('program-tab') })],
  [1, fc.record({ name: from('erase-unprotected-to-address'), place })],
  [1, fc.record({ name: from('repeat-to-address'), place, code, escaped: from(false) })],
  [2, fc.record({ name: from('start-field-extended'), pairs: list(pair('field'), 3) })],
  [1, fc.record({ name: from('modify-field'), field: fc.nat(7), pairs: list(pair('field'), 3) })],
  [1, fc.record({ name: from('set-attribute'), pair: pair('character') })],
  [
    1,
    weighted<Order>(
      [3, fc.record({ name: from('graphic-escape'), code: graphic })],
      [1, fc.record({ name: from('repeat-to-address'), place, code: graphic, escaped: from(true) })],
    ),
  ],
);

const form = from<Form>('remote', 'remote', 'channel', 'structured');
const wcc = fc
  .tuple(fc.nat(0x3f), from(true, true, false))
  .map(([bits, reset]) => (reset ? sixBitCode(bits) : sixBitCode(bits) & ~WCC.reset.mask));

const write = (name: Arbitrary<Write['name']>, most: number): Arbitrary<Command> =>
  fc.record({ name, form, wcc, orders: list(order, most) });

const command = weighted<Command>(
  [8, write(from('write'), 10)],
  [1, write(from('erase-write', 'erase-write-alternate'), 10)],
  [4, fc.record({ name: from('read-modified', 'read-modified-all', 'read-buffer'), form })],
  [1, fc.record({ name: from('erase-all-unprotected'), form })],
  [
    3,
    fc.record({
      name: from('set-reply-mode'),
      mode: from<number>(...REPLY_MODES.map(({ code }) => code)),
      types: fc.subarray(KEPT_TYPES.map(({ code }): number => code)),
    }),
  ],
  [
    3,
    weighted<Command>(
      [1, fc.record({ name: from('erase-reset'), size: from('default', 'alternate') })],
      [3, fc.record({ name: from('query'), repeated: fc.boolean(), unknown: fc.boolean() })],
      [1, fc.record({ name: from('reset-partition', 'unknown-field') })],
    ),
  ],
);

const key = (...names: KeyName[]): Arbitrary<Keystroke> => fc.record({ key: from(...names) });
const stroke = weighted<Keystroke>(
  [7, fc.record({ character: from(...'1A2b ?.-,') })],
  [1, fc.record({ character: graphic.map((each) => codePage().character(each) as string) })],
  [3, key('left', 'right', 'up', 'down', 'backspace', 'double-left', 'double-right')],
  [4, key('tab', 'backtab', 'new-line', 'home')],
  [7, key('delete', 'insert', 'erase-eof', 'dup', 'field-mark', 'cursor-select', 'insert', 'delete')],
  [1, key('reset', 'erase-input')],
  [1, key('enter', 'sys-req', 'pa1', 'clear')],
  [1, key(...KEYS.filter((each) => 'aid' in each).map(({ name }) => name))],
);

const strokes = list(stroke, 10);
const firstTurn = fc.record({
  commands: fc.tuple(write(from('erase-write', 'erase-write-alternate'), 20)),
  strokes,
});

export const CASES: Arbitrary<Case> = fc.record({
  setup: from(...SETUPS),
  turns: fc
    .tuple(firstTurn, list(fc.record({ commands: list(command, 3), strokes }), 2))
    .map(([first, later]) => [first, ...later]),
});
