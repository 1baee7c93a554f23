import { counted } from '../../base/text.js';
import { WIRE, type WireName } from '../../devices/rje/bsc/codes.js';
import { Deframer } from '../../devices/rje/bsc/deframer.js';
import { BscDialect } from '../../devices/rje/notation/dialect.js';
import type { CodePage } from '../../devices/shared/code-page.js';
import { toHex } from '../../devices/shared/hex.js';
import { parseBytes } from '../../devices/shared/notation/notation.js';
import type { Line } from './listing.js';

const MEANINGS: Record<string, string> = {
  SOH: 'Start of heading',
  STX: 'Start of text',
  ETX: 'End of text: the last block',
  ETB: 'End of transmission block: more follow',
  ITB: 'End of an intermediate block',
  DLE: 'Data link escape',
  SYN: 'Synchronous idle',
  PAD: 'Pad',
  ENQ: 'Enquiry: a bid, a request to repeat a reply, or the end of a cancelled block',
  EOT: 'End of transmission',
  NAK: 'Negative acknowledgement',
  ACK0: 'Even acknowledgement',
  ACK1: 'Odd acknowledgement',
  WACK: 'Acknowledgement, but wait before sending',
  RVI: 'Reverse interrupt',
  DISC: 'Disconnect',
  TTD: 'Temporary text delay',
  HT: 'Horizontal tab',
  DC1: 'Device control 1: select the printer',
  DC2: 'Device control 2: select the punch',
  DC3: 'Device control 3: select the punch',
  EM: 'End of medium',
  IGS: 'Group separator: a count of compressed blanks follows',
  IRS: 'Record separator',
  ESC: 'Escape: carriage control or component selection follows',
  CRC: 'The block check, which is right',
};

const WORD = /'(?:[^']|'')*'\S*|\S+/g;
const CHECK_LENGTH = 2;

export function explainBsc(record: Uint8Array, wire: WireName, codePage: CodePage): Line[] {
  const dialect = new BscDialect(wire, codePage);
  const deframer = new Deframer(WIRE[wire]);
  let at = 0;
  return Array.from(dialect.outbound(record).matchAll(WORD), ([notation]) => {
    const { block } = deframer;
    const length = notation === 'CRC' ? CHECK_LENGTH : parseBytes(notation, dialect.sent).length;
    const bytes = record.subarray(at, (at += length));
    const data = block?.dueCheck
      ? `The block check, which should be ${toHex(block.dueCheck)}`
      : `${counted(length, 'byte')} ${block ? `of ${block.mode.replace('transparent', '$& text')}` : 'outside a block'}`;
    for (const byte of bytes) deframer.take(byte);
    return { bytes, notation, meaning: MEANINGS[notation] ?? data };
  });
}
