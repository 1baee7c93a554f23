import fc from 'fast-check';
import { MODEL } from '../../../src/devices/3270/datastream/models.js';
import { Display } from '../../../src/devices/3270/display/display.js';
import { Dialect3270 } from '../../../src/devices/3270/notation/dialect.js';
import { codePage } from '../../../src/devices/shared/code-page.js';
import { check, checkReadsBack } from '../checks.js';
import { bytesOf } from '../generators.js';

export const ORDERS = `1140C1 11C75F 11C760 1101DF 11 1D60 1DC1 1D 13 05 3C4040C1 3C40C508 3C 1240C9 12 2901C060 290242F2
  29 2C0141F1 2C 2842F2 2843F1 280000 28 08 08AD 00 40 C1 7D FF ?? ?? ?? ??`;

const record = bytesOf('F1C3 F1C3 F1 F540 F5 7EC2 7E 05C3 0140 6F F2 F6 ??', ORDERS, 5);
const dialect = new Dialect3270(MODEL['3278-1'], codePage());

/** Executes a record on the smallest display that has every order, and prints it as notation. */
export function checkOutbound(bytes: Uint8Array): void {
  const display = new Display({ model: '3278-1' });
  const { reply, rejection } = display.execute(bytes);
  check(!(reply && rejection), 'a refused record has no reply');
  check(display.buffer.cells[display.buffer.cursor] !== undefined, 'the cursor is in the buffer');
  dialect.setSizes(display.fitted);
  checkReadsBack(dialect, 'outbound', bytes);
}

export const outbound = fc.property(record, checkOutbound);
