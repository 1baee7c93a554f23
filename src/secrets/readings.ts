import { uniqueBy } from '../base/group-by.js';
import { fromPicture } from '../base/text.js';
import { readOrders, type OrderVisitor } from '../devices/3270/datastream/orders.js';
import { APL_SET, type CodePage } from '../devices/shared/code-page.js';

/** A character that some text stands for, and where in that text it is spelt. */
export interface Spelling {
  character: string;
  from: number;
  to: number;
  /** It is a word of hex among byte notation's quoted text. */
  unquoted?: boolean;
}

/** One way to take a text: as itself, as byte notation, or as hex. */
export type Reading = Spelling[];

const UNKNOWN = '\uFFFD';
/** A longer run of one character tells a search nothing more. */
const LONGEST_RUN = 64;

export function plainly(text: string): Reading {
  return text.split('').map((character, from) => ({ character, from, to: from + 1 }));
}

export function textOf(reading: Reading): string {
  return reading.map(({ character }) => character).join('');
}

/** `inner`, a reading of the text that `outer` gives, placed in the text that `outer` was read from. */
export function within(outer: Reading, inner: Reading): Reading {
  return inner.map((each) => ({ ...each, from: outer[each.from].from, to: outer[each.to - 1].to }));
}

const STEP_ESCAPE = /\\["']|[^]/g;
const STAND_IN = /\\u\{[\dA-F]{1,5}\}|[^]/g;
const ANY_ESCAPE = /\\u\{[\da-f]{1,5}\}|\\u[\da-f]{4}|\\x[\da-f]{2}|\\[^]|[^]/gi;
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function unescaped(text: string, escape: RegExp): Reading {
  return [...text.matchAll(escape)].flatMap(({ 0: spelling, index }) => {
    const value =
      spelling.length > 2
        ? String.fromCodePoint(parseInt(spelling.replace(/[\\ux{]/gi, ''), 16))
        : spelling.length === 2
          ? (CONTROLS[spelling[1]] ?? spelling[1])
          : fromPicture(spelling);
    return value.split('').map((character) => ({ character, from: index, to: index + spelling.length }));
  });
}

/**
 * The values that a text may stand for: itself; what a step's string holds; what `visible` was given; and what JSON, a
 * regular expression or a shell was given, once or twice over.
 */
export function values(text: string): Reading[] {
  if (!/[\\\u2400-\u2421]/.test(text)) return [plainly(text)];
  const once = unescaped(text, ANY_ESCAPE);
  const twice = within(once, unescaped(textOf(once), ANY_ESCAPE));
  return uniqueBy([plainly(text), unescaped(text, STEP_ESCAPE), unescaped(text, STAND_IN), once, twice], textOf);
}

/** Quoted text, or a byte in hex, with its count; or the arguments of a mnemonic, which are no data. */
const DATA_WORD =
  /(?<![\p{L}\d])(?:'(?<text>(?:[^'\n]|'')*)'|(?<escaped>GE )?(?<hex>[\dA-F]{2})(?![\p{L}\d]))(?:\*(?<times>\d+))?|(?<=[A-Z])\([^()'\n]*\)/gu;

/** The data of byte notation, which spells in hex what cannot stand in quotes. One reading to each way that `pages` differ. */
export function asNotation(text: string, pages: CodePage[]): Reading[] {
  const words = [...text.matchAll(DATA_WORD)];
  const codes = [...new Set(words.flatMap(({ groups }) => (groups?.hex ? parseInt(groups.hex, 16) : [])))];
  if (codes.length === 0) return [];
  return uniqueBy(pages, (page) => codes.map((code) => page.character(code)).join()).map((page) =>
    words.flatMap(({ 0: word, groups = {}, index }) => {
      const { hex, escaped, times = 1 } = groups;
      const code = parseInt(hex, 16);
      const character = code === 0 ? ' ' : ((escaped ? APL_SET : page).character(code)?.[0] ?? UNKNOWN);
      if (!hex) return quoted(word).map((each) => ({ ...each, from: each.from + index, to: each.to + index }));
      const spelling = { character, from: index, to: index + word.length, unquoted: true };
      return new Array<Spelling>(Math.min(Number(times), LONGEST_RUN)).fill(spelling);
    }),
  );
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
        return { character: bytes[at] === 0 ? ' ' : (decode(bytes[at])?.[0] ?? UNKNOWN), from, to: from + 2 };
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
