// Wireshark's Follow TCP Stream, from its window or from `tshark -z follow`. One end's lines are indented.
import { InputError } from '../../../base/input-error.js';
import type { Trace } from '../trace.js';
import { lengthsOf, rowsOf, type Row } from './dump.js';
import { traceOfConnections } from './sessions.js';
import type { Connection, Piece } from './tcp.js';

const HEADING = /^Follow: (\w+),([\w-]+)/;
const FURNITURE = /^(?:={9,}|Filter: |Node \d: |\s*$)/;
/** Wireshark puts these words in the stream itself. */
const MISSING = /\[\d+ bytes missing in capture file\]/;

export function isFollow(text: string): boolean {
  const start = text.slice(0, 1 << 16);
  const hasBothEnds = [/^0{8} {2}[0-9a-f]{2} /m, /^(?:\t| {4})0{8} {2}[0-9a-f]{2} /m].every((row) => row.test(start));
  return hasBothEnds || new RegExp(HEADING, 'm').test(start);
}

export function readFollow(text: string, file: string): Trace {
  const lines = text.split('\n');
  const headings = lines.flatMap((line, index) => (HEADING.test(line) ? index : []));
  const starts = headings.length > 0 ? headings : [0];
  const connections = starts.map((start, index) =>
    connectionOf(lines.slice(start, starts[index + 1]), start + 1, file),
  );
  // tshark ends each stream with a rule.
  const cut = headings.length > 0 && !text.trimEnd().endsWith('=========');
  return traceOfConnections(connections, file, cut ? ["The file is cut short: it lacks tshark's last line."] : []);
}

function connectionOf(lines: string[], first: number, file: string): Connection {
  const refuse = (line: number, message: string): never => {
    throw InputError.of([{ file, line, message }]);
  };
  const mode = HEADING.exec(lines[0])?.[2] ?? 'hex';
  if (mode !== 'hex' && mode !== 'raw') refuse(first, `A stream as ${mode} cannot be read. Use follow,tcp,hex.`);
  const ends = ['the first end', 'the second'].map(
    (name, side) =>
      lines
        .slice(0, 4)
        .find((line) => line.startsWith(`Node ${side}: `))
        ?.slice(8)
        .trim() ?? name,
  );
  const body = lines.map((line) => (HEADING.test(line) || FURNITURE.test(line) ? '' : line));
  let pieces: Piece[];
  if (mode === 'raw') {
    const stray = body.findIndex((line) => !/^[0-9a-f]*$/i.test(line.trim()) || line.trim().length % 2 !== 0);
    if (stray >= 0) refuse(first + stray, 'This is not whole pairs of hex digits.');
    pieces = body
      .filter(Boolean)
      .map((line) => ({ side: Number(/^\s/.test(line)), bytes: Buffer.from(line.trim(), 'hex') }));
  } else {
    const { rows, stray } = rowsOf(body, file, first);
    if (stray) refuse(stray, 'This is not a line of a hex dump.');
    pieces = piecesOf(rows, file);
  }
  const lost = pieces.findIndex(({ bytes }) => MISSING.test(bytes.toString('latin1')));
  if (lost < 0) return { ends, pieces };
  const { side, bytes } = pieces[lost];
  const before = { side, bytes: bytes.subarray(0, bytes.toString('latin1').search(MISSING)) };
  return {
    ends,
    pieces: [...pieces.slice(0, lost), before],
    gap: 'Wireshark says that bytes are missing from the capture',
  };
}

/** Each end has its own offsets. Rows from one end are joined. */
function piecesOf(rows: Row[], file: string): Piece[] {
  const repeat = rows.find(({ afterRepeat }) => afterRepeat);
  if (repeat) throw InputError.of([{ file, line: repeat.line, message: 'A followed stream has no * lines.' }]);
  for (const side of [false, true]) {
    const own = rows.filter(({ indented }) => indented === side);
    if (own.length > 0) lengthsOf(own, file);
  }
  const turns: { side: number; bytes: number[] }[] = [];
  for (const { indented, bytes } of rows) {
    if (turns.at(-1)?.side !== Number(indented)) turns.push({ side: Number(indented), bytes: [] });
    turns[turns.length - 1].bytes.push(...bytes);
  }
  return turns.map(({ side, bytes }) => ({ side, bytes: Buffer.from(bytes) }));
}
