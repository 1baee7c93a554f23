// Finding words on a screen, where gaps of blanks and the edges of fields do the work of markup.
import { distance } from 'fastest-levenshtein';
import type { View } from './view.js';

/** Text on one row. `end` is the address after its last character. */
export interface Phrase {
  text: string;
  address: number;
  end: number;
}

const WORD_CHARACTER = /[\p{L}\p{N}]/u;
const MOST_OFFERED = 3;

export const phraseAt = (address: number, text: string): Phrase => ({ text, address, end: address + text.length });

/** Without the dots, colons and arrows that lead from a label to its field. */
export function bare(text: string): string {
  let end = text.length;
  while (end > 0 && ' .:=>_-'.includes(text[end - 1])) end--;
  return text.slice(0, end).trim();
}

/** The runs of words that two blanks, a field's attribute or the end of a row set apart. */
export function phrasesOf(view: View): Phrase[] {
  const cells = view.text.split('');
  for (const { address } of view.fields) cells[view.offset(1, address)] = '\0';
  return view.image.rows.flatMap((_, row) => {
    const start = row * view.columns;
    const line = cells.slice(start, start + view.columns).join('');
    return Array.from(line.matchAll(/[^ \0]+(?: [^ \0]+)*/g), (match) => phraseAt(start + match.index, match[0]));
  });
}

/** Where `text` stands on the screen, other than as part of a longer word. */
export function occurrences(view: View, text: string): Phrase[] {
  const joined = (after: number): boolean =>
    after % view.columns !== 0 && WORD_CHARACTER.test(view.text[after - 1]) && WORD_CHARACTER.test(view.text[after]);
  const found: Phrase[] = [];
  for (let at = view.text.indexOf(text); text && at >= 0; at = view.text.indexOf(text, at + 1)) {
    if (!joined(at) && !joined(at + text.length)) found.push(phraseAt(at, text));
  }
  return found;
}

/** A sentence, with a leading blank, that offers what the screen has that is most like `wanted`; empty if nothing is. */
export function closeTo(view: View, wanted: string): string {
  const plain = (text: string): string => (bare(text) || text).toUpperCase();
  const target = plain(wanted);
  const length = wanted.trim().split(/ +/).length;
  const candidates = phrasesOf(view).flatMap(({ text }) => {
    const words = text.split(' ');
    return [text, ...words.map((_, at) => words.slice(at, at + length).join(' '))].map((part) => ({
      part,
      // A whole phrase is likelier to be a label than some of its words are.
      apart: distance(target, plain(part)) + (part === text ? 0 : 0.25),
    }));
  });
  const near = candidates
    .filter(({ part, apart }) => part !== wanted && apart < Math.max(1, Math.floor(target.length / 3)) + 1)
    .sort((a, b) => a.apart - b.apart);
  const offers = [...new Set(near.map(({ part }) => `"${part}"`))].slice(0, MOST_OFFERED);
  return offers.length > 0 ? ` Did you mean ${offers.join(' or ')}?` : '';
}

/** The first of the lists that is not empty. */
export function firstFound<T>(...lists: T[][]): T[] {
  return lists.find(({ length }) => length > 0) ?? [];
}
