import { CODE_PAGE_NAMES, codePage, type CodePage } from '../devices/shared/code-page.js';
import { asNotation, inHex, quoted, textOf, values, within, type Reading, type Spelling } from './readings.js';

/** A shorter secret turns up inside other words by chance, so only a whole word is taken for it. */
const SHORTEST_INSIDE_A_WORD = 3;
/** A shorter secret could be a row's number or a word of a message, so in prose it counts only inside quotes. */
const SHORTEST_UNQUOTED = 4;
/** This many characters in a row of a secret are masked too, since a host may cut its echo short. */
const FRAGMENT = 6;

const WORD_CHARACTER = /[\p{L}\p{N}]/u;

/** In one letter case. Each code unit stays one, so that offsets hold. */
function folded(text: string): string {
  return text.replace(/[^\0-@[-~]/g, (character) => character.toUpperCase()[0].toLowerCase()[0]);
}

/** Cuts `text` into pieces as long as `pieces`. */
export function splitLike(text: string, pieces: string[]): string[] {
  let at = 0;
  return pieces.map(({ length }) => text.slice(at, (at += length)));
}

/** A secret, or a fragment of one, that was found: the offset of each of its characters. */
interface Match {
  offsets: number[];
  fragment: boolean;
}

/** Part of a text, from `from` up to `to`. */
type Span = { from: number; to: number };

/**
 * Knows the secrets, and finds them in any letter case and spelling: it takes a text back to the values that it spells,
 * and looks in those. The runner, the recorder and the console all use it. A masked text keeps its length, so offsets
 * into it stay true, except from `printed`.
 */
export class Redactor {
  /** Folded, and without blanks. */
  private readonly secrets = new Set<string>();
  /** Folded, for those that have blanks or tabs. */
  private readonly spaced = new Set<string>();
  private readonly fragments = new Set<string>();
  private readonly characters = new Set<string>();
  private pages?: CodePage[];

  constructor(secrets: Iterable<string> = []) {
    for (const secret of secrets) this.add(secret);
  }

  get empty(): boolean {
    return this.secrets.size === 0;
  }

  has(secret: string): boolean {
    return this.secrets.has(folded(secret.replace(/\s/g, '')));
  }

  /** With `wordsOnly`, punctuation alone is no secret: hosts hide prompts and rules that they also show. */
  add(secret: string, wordsOnly = false): void {
    const solid = folded(secret.replace(/\s/g, ''));
    if (!solid || (wordsOnly && !WORD_CHARACTER.test(solid))) return;
    this.secrets.add(solid);
    const spaced = folded(secret).replace(/^ +|(?<! ) +$/g, '');
    if (spaced !== solid) this.spaced.add(spaced);
    for (const text of [solid, folded(secret.trim())]) {
      for (let at = 0; at + FRAGMENT <= text.length; at++) {
        const fragment = text.slice(at, at + FRAGMENT);
        const telling = WORD_CHARACTER.test(fragment) || (!wordsOnly && new Set(fragment).size > 1);
        if (telling && !/\s\s/.test(fragment)) this.fragments.add(fragment);
      }
    }
    for (const character of secret.toUpperCase() + secret.toLowerCase()) this.characters.add(character);
    this.pages = undefined;
  }

  /** The offsets of the characters that repeat a secret, in text that is just what a screen shows. */
  echoes(text: string): Set<number> {
    const counts = ({ offsets }: Match): boolean =>
      offsets.length >= SHORTEST_INSIDE_A_WORD || isWord(text, offsets[0], offsets[offsets.length - 1] + 1);
    return new Set(
      this.find(text)
        .filter(counts)
        .flatMap(({ offsets }) => offsets),
    );
  }

  /** Masks what a screen or a record holds, whether as text, byte notation or hex. */
  data(text: string): string {
    return starred(
      text,
      this.spelt(text, () => true),
    );
  }

  /** Masks a message, a step or notation, in which the 1 of "row 1" is no secret. */
  prose(text: string): string {
    return starred(text, this.spelt(text, inQuotes(text)));
  }

  /**
   * Like `prose`, for what Greenbar has printed of records and keystrokes. Each character of a secret becomes one quoted
   * star, as if it had been masked before it was spelt, so nothing shows where it had a backslash or a quote.
   */
  printed(text: string): string {
    const pieces = text.split('');
    const found = this.spelt(text, inQuotes(text));
    for (const { from, to } of found) pieces.fill('*', from, to);
    for (const { from, to, unquoted } of found) {
      if (to - from === 1) continue;
      const word = text.slice(from, to);
      if (unquoted) pieces.fill('', from, to)[from] = `'${'*'.repeat(Math.min(Number(word.split('*')[1] ?? 1), 64))}'`;
      else if (/^(\\|'')/.test(word)) pieces.fill('', from + 1, to);
    }
    const masked = pieces.map((piece, at) => (text[at] === '\n' ? '\n' : piece)).join('');
    // Neighbouring words of stars become one, unless the second has a count.
    return found.some(({ unquoted }) => unquoted) ? masked.replace(/(?<=\*)' '(?=\*+(?:[^*']|'(?!\*)))/g, '') : masked;
  }

  /** Masks a title, which changes only if it holds a whole secret. One of few letters must stand as a word. */
  title(text: string): string {
    if (this.empty) return text;
    const spans = values(text).flatMap((value) => {
      const title = textOf(value);
      const counts = ({ fragment, offsets }: Match): boolean =>
        !fragment &&
        (offsets.length > FRAGMENT ||
          (offsets.length > 2 && isWord(title, offsets[0], offsets[offsets.length - 1] + 1)));
      return this.find(title)
        .filter(counts)
        .flatMap(({ offsets }) => offsets.map((at) => value[at]));
    });
    return starred(text, spans);
  }

  /** Where `text` spells the characters of a secret. */
  private spelt(text: string, shortCountsAt: (offset: number) => boolean): Spelling[] {
    if (this.empty) return [];
    const pages = (this.pages ??= this.distinctPages());
    const standsOut = (found: Span[]): boolean =>
      found.length >= SHORTEST_INSIDE_A_WORD || isWord(text, found[0].from, found[found.length - 1].to);
    const inText = values(text).flatMap((value) => {
      const spelling = textOf(value);
      return [value, ...[quoted(spelling), ...asNotation(spelling, pages)].map((inner) => within(value, inner))];
    });
    // In hex, the byte before a field's text is often an address, which may look like a letter. So no word is asked for.
    const hex = inHex(text, pages).filter(({ length }) => length > 1);
    const matches = [
      ...inText.flatMap((reading) => this.findIn(reading)).filter(standsOut),
      ...hex.flatMap((reading) => this.findIn(reading)),
    ];
    const counts = (found: Spelling[]): boolean =>
      found.length >= SHORTEST_UNQUOTED || found[0].unquoted || shortCountsAt(found[0].from);
    return matches.filter(counts).flat();
  }

  private findIn(reading: Reading): Spelling[][] {
    return this.find(textOf(reading)).map(({ offsets }) => offsets.map((at) => reading[at]));
  }

  /** A secret that is not short is found even with blanks between its characters. */
  private find(given: string): Match[] {
    if (this.empty) return [];
    const text = folded(given);
    const solid = text.replace(/\s/g, '');
    const run = (from: number, length: number): number[] => Array.from({ length }, (_, at) => from + at);
    let solidOffsets: number[] | undefined;
    const matches: Match[] = [];
    for (const secret of this.secrets) {
      const searched = secret.length < SHORTEST_UNQUOTED ? text : solid;
      for (let at = searched.indexOf(secret); at >= 0; at = searched.indexOf(secret, at + 1)) {
        const offsets =
          searched === text
            ? run(at, secret.length)
            : (solidOffsets ??= Array.from(text.matchAll(/\S/g), ({ index }) => index)).slice(at, at + secret.length);
        matches.push({ offsets, fragment: false });
      }
    }
    for (const secret of this.spaced) {
      for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1))
        matches.push({ offsets: run(at, secret.length), fragment: false });
    }
    for (let at = 0; this.fragments.size > 0 && at + FRAGMENT <= text.length; at++) {
      if (this.fragments.has(text.slice(at, at + FRAGMENT)))
        matches.push({ offsets: run(at, FRAGMENT), fragment: true });
    }
    return matches;
  }

  /** Most code pages spell most secrets alike, and one of them will do. */
  private distinctPages(): CodePage[] {
    const spelling = (page: CodePage): string => Array.from(this.characters, (each) => page.code(each)).join();
    return [...new Map(CODE_PAGE_NAMES.map(codePage).map((page) => [spelling(page), page])).values()];
  }
}

function inQuotes(text: string): (offset: number) => boolean {
  const quotes = [...text.matchAll(/"(?:\\.|[^"\\\n])*"|'[^'\n]*'/g)];
  return (at) => quotes.some(({ 0: { length }, index }) => at > index && at < index + length);
}

function isWord(text: string, from: number, to: number): boolean {
  return !WORD_CHARACTER.test(`${text[from - 1] ?? ''}${text[to] ?? ''}`);
}

function starred(text: string, spans: Span[]): string {
  const characters = text.split('');
  for (const { from, to } of spans) characters.fill('*', from, to);
  return characters.join('');
}
