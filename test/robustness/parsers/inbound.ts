import fc from 'fast-check';
import { MODEL } from '../../../src/devices/3270/datastream/models.js';
import { Dialect3270 } from '../../../src/devices/3270/notation/dialect.js';
import { codePage } from '../../../src/devices/shared/code-page.js';
import { SMALL } from '../../../src/panels/fixture.js';
import { decodeInbound, PanelError } from '../../../src/panels/index.js';
import { check, checkReadsBack, resultOr } from '../checks.js';
import { bytesOf } from '../generators.js';
import { ORDERS } from './outbound.js';

const record = bytesOf('7D4040 7D4040 7DC75F F10005 604040 7D 6D 6C 016C6102 ?? -', `${ORDERS} 1140C1 C1C2 C1`, 4);
const dialect = new Dialect3270(MODEL['3278-1'], codePage());

export const inbound = fc.property(record, (bytes) => {
  checkReadsBack(dialect, 'inbound', bytes);
  const decoded = resultOr(PanelError, () => decodeInbound(bytes, SMALL));
  if (decoded instanceof PanelError) return;
  for (const { address, data, text } of decoded.fields) {
    check(address >= 0 && address < 480, 'each field starts in the buffer');
    check(text.length === data.length, 'each byte is one character');
  }
});
