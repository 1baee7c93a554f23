import { CODE_PAGE_NAMES, codePage, type CodePage } from '../devices/shared/code-page.js';
import { inHex, plainly, quoted, unescaped, type Reading } from './readings.js';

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

/** Cuts `text` into pieces as long as `pieces`, with `gap` characters between them. */
export function splitLike(text: string, pieces: string[], gap = 0): string[] {
  let at = -gap;
  return pieces.map(({ length }) => text.slice((at += gap), (at += length)));
}

/** A secret, or a fragment of one, that was found: the offset of each of its characters. */
interface Match {
  offsets: number[];
  fragment: boolean;
}

/** Part of a text, from `from` up to `to`. */
type Span = { from: number; to: number };

/**
 * Knows the secrets, and finds them in any letter case and spelling. The runner, the recorder and the console all use
 * it. A masked text keeps its length, so offsets into it stay true.
 */
export class Redactor {
  /** Folded, and without blanks. */
  private readonly secrets = new Set<string>();
  private readonly fragments = new Set<string>();
  private readonly characters = new Set<string>();
  private pages?: CodePage[];

  constructor(secrets: Iterable<string> = []) {
    for (const secret of secrets) this.add(secret);
  }

  get empty(): boolean {
    return this.secrets.size === 0;
  }

  /** With `wordsOnly`, punctuation alone is no secret: hosts hide prompts and rules that they also show. */
  add(secret: string, wordsOnly = false): void {
    const solid = folded(secret.replace(/\s/g, ''));
    if (!solid || (wordsOnly && !WORD_CHARACTER.test(solid))) return;
    this.secrets.add(solid);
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
    return this.masked(text, () => true);
  }

  /** Masks a message, a step or notation, in which the 1 of "row 1" is no secret. */
  prose(text: string): string {
    const quotes = [...text.matchAll(/"(?:\\.|[^"\\\n])*"|'[^'\n]*'/g)];
    return this.masked(text, (at) => quotes.some(({ 0: { length }, index }) => at > index && at < index + length));
  }

  /** Masks a title, which changes only if it holds a whole secret. One of few letters must stand as a word. */
  title(text: string): string {
    const counts = ({ fragment, offsets }: Match): boolean =>
      !fragment &&
      (offsets.length > FRAGMENT || (offsets.length > 2 && isWord(text, offsets[0], offsets[offsets.length - 1] + 1)));
    const offsets = this.find(text)
      .filter(counts)
      .flatMap((match) => match.offsets);
    return starred(
      text,
      offsets.map((from) => ({ from, to: from + 1 })),
    );
  }

  private masked(text: string, shortCountsAt: (offset: number) => boolean): string {
    if (this.empty) return text;
    const standsOut = (found: Span[]): boolean =>
      found.length >= SHORTEST_INSIDE_A_WORD || isWord(text, found[0].from, found[found.length - 1].to);
    const inText = [plainly(text), ...(text.includes('\\') ? [unescaped(text)] : []), quoted(text)];
    // In hex, the byte before a field's text is often an address, which may look like a letter. So no word is asked for.
    const hex = inHex(text, (this.pages ??= this.distinctPages())).filter(({ length }) => length > 1);
    const matches = [
      ...inText.flatMap((reading) => this.findIn(reading)).filter(standsOut),
      ...hex.flatMap((reading) => this.findIn(reading)),
    ];
    return starred(
      text,
      matches.filter((found) => found.length >= SHORTEST_UNQUOTED || shortCountsAt(found[0].from)).flat(),
    );
  }

  private findIn(reading: Reading): Span[][] {
    const text = reading.map(({ character }) => character[0]).join('');
    return this.find(text).map(({ offsets }) => offsets.map((at) => reading[at]));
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
      const within = secret.length < SHORTEST_UNQUOTED ? text : solid;
      for (let at = within.indexOf(secret); at >= 0; at = within.indexOf(secret, at + 1)) {
        const offsets =
          within === text
            ? run(at, secret.length)
            : (solidOffsets ??= Array.from(text.matchAll(/\S/g), ({ index }) => index)).slice(at, at + secret.length);
        matches.push({ offsets, fragment: false });
      }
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

function isWord(text: string, from: number, to: number): boolean {
  return !WORD_CHARACTER.test(`${text[from - 1] ?? ''}${text[to] ?? ''}`);
}

function starred(text: string, spans: Span[]): string {
  const characters = text.split('');
  for (const { from, to } of spans) characters.fill('*', from, to);
  return characters.join('');
}
