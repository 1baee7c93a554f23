import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Printer } from './printer.js';

it('finishes the printout of any write, within the platen', () => {
  const command = fc.constantFrom(0xf1, 0xf5, 0xf3);
  fc.assert(
    fc.property(command, fc.uint8Array({ maxLength: 400, size: 'max' }), (code, data) => {
      const printer = new Printer();
      printer.execute(Uint8Array.of(code, ...data));
      printer.startPrint(data[0] ?? 0);
      expect(printer.ending).toBe('printed');
      const lines = printer.paper.image().text.split(/[\n\r\f]/);
      expect(lines.filter((line) => [...line].length > 132)).toEqual([]);
    }),
    { seed: 3287 },
  );
});
