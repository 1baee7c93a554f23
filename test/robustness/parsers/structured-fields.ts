import fc from 'fast-check';
import { MODEL } from '../../../src/devices/3270/datastream/models.js';
import { splitStructuredFields } from '../../../src/devices/3270/datastream/structured-fields.js';
import { parseQueryReplies, QueryReplyError } from '../../../src/devices/3270/inbound/query-replies.js';
import { Dialect3270 } from '../../../src/devices/3270/notation/dialect.js';
import { codePage } from '../../../src/devices/shared/code-page.js';
import { check, checkReadsBack, resultOr } from '../checks.js';
import { bytesOf } from '../generators.js';
import { checkOutbound } from './outbound.js';

// A length of 0000 runs to the end of the record, so whatever follows such a start is the content of a field.
const written = bytesOf(
  'F3 F3 F3000001 F3000001FF03 F3000003 F3000006 F3000006014AC102 F300000900 F3000040 F300004000F1C3 F300007B',
  '00040380 00040300 000501FF02 00050100F6 0005090001 00064000F540 0003 00 00 01 02 1140C1 42 80 86 C2 F1 FF ?? ??',
  4,
);
const replied = bytesOf(
  '88 8800008180 8800008181 8800008185 880000818600 8800008187 8800008188 88000081A60000 88000081',
  '000481FF 0005818700 0100F0 0B01000050001800500018 000000000000000003 0000000000000000 00 00 01 02 03 F1 ?? ??',
  4,
);
const dialect = new Dialect3270(MODEL['3278-1'], codePage());

export const structuredFields = fc.property(fc.oneof(written, replied), (record) => {
  const { fields, rest, rejection } = splitStructuredFields(record);
  const length = fields.reduce((sum, field) => sum + field.length, rest.length);
  check(length === Math.max(record.length - 1, 0), 'the fields and the rest are the whole record');
  check(rest.length > 0 === (rejection !== undefined), 'what is left over is refused');
  if (record[0] !== 0x88) return checkOutbound(record);
  checkReadsBack(dialect, 'inbound', record);
  const replies = resultOr(QueryReplyError, () => parseQueryReplies(record));
  check(replies instanceof QueryReplyError || replies.codes.length === fields.length, 'each field is a reply');
});
