import { InputError } from '../../base/input-error.js';
import { fromHex } from '../../devices/shared/hex.js';

export type End = 'host' | 'terminal';

/** Bytes as they crossed the wire, with their Telnet framing. */
export interface Read {
  from: End;
  bytes: Uint8Array;
  /** The line of the trace. */
  line?: number;
}

export interface Trace {
  /** The reads of each connection, in order. */
  connections: Read[][];
  /** What the trace's heading says of the emulator. */
  model?: { name: string; rows: number; columns: number };
  codePages: string[];
  /** Each says how the file falls short of the whole session. */
  gaps?: string[];
  /** Each says what else the file had, which was left out. */
  notes?: string[];
}

const WIRE_START = /^[ \t]*([<>])[ \t]+0x/im;
const WIRE_LINE = /^\s*[<>]\s+0x([0-9a-f]+)\s+((?:[0-9a-f]{2})+)\s*$/i;
const CONNECTED = /^(?:[\d.]+ )?Connected to /;

/** A trace that has been through a web page or a terminal has no-break spaces or colour codes. */
export function cleaned(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/\xC2?\xA0/g, ' ').replace(/\x1B\[[\d;]*m/g, '');
}

export function isTrace(text: string): boolean {
  return WIRE_START.test(cleaned(text)) || /^[\d.]* ?Trace started/m.test(text);
}

/** Reads an x3270 trace. Only its heading, its wire lines and the start of each connection count. */
export function readTrace(saved: string, file: string): Trace {
  const text = cleaned(saved);
  const connections: Read[][] = [[]];
  const due = { host: 0, terminal: 0 };
  text.split('\n').forEach((content, index) => {
    if (CONNECTED.test(content)) connections.push([]);
    const mark = WIRE_START.exec(content)?.[1];
    if (!mark) return;
    const line = index + 1;
    const refuse = (message: string): never => {
      throw InputError.of([{ file, line, message }]);
    };
    const from = mark === '<' ? 'host' : 'terminal';
    const [, offset, hex] =
      WIRE_LINE.exec(content) ??
      refuse('A wire line has an offset and then whole pairs of hex digits. This is damaged.');
    // The offset starts again at each read of the socket.
    if (![0, due[from]].includes(parseInt(offset, 16))) {
      refuse(
        `The offset is 0x${offset}, where 0x${due[from].toString(16)} was due. The line before is lost or damaged.`,
      );
    }
    due[from] = parseInt(offset, 16) + hex.length / 2;
    connections[connections.length - 1].push({ from, bytes: fromHex(hex), line });
  });
  if (connections.every((reads) => reads.length === 0)) {
    throw InputError.of([{ file, message: 'This trace has no wire lines, such as "< 0x0   fffd28".' }]);
  }
  const [, name, rows, columns, page] =
    /^\s*Model (\S+), (\d+) rows x (\d+) cols(?:.*(?:code page|charset) (\S+))?/m.exec(text) ?? [];
  return {
    connections: connections.filter((reads) => reads.length > 0),
    model: name ? { name, rows: Number(rows), columns: Number(columns) } : undefined,
    codePages: [page, /^\s*Host codepage: (\d+)/m.exec(text)?.[1] ?? ''].filter(Boolean),
  };
}
