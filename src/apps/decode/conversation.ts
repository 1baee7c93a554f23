import { InputError } from '../../base/input-error.js';
import { commandOf } from '../../devices/3270/datastream/codes.js';
import { OPTION, type Verb } from '../../net/telnet/codes.js';
import { TelnetParser } from '../../net/telnet/parser.js';
import { START_TLS } from '../../net/telnet/start-tls.js';
import { readMessage, RESPONSE_FLAG, type DataType } from '../../net/tn3270/tn3270e.js';
import type { End, Read } from './trace.js';

export interface Data {
  kind: 'data';
  /** Undefined for a type that RFC 2355 does not define. */
  type?: DataType;
  data: Uint8Array;
  /** The TN3270E header, if there was one. */
  header?: Uint8Array;
}

type Unit =
  | Data
  | { kind: 'negotiation'; verb: Verb; option: number }
  | { kind: 'subnegotiation'; option: number; parameters: Uint8Array }
  | { kind: 'command'; name: string }
  /** START-TLS has begun, in a recording made outside the TLS. */
  | { kind: 'encrypted' }
  /** The recording stops before the end of this record. */
  | { kind: 'unfinished'; data: Uint8Array };

/** One thing that one end said. `line` is where it starts in the trace. */
export type Entry = Unit & { from: End; line?: number };

const HEADER_LENGTH = 5;
/** RFC 8446 section 5.1: the type of a handshake record, and the first byte of every version. */
const TLS_OPENING = [0x16, 0x03];

/** Makes sense of one connection's reads, even if only the host's side was kept. `source` names them in an error. */
export function conversationOf(reads: Read[], source: string): Entry[] {
  const entries: Entry[] = [];
  /** Undefined until the negotiation says, which a trace that starts late never does. */
  let headers: boolean | undefined;
  let records = false;
  let tlsFollows = false;
  let current: Read;
  const starts: Partial<Record<End, number>> = {};

  const add = (from: End, unit: Unit): void => {
    entries.push({ ...unit, from, line: starts[from] ?? current.line });
    starts[from] = undefined;
  };
  const endText = (from: End): void => {
    const data = records ? [] : parsers[from].takeData();
    if (data.length > 0) add(from, { kind: 'data', type: 'nvt-data', data: Uint8Array.from(data) });
  };
  const parserOf = (from: End): TelnetParser =>
    new TelnetParser({
      record: (bytes) => {
        records = true;
        const headed = headers ?? (from === 'host' && hasHeader(bytes));
        if (headed) headers = true;
        const message = headed ? readMessage(bytes) : undefined;
        const header = bytes.slice(0, HEADER_LENGTH);
        if (message) add(from, { kind: 'data', type: message.type, data: message.data.slice(), header });
        else add(from, headed ? { kind: 'unfinished', data: bytes } : { kind: 'data', type: '3270-data', data: bytes });
      },
      negotiation: (verb, option) => {
        endText(from);
        add(from, { kind: 'negotiation', verb, option });
        const agrees = verb === 'do' || verb === 'will';
        if (option === OPTION.tn3270e.code && !agrees) headers = records = false;
        if (option === OPTION['end-of-record'].code && !headers) records = agrees;
      },
      subnegotiation: (option, parameters) => {
        endText(from);
        add(from, { kind: 'subnegotiation', option, parameters });
        if (option === START_TLS) tlsFollows = true;
        if (option === OPTION.tn3270e.code) headers = records = true;
        // A host that asks for the terminal type has given up TN3270E, though the refusal may not be in the trace.
        if (option === OPTION['terminal-type'].code) headers = false;
      },
      command: (name) => add(from, { kind: 'command', name }),
      overflow: (cause) => {
        throw InputError.of([{ file: source, line: current.line, message: `The ${from} sent ${cause}.` }]);
      },
    });
  const parsers = { host: parserOf('host'), terminal: parserOf('terminal') };

  for (current of reads) {
    const { from, bytes, line } = current;
    endText(from === 'host' ? 'terminal' : 'host');
    starts[from] ??= line;
    if (tlsFollows && TLS_OPENING.every((byte, at) => bytes[at] === byte)) {
      add(from, { kind: 'encrypted' });
      break;
    }
    parsers[from].push(Uint8Array.from(bytes));
  }
  for (const from of ['host', 'terminal'] as const) {
    endText(from);
    const data = parsers[from].takeData();
    if (data.length > 0) add(from, { kind: 'unfinished', data });
  }
  return entries;
}

/** For a recording that lacks the negotiation. A data type that is also a command's code is taken for the command. */
function hasHeader(record: Uint8Array): boolean {
  const message = readMessage(record);
  if (!message?.type || commandOf(record[0])) return false;
  if (message.type === '3270-data' && message.data.length > 0) return commandOf(message.data[0]) !== undefined;
  return Object.values(RESPONSE_FLAG).some(({ code }) => code === message.flag);
}

export function isData(entry: Entry, from: End, type: DataType): entry is Entry & Data {
  return entry.kind === 'data' && entry.from === from && entry.type === type;
}
