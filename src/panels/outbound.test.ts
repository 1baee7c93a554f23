import { expect, test } from 'vitest';
import { toHex } from '../devices/shared/hex.js';
import { hex, LARGE, SMALL } from './fixture.js';
import { eraseAllUnprotected, Outbound, type Wcc } from './index.js';

const at = (row: number, column: number) => ({ row, column });
const orders = (out: Outbound) => toHex(out.bytes().subarray(2));
const BOTH = [false, true];

test('the attribute bytes are those of Figure 2-23', () => {
  const out = new Outbound('write', LARGE);
  for (const isProtected of BOTH)
    for (const numeric of BOTH)
      for (const display of ['normal', 'detectable', 'intensified', 'hidden'] as const)
        for (const modified of BOTH) out.startField({ protected: isProtected, numeric, display, modified });
  expect(orders(out).replace(/1D(..)/g, '$1')).toBe(
    hex('40C1C4C5C8C94C4D 50D1D4D5D8D95C5D 6061E4E5E8E96C6D F0F1F4F5F8F97C7D'),
  );
});

test.each<[Wcc['print'], string]>([
  [undefined, '40C1C2C3C4C5C6C7'],
  ['unformatted', 'C8C94A4B4C4D4E4F'],
  [40, 'D8D95A5B5C5D5E5F'],
  [64, 'E8E96A6B6C6D6E6F'],
  [80, 'F8F97A7B7C7D7E7F'],
])('the WCCs with print %s are those of Figure 2-26', (print, expected) => {
  const wccs = BOTH.flatMap((alarm) =>
    BOTH.flatMap((restore) => BOTH.map((resetMdt) => ({ alarm, restore, resetMdt }))),
  );
  expect(toHex(wccs.map((wcc) => new Outbound('write', LARGE, { ...wcc, print }).bytes()[1]))).toBe(expected);
});

test('the row of asterisks', () => {
  expect(orders(new Outbound('write', SMALL).at(at(12, 1)).repeatTo(at(1, 1), '*'))).toBe(hex('11C6F8 3C4040 5C'));
  expect(() => new Outbound('write', SMALL).repeatTo(at(1, 1), '**')).toThrow('Give one character');
});

test('no SBA follows an EUA that stops in the right place', () => {
  const out = new Outbound('write', SMALL).at(at(7, 17)).insertCursor().eraseUnprotectedTo(at(10, 4));
  out.at(at(10, 4)).startField({ protected: true, display: 'intensified' });
  expect(orders(out)).toBe(hex('11C440 13 12C56B 1DE8'));
});

test('an SBA always follows Program Tab, whose end the host cannot know', () => {
  const out = new Outbound('write', SMALL).at(at(6, 8)).text('JOE AMES').programTab().at(at(6, 16));
  expect(orders(out)).toBe(hex("11C34F 'JOE AMES' 05 11C3D7"));
});

test("the manual's Modify Field and Set Attribute", () => {
  const modify = new Outbound('write', LARGE).at(at(6, 1)).modifyField({ colour: 'yellow' }, { protected: true });
  expect(orders(modify)).toBe('11C6502C02C06042F6');
  const set = new Outbound('write', LARGE).at(at(6, 2)).setAttribute({ colour: 'turquoise' }).text('N');
  expect(orders(set)).toBe('11C6D12842F5D5');
});

test('a symbol set, and a return to the default', () => {
  const out = new Outbound('write', LARGE).setAttribute({ colour: 'default', symbolSet: 0x41 });
  expect(orders(out)).toBe(hex('284200 284341'));
  expect(() => out.setAttribute({ symbolSet: 256 })).toThrow('symbol set');
});

test('Erase All Unprotected', () => expect(toHex(eraseAllUnprotected())).toBe('6F'));
