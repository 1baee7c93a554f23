import fc from 'fast-check';
import { expect, it } from 'vitest';
import { KEYS } from '../../../generated/3270/keys.js';
import { Display } from './display.js';

it('keeps its cursor in the buffer, and never throws, whatever records and keys it gets', () => {
  const byte = fc.oneof(
    fc.nat(255),
    fc.constantFrom(0x05, 0x11, 0x12, 0x13, 0x1d, 0x3c, 0x40, 0xc7, 0x5f, 0x29, 0x2c, 0x28, 0x08, 0x01, 0x42),
  );
  const record = fc.tuple(fc.constantFrom(0xf1, 0xf5, 0x7e, 0xf2, 0xf6, 0x6f, 0x00), fc.array(byte));
  const type = fc.constantFrom(0x01, 0x03, 0x06, 0x09, 0x40);
  const field = fc.tuple(type, fc.array(fc.constantFrom(0x00, 0x01, 0x02, 0x41, 0x80, 0x81, 0xf1, 0xf2, 0xff)));
  const structured = field.map(([code, data]): [number, number[]] => [0xf3, [0, 0, code, ...data]]);
  const action = fc.oneof(record, structured, fc.constantFrom(...KEYS), fc.constant('A'));
  const property = fc.property(fc.array(action, { size: 'medium' }), (actions) => {
    const display = new Display({ model: '3278-1' });
    for (const each of actions) {
      if (Array.isArray(each)) display.execute(Uint8Array.of(each[0], ...each[1]));
      else if (typeof each === 'string') display.keyboard.type(each);
      else display.keyboard.press(each.name);
      expect(display.buffer.cells[display.buffer.cursor]).toBeDefined();
    }
    expect(display.image().rows.join('')).toHaveLength(display.buffer.size);
  });
  fc.assert(property, { seed: 3270, numRuns: 300 });
});
