import { CONTROL_CHARACTERS } from '../../../generated/bsc/control-characters.js';
import { CONTROL_SEQUENCES } from '../../../generated/bsc/control-sequences.js';
import type { CodePage } from '../../shared/code-page.js';
import { toHex } from '../../shared/hex.js';
import { fixed } from '../../shared/notation/arguments.js';
import type { Dialect } from '../../shared/notation/dialect.js';
import { NotationError, type Vocabulary } from '../../shared/notation/notation.js';
import { printData } from '../../shared/notation/print.js';
import { CODE, WIRE, type WireName } from '../bsc/codes.js';
import { Deframer } from '../bsc/deframer.js';

/** Longer spellings come first, so that they are preferred in print. */
const SPELLINGS = [
  { name: 'ttd', bytes: [CODE.stx, CODE.enq] },
  ...CONTROL_SEQUENCES,
  ...CONTROL_CHARACTERS.map(({ name, code }) => ({ name, bytes: [code] })),
].map(({ name, bytes }) => ({ word: name.toUpperCase(), bytes: bytes as readonly number[] }));

/** The byte notation of a BSC line. Both directions have the same. A record is any stretch that starts between frames. */
export class BscDialect implements Dialect {
  readonly sent: Vocabulary;
  readonly received: Vocabulary;

  constructor(
    private readonly wire: WireName,
    private readonly codePage: CodePage,
  ) {
    const mnemonics = new Map([...SPELLINGS.map(({ word, bytes }) => fixed(word, ...bytes)), fixed('IUS', CODE.itb)]);
    mnemonics.set('CRC', (_, before) => checkAfter(before));
    this.sent = this.received = { codePage, mnemonics };
  }

  outbound(record: Uint8Array): string {
    const deframer = new Deframer(WIRE[this.wire]);
    const words: string[] = [];
    let [dataFrom, afterDle] = [0, false];
    const endData = (at: number): unknown =>
      words.push(printData(record.subarray(dataFrom, at), this.codePage).join(' '));
    for (let at = 0, length; at < record.length; at += length) {
      const { word, bytes } = spell(record.subarray(at), deframer, afterDle) ?? {};
      length = bytes?.length ?? 1;
      afterDle = word === 'DLE' && !afterDle;
      if (word) {
        endData(at);
        words.push(word);
        dataFrom = at + length;
      }
      for (const byte of record.subarray(at, at + length)) deframer.take(byte);
    }
    endData(record.length);
    return words.filter(Boolean).join(' ');
  }

  inbound(record: Uint8Array): string {
    return this.outbound(record);
  }
}

/** The word for the bytes that `rest` starts with, or undefined for data. A wrong check is printed in hex. */
function spell(rest: Uint8Array, { block }: Deframer, afterDle: boolean): (typeof SPELLINGS)[number] | undefined {
  const startsWith = (bytes: readonly number[]): boolean => bytes.every((byte, index) => byte === rest[index]);
  if (block?.dueCheck) {
    const bytes = [...rest.subarray(0, 2)];
    return { word: startsWith(block.dueCheck) ? 'CRC' : toHex(bytes), bytes };
  }
  if (block?.mode === 'transparent' && !afterDle && rest[0] !== CODE.dle) return undefined;
  return SPELLINGS.find(({ bytes }) => startsWith(bytes) && (bytes.length === 1 || !(block || afterDle)));
}

/** How far each record has been read. The notation asks again at every CRC, as the record grows. */
const progress = new WeakMap<object, { at: number; deframer: Deframer }>();

function checkAfter(before: readonly number[]): number[] {
  const read = progress.get(before) ?? { at: 0, deframer: new Deframer(WIRE.line) };
  progress.set(before, read);
  while (read.at < before.length) read.deframer.take(before[read.at++]);
  const check = read.deframer.block?.dueCheck;
  if (!check)
    throw new NotationError('CRC must follow the ITB, ETB or ETX of a block that is written out from its SYNs.');
  return check;
}
