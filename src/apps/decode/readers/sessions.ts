// Picks the TN3270 sessions out of TCP connections, and tells the host from the terminal.
import { InputError } from '../../../base/input-error.js';
import { counted } from '../../../base/text.js';
import { commandOf } from '../../../devices/3270/datastream/codes.js';
import { commandName, isVerb, OPTION, TELNET, TERMINAL_TYPE } from '../../../net/telnet/codes.js';
import { conversationOf } from '../conversation.js';
import { directionOf } from '../decode-3270.js';
import type { Read, Trace } from '../trace.js';
import type { Connection, Piece } from './tcp.js';

const IAC = TELNET.iac.code;
export const END_OF_RECORD = Buffer.of(IAC, TELNET.eor.code);
/** Only a host sends these. */
const HOSTS_REQUESTS = [
  Buffer.of(IAC, TELNET.do.code, OPTION.tn3270e.code),
  Buffer.of(IAC, TELNET.do.code, OPTION['terminal-type'].code),
  Buffer.of(IAC, TELNET.sb.code, OPTION['terminal-type'].code, TERMINAL_TYPE.send.code),
];
/** A negotiation comes this early, even after a banner. */
const OPENING = 4096;
const TELNET_PORT = 23;
const TN3270E_HEADER = 5;

export function negotiates([first, second]: Uint8Array): boolean {
  return first === IAC && (isVerb(commandName(second)) || second === TELNET.sb.code);
}

/** A record of TLS's handshake or of its data: RFC 8446 section 5.1. */
const isTls = ([type, major, minor]: Uint8Array): boolean => (type === 22 || type === 23) && major === 3 && minor <= 4;
const portOf = (end: string): number => Number(/:(\d+)$/.exec(end)?.[1] ?? 0);
const asksAsHost = (stream: Buffer): boolean =>
  HOSTS_REQUESTS.some((asked) => stream.subarray(0, OPENING).includes(asked));

function isTn3270(stream: Buffer, end: string): boolean {
  if (stream.length === 0 || isTls(stream)) return false;
  const framed = stream.includes(END_OF_RECORD);
  if (negotiates(stream) || portOf(end) === TELNET_PORT || stream.subarray(-2).equals(END_OF_RECORD)) return true;
  return framed && (asksAsHost(stream) || commandOf(firstRecord(stream)[0]) !== undefined);
}

function firstRecord(stream: Buffer): Buffer {
  const end = stream.indexOf(END_OF_RECORD);
  return stream.subarray(stream[0] === 0 ? TN3270E_HEADER : 0, Math.max(end, 0));
}

/** By the strongest sign that only one end has. The host may be on any port. */
function hostOf({ ends, called }: Connection, streams: Buffer[]): number {
  const sent = streams.map((stream) => firstRecord(stream)).map((record) => record.length > 0 && directionOf(record));
  const signs: ((side: number) => boolean)[] = [
    (side) => side === called,
    (side) => asksAsHost(streams[side]),
    (side) => portOf(ends[side]) === TELNET_PORT,
    (side) => sent[side] === 'host',
    (side) => sent[1 - side] === 'terminal',
    (side) => portOf(ends[side]) < portOf(ends[1 - side]),
  ];
  const sign = signs.find((holds) => holds(0) !== holds(1));
  return sign?.(0) ? 0 : 1;
}

/** Where a connection that began in the clear takes up TLS, or -1. */
function startOfTls(pieces: Piece[]): number {
  const records = pieces.findIndex(({ bytes }) => bytes.includes(END_OF_RECORD));
  const at = pieces.findIndex(({ bytes }) => isTls(bytes));
  const afterSubnegotiation = at > 0 && pieces[at - 1].bytes.at(-1) === TELNET.se.code;
  return afterSubnegotiation && (records < 0 || at <= records) ? at : -1;
}

function endsInRecord(reads: Read[], file: string): boolean {
  const entries = conversationOf(reads, file);
  // With no negotiation and no end of a record, a record's start passes for text.
  const [only] = entries.length === 1 ? entries : [];
  const lone = only?.kind === 'data' && only.type === 'nvt-data' && commandOf(only.data[0]) !== undefined;
  return lone || entries.some(({ kind }) => kind === 'unfinished');
}

/** `gaps` says what the file is already known to lack. */
export function traceOfConnections(connections: Connection[], file: string, gaps: string[] = []): Trace {
  const trace = { connections: [] as Read[][], codePages: [], gaps: [...gaps], notes: [] as string[] };
  const left = { encrypted: 0, other: 0 };
  for (const connection of connections) {
    const { ends, gap } = connection;
    const tls = startOfTls(connection.pieces);
    const pieces = tls < 0 ? connection.pieces : connection.pieces.slice(0, tls);
    const streams = [0, 1].map((end) =>
      Buffer.concat(pieces.filter(({ side }) => side === end).map(({ bytes }) => bytes)),
    );
    const name = `The connection between ${ends.join(' and ')}`;
    if (streams.some(isTls) || !streams.some((stream, side) => isTn3270(stream, ends[side]))) {
      if (pieces.length > 0) left[streams.some(isTls) ? 'encrypted' : 'other']++;
      // What is missing may be just what would have shown it to be TN3270.
      if (gap && !streams.some(isTls)) trace.notes.push(`${name} is incomplete: ${gap}.`);
      continue;
    }
    const host = hostOf(connection, streams);
    const reads = pieces.map(({ side, bytes }): Read => ({ from: side === host ? 'host' : 'terminal', bytes }));
    trace.connections.push(reads);
    if (tls >= 0) trace.gaps.push(`${name} goes on in TLS, which cannot be read.`);
    else if (gap) trace.gaps.push(`${name} is read only in part: ${gap}.`);
    else if (endsInRecord(reads, file)) trace.gaps.push(`${name} is cut short in the middle of a record.`);
  }
  if (left.encrypted > 0)
    trace.notes.push(`Left out ${counted(left.encrypted, 'connection')} in TLS, which cannot be read.`);
  if (left.other > 0) trace.notes.push(`Left out ${counted(left.other, 'connection')} with no Telnet or 3270 records.`);
  if (trace.connections.length > 0) return trace;
  const messages = [...trace.gaps, 'It holds no TN3270 session.', ...trace.notes];
  throw InputError.of(messages.map((message) => ({ file, message })));
}
