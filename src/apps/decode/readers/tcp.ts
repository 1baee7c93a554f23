// Puts the segments of each TCP connection back in order.
import { counted } from '../../../base/text.js';
import type { Segment } from './segment.js';

/** Bytes that one end sent. */
export interface Piece {
  /** The index of that end. */
  side: number;
  bytes: Buffer;
}

export interface Connection {
  /** Each is ADDRESS:PORT, or a name. */
  ends: string[];
  /** The index of the end that was called, if the capture has the handshake. */
  called?: number;
  /** In the order in which the other end could have read them. */
  pieces: Piece[];
  /** Why the pieces stop before the connection did. */
  gap?: string;
}

export function connectionsOf(segments: Segment[]): Connection[] {
  const groups: Segment[][] = [];
  const open = new Map<string, { members: Segment[]; used: boolean }>();
  for (const segment of segments) {
    const key = [segment.source, segment.destination].sort().join();
    let group = open.get(key);
    // The same pair of ports may be used again. A SYN that is only sent twice, or late, has the same number.
    const opens = segment.syn && !segment.ack && group?.used && !isRepeat(segment, group.members);
    if (!group || opens) {
      open.set(key, (group = { members: [], used: false }));
      groups.push(group.members);
    }
    group.members.push(segment);
    group.used ||= segment.length > 0 || segment.syn;
  }
  return groups.map(connectionOf);
}

function isRepeat({ sequence, source }: Segment, earlier: Segment[]): boolean {
  const [first, last] = [earlier[0], earlier[earlier.length - 1]];
  const ended = earlier.slice(-3).some(({ fin, reset }) => fin || reset);
  return !ended && (first.source === source ? first.sequence === sequence : last.syn);
}

function connectionOf(segments: Segment[]): Connection {
  const ends = [segments[0].source, segments[0].destination];
  const streams = ends.map((end) => reassemble(segments.filter(({ source, reset }) => source === end && !reset)));
  const [gap] = streams.flatMap((stream) => stream.gap ?? []).sort((a, b) => a.number - b.number);
  const pieces = streams
    .flatMap(({ pieces }, side) => pieces.map((piece) => ({ ...piece, side })))
    .filter(({ number }) => !gap || number <= gap.number)
    .sort((a, b) => a.number - b.number);
  const syn = segments.find((segment) => segment.syn);
  return { ends, pieces, called: syn && ends.indexOf(syn.ack ? syn.source : syn.destination), gap: gap?.text };
}

interface Stream {
  /** `number` is that of the packet with which these bytes, and all before them, had arrived. */
  pieces: { number: number; bytes: Buffer }[];
  gap?: { number: number; text: string };
}

/** One direction. Where segments overlap, the one that came first counts. */
function reassemble(segments: Segment[]): Stream {
  const syn = segments.find((segment) => segment.syn);
  const carrying = segments.filter(({ length, fin }) => length > 0 || fin);
  if (carrying.length === 0) return { pieces: [] };
  const base = syn ? syn.sequence + 1 : carrying[0].sequence;
  // Sequence numbers wrap at 32 bits, and a SYN takes one.
  const waiting = carrying
    .map((segment) => ({ segment, at: (segment.sequence + Number(segment.syn) - base) | 0 }))
    .sort((a, b) => b.at - a.at);
  const last = waiting.reduce((a, b) => (b.at + b.segment.length > a.at + a.segment.length ? b : a));
  const pieces: Stream['pieces'] = [];
  let next = syn ? 0 : waiting[waiting.length - 1].at;
  let [reached, number] = [[] as typeof waiting, 0];
  for (;;) {
    while (waiting.length > 0 && waiting[waiting.length - 1].at <= next) reached.push(waiting.pop() as typeof last);
    reached = reached.filter(({ at, segment }) => at + segment.data.length > next);
    if (reached.length === 0) break;
    const { at, segment } = reached.reduce((a, b) => (b.segment.number < a.segment.number ? b : a));
    number = Math.max(number, segment.number);
    pieces.push({ number, bytes: segment.data.subarray(next - at) });
    next = at + segment.data.length;
  }
  const end = last.at + last.segment.length;
  if (next >= end) return { pieces };
  const clipped = carrying.find(({ data, length }) => data.length < length);
  const { segment, at } = waiting.at(-1) ?? { segment: last.segment, at: end };
  const text = clipped
    ? `packet ${clipped.number} was cut short by the capture's snapshot length`
    : `the capture lacks ${counted(at - next, 'byte')} that ${segment.source} sent before packet ${segment.number}`;
  return { pieces, gap: { number: Math.max(number, (clipped ?? segment).number), text } };
}
