import fc from 'fast-check';
import { expect, it } from 'vitest';
import { KEYS } from '../../../generated/3270/keys.js';
import { Display, TODAYS_TERMINAL } from './display.js';

it.each([{}, TODAYS_TERMINAL])(
  'keeps its cursor in the buffer, and never throws, whatever it gets, with %j',
  (options) => {
    const byte = fc.oneof(
      fc.nat(255),
      fc.constantFrom(0x05, 0x11, 0x12, 0x13, 0x1d, 0x3c, 0x40, 0xc7, 0x5f, 0x29, 0x2c, 0x28, 0x08, 0x01, 0x42),
    );
    const record = fc.tuple(fc.constantFrom(0xf1, 0xf5, 0x7e, 0xf2, 0xf6, 0x6f, 0x00), fc.array(byte));
    const type = fc.constantFrom(0x01, 0x03, 0x06, 0x09, 0x40);
    const field = fc.tuple(type, fc.array(fc.constantFrom(0x00, 0x01, 0x02, 0x41, 0x80, 0x81, 0xf1, 0xf2, 0xff)));
    const structured = field.map(([code, data]): [number, number[]] => [0xf3, [0, 0, code, ...data]]);
    const validated = fc
      .nat(7)
      .map((checks): [number, number[]] => [0xf1, [0xc2, 0x29, 1, 0xc1, checks, 0x13, 0, 0, 0x1d, 0x40]]);
    const action = fc.oneof(record, structured, validated, fc.constantFrom(...KEYS), fc.constant('A'));
    const property = fc.property(fc.array(action, { size: 'medium' }), (actions) => {
      const display = new Display({ model: '3278-1', ...options });
      for (const each of actions) {
        if (Array.isArray(each)) display.execute(Uint8Array.of(each[0], ...each[1]));
        else if (typeof each === 'string') display.keyboard.type(each);
        else display.keyboard.press(each.name);
        expect(display.buffer.cells[display.buffer.cursor]).toBeDefined();
      }
      expect(display.image().rows.join('')).toHaveLength(display.buffer.size);
    });
    fc.assert(property, { seed: 3270, numRuns: 300 });
  },
);

it('is strict, and of the period, unless it is told otherwise', () => {
  const unknownColour = Uint8Array.of(0xf5, 0xc3, 0x28, 0x42, 0x7f, 0xc1);
  const plain = new Display({ model: '3279-2' });
  expect(plain.execute(unknownColour).rejection?.sense).toBe('operation-check');
  plain.execute(Uint8Array.of(0xf3, 0, 5, 0x01, 0xff, 0x02));
  expect(plain.enterInhibited).toBe(false);

  const forgiving = new Display({ model: '3279-2', ...TODAYS_TERMINAL });
  expect(forgiving.execute(unknownColour)).toEqual({ passedOver: [expect.stringContaining('type 42 with value 7F')] });
  expect(forgiving.execute(Uint8Array.of(0xf1, 0xc3))).toEqual({});
});

it('keeps its cursor on a screen that has shrunk while a trigger field waited', () => {
  const display = new Display({ model: '3279-4', period: false });
  display.execute(Uint8Array.of(0x7e, 0xc3, 0x29, 1, 0xc1, 0x01, 0x13, 0x11, 0x0c, 0x00, 0x1d, 0x40));
  display.keyboard.type('A');
  display.keyboard.press('tab');
  display.execute(Uint8Array.of(0xf5, 0xc3, 0x11));
  display.execute(Uint8Array.of(0xf1, 0xc3));
  expect(display.buffer.cursor).toBeLessThan(1920);
});
