import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SPEC_DATA } from '../../base/package.js';
import { Schemas } from '../../base/schemas.js';
import { USUAL_FITTINGS } from '../../targets/families/graphics.js';
import { ORDERS } from './codes.js';
import { DisplayControl } from './display-control.js';

it('makes a valid picture of any program, whatever the operator does', () => {
  const validate = new Schemas(`${SPEC_DATA}/schemas`).find('picture')!;
  const word = fc.oneof(fc.constantFrom(...ORDERS.map(({ code }) => 0x2a00 | code)), fc.nat(0xffff), fc.nat(80));
  const key = fc.constantFrom(...(['jump', 'advance', 'backspace', 'null', 'end'] as const));
  const program = fc.array(word, { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(program, fc.nat(80), fc.array(key), (words, cursor, keys) => {
      const control = new DisplayControl({
        model: 2,
        ...USUAL_FITTINGS,
        intensification: true,
      });
      const [station] = control.stations;
      [0x2a82, ...words, 0x2aff, 0].forEach((each, index) => station.registers.buffer.store(index * 2, each));
      station.registers.cursor = cursor;
      station.start(0);
      station.pen.move({ at: { x: 0, y: 0 }, closed: true });
      for (const name of keys) station.keyboards.press({ name });
      control.regenerate();
      expect(validate(station.picture()), JSON.stringify(validate.errors)).toBe(true);
    }),
    { seed: 3250, numRuns: 40 },
  );
}, 60_000);
