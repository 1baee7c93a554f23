import { readOrders, type OrderVisitor } from '../devices/3270/datastream/orders.js';
import type { CodePage } from '../devices/shared/code-page.js';

/** A character that some text stands for, and where in that text it is spelt. */
export interface Spelling {
  character: string;
  from: number;
  to: number;
}

/** One way to take a text: as itself, as byte notation, or as hex. */
export type Reading = Spelling[];

const UNKNOWN = '\uFFFD';
/** A longer run of one character tells a search nothing more. */
const LONGEST_RUN = 64;

export function plainly(text: string): Reading {
  return text.split('').map((character, from) => ({ character, from, to: from + 1 }));
}

/** As a step or JSON quotes it, with backslashes. */
export function unescaped(text: string): Reading {
  return [...text.matchAll(/\\["'\\]|[^]/g)].map(({ 0: spelling, index }) => ({
    character: spelling[spelling.length - 1],
    from: index,
    to: index + spelling.length,
  }));
}

/** The quoted text of byte notation, without the orders between its parts. */
export function quoted(text: string): Reading {
  return [...text.matchAll(/'((?:[^'\n]|'')*)'(?:\*(\d+))?/g)].flatMap(({ 1: inside, 2: times = 1, index }) => {
    const once = [...inside.matchAll(/''|[^]/g)].map(({ 0: spelling, index: at }) => ({
      character: spelling[0],
      from: index + 1 + at,
      to: index + 1 + at + spelling.length,
    }));
    return new Array<Reading>(Math.min(Number(times), LONGEST_RUN)).fill(once).flat();
  });
}

/** Each run of hex: in ASCII, in each code page, and in each code page with a 3270's orders left out. */
export function inHex(text: string, pages: CodePage[]): Reading[] {
  return [...text.matchAll(/(?<![\da-f])[\da-f]{2}(?:(?:[ ,:]|0x|\\x){0,3}[\da-f]{2})*/gi)].flatMap((run) => {
    const pairs = [...run[0].matchAll(/[\da-f]{2}/gi)];
    const bytes = Uint8Array.from(pairs, ([pair]) => parseInt(pair, 16));
    const read = (offsets: number[], decode: (code: number) => string | undefined): Reading =>
      offsets.map((at) => {
        const from = run.index + pairs[at].index;
        return { character: bytes[at] === 0 ? ' ' : (decode(bytes[at]) ?? UNKNOWN), from, to: from + 2 };
      });
    const [all, data] = [[...bytes.keys()], dataOffsets(bytes)];
    const views = data.length < all.length ? [all, data] : [all];
    return [
      read(all, String.fromCharCode),
      ...pages.flatMap((page) => views.map((offsets) => read(offsets, (code) => page.character(code)))),
    ];
  });
}

function dataOffsets(bytes: Uint8Array): number[] {
  const offsets: number[] = [];
  const text: OrderVisitor['text'] = (_, from, to) => {
    for (let at = from; at < to; at++) offsets.push(at);
  };
  const visitor = new Proxy({}, { get: (_, name) => (name === 'text' ? text : () => undefined) });
  readOrders(bytes, 0, Infinity, visitor as OrderVisitor);
  return offsets;
}
