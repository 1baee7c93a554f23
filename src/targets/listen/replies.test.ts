import { describe, expect, it } from 'vitest';
import { Display } from '../../devices/3270/display/display.js';
import { bufferContents } from '../../devices/3270/inbound/record.js';
import { fromHex } from '../../devices/shared/hex.js';
import { endsWithBothReads } from './replies.js';

const SCREENS = {
  empty: 'F5C3',
  unformatted: 'F5C3C1C2',
  'unformatted, with no nulls': 'F5C33C4040C1',
  formatted: 'F5C31D60C1',
  'modified, with no nulls': 'F5C33C4040C11DC1',
  'all modified attributes': `F5C3${'1DC1'.repeat(1920)}`,
  'alternate, with as many characters as the default size has': '7EC33C5E40C1',
  'holding the code of SF': 'F5C33C40C31D',
  'holding the code of SBA': 'F5C33C40C311',
  coloured: 'F5C32842F2C1284200C2',
};
/** Nothing, a write, no command, the three reads, a query, and Read Partition's reads. */
const SENT = [undefined, 'F1C0', 'F4', 'F2', 'F6', '6E', 'F3000501FF02', 'F300050100F2', 'F300050100F6'];
const MODES = ['F30005090000', 'F3000609000242'];

describe('the barrier', () => {
  it.each(Object.entries(SCREENS))('ends at its own two replies, and no sooner, on a screen that is %s', (_, write) => {
    for (const [mode, hex] of MODES.flatMap((mode) => SENT.map((hex) => [mode, hex]))) {
      const display = new Display({ model: '3279-4' });
      const replyTo = (each?: string) => (each && display.execute(fromHex(each)).reply) || undefined;
      const [, , drawn] = [write, mode, hex].map(replyTo);
      const buffer = replyTo('F2')!;
      [write, mode].forEach(replyTo);
      const check = (records: (Uint8Array | undefined)[], sent?: string) => {
        const all = records.filter((record) => record !== undefined);
        const ends = all.map((_, at) => endsWithBothReads(all.slice(0, at + 1), sent ? fromHex(sent) : undefined));
        expect(ends.indexOf('yes'), `after ${mode}, ${hex} and ${sent}`).toBe(all.length - 1);
      };
      check([drawn, buffer, replyTo('F6')], hex);
      if (!hex?.startsWith('F3')) continue;
      // A terminal that retries answers Read Modified with what Read Partition drew, until that is acknowledged.
      check([drawn, buffer, drawn], hex);
      check([buffer, drawn]);
      check([buffer, buffer, drawn], 'F2');
      check([drawn, buffer, drawn], 'F6');
    }
  });
});

it('reads the same positions from every reply mode', () => {
  const field = bufferContents(fromHex('6040C11D6CC108AD00'));
  expect(field.cursor).toBe(1);
  expect(field.cells).toHaveLength(4);
  expect(bufferContents(fromHex('6040C1290242F2C06C2842F1C128420008AD00'))).toEqual(field);
});
