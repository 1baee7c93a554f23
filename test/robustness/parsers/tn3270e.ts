import fc from 'fast-check';
import type { Duplex } from 'node:stream';
import { record } from '../../../src/net/telnet/encode.js';
import { followsLostDataMark } from '../../../src/net/telnet/synch.js';
import { HostConnection } from '../../../src/net/tn3270/host-connection.js';
import { TerminalConnection } from '../../../src/net/tn3270/terminal-connection.js';
import { message, readMessage, type Message } from '../../../src/net/tn3270/tn3270e.js';
import { checkSame } from '../checks.js';
import { bytesOf, cut, cuts } from '../generators.js';

const WORDS = `FFFD28 FFFE28 FFFB28 FFFC28 FFFA280802FFF0 FFFA280304000204FFF0 FFFA2803070209FFF0 FFFA2802060501FFF0
  FFFA280204 FFFA280207 FFFA2803 FFF0 FFF0 FFFC00 FFEF FFEF FFEF FFFF FF 0000020000FFEF 0200 0300000000 01 ?? ??`;
const toTerminal = bytesOf('- FFFD28 FFFD28 FFFD19FFFB19FFFD00FFFB00', WORDS, 5);
const toHost = bytesOf('- FFFB28 FFFB28FFFA28020741FFF0 FFFB28FFFA28020741FFF0FFFA280304FFF0', WORDS, 4);

/** All that one end sends and reports. Its socket always has output waiting, so a host adds no NOP to a read. */
function eventsOf(end: 'host' | 'terminal', chunks: Uint8Array[]): unknown[] {
  const events: unknown[] = [];
  const note = (bytes: Uint8Array): boolean => {
    for (const byte of bytes) events.push(byte);
    return true;
  };
  let read: (chunk: Uint8Array) => void = nothing;
  const on = (event: string, listener: typeof read): unknown => {
    if (event === 'data') read = listener;
    return socket;
  };
  const [cork, uncork, destroy] = [nothing, nothing, () => events.push('dropped')];
  const socket = { on, write: note, cork, uncork, destroy, writable: true, writableLength: 1 } as unknown as Duplex;
  const take = ({ type, flag, sequence, data }: Message): void => {
    // Text outside any record is passed on as it comes.
    if (type !== 'nvt-data') events.push(type, flag, sequence);
    note(data);
  };
  const changed = (): unknown => events.push('negotiated');
  const connection =
    end === 'host'
      ? new HostConnection(socket, { ready: changed, record: note, message: take, close: nothing }, OFFER)
      : new TerminalConnection(socket, { renegotiated: changed, message: take, caughtUp: nothing, close: nothing }, ME);
  for (const chunk of chunks) read(chunk);
  events.push(connection.luName, connection.functions?.join());
  return events;
}

const nothing = (): void => {};
const OFFER = { tn3270e: true, functions: ['responses'] } as const;
const ME = { terminalType: 'T', deviceType: 'D', luNames: ['A', 'B'] };

const sentTo = (end: 'host' | 'terminal', stream: fc.Arbitrary<Uint8Array>) => stream.map((bytes) => ({ end, bytes }));
const traffic = fc.oneof(sentTo('host', toHost), sentTo('terminal', toTerminal));
const anyMessage = bytesOf('0000 0000 0100 0200 0500 0700 0900', '000000 02 7F FF ??', 5);

export const tn3270e = fc.property(traffic, cuts, anyMessage, ({ end, bytes }, bits, sent) => {
  const reads = cut(bytes, bits);
  // A read that ends at an IAC is all that shows of a Synch, so there a cut may count.
  const synch = reads.some((read, at) => reads[at - 1]?.at(-1) === 0xff && followsLostDataMark(read, false));
  if (!synch) checkSame(eventsOf(end, reads), eventsOf(end, [bytes]), 'cuts change nothing');
  const read = readMessage(sent);
  if (!read?.type) return;
  checkSame(message(read.type, read.data, read.flag, read.sequence, read.request), record(sent), 'it encodes back');
});
