import { suggest } from '../../../base/suggest.js';
import type { CodePage } from '../code-page.js';
import { fromHex } from '../hex.js';

/** Bad byte notation. `offset` counts characters from the start of the text. */
export class NotationError extends Error {
  override name = 'NotationError';
  offset = 0;
  /** The whole text. */
  notation = '';
}

/**
 * Gives the bytes of a mnemonic. `args` is undefined when it has no brackets. `before` holds the bytes so far: one
 * array to a text, which only grows from one call to the next.
 */
export type Mnemonic = (args: string[] | undefined, before: readonly number[]) => ArrayLike<number>;

/** What one device family adds to the notation. */
export interface Vocabulary {
  codePage: CodePage;
  /** By name, in upper case. */
  mnemonics: ReadonlyMap<string, Mnemonic>;
  /** For a notation with labels, which needs two passes: the vocabulary for this one text. */
  forText?(notation: string): Vocabulary;
  /** Notes that `NAME:` stands after `before`. */
  label?(name: string, before: readonly number[]): void;
}

/** In a pattern: `??` and `...`. */
export const ANY_BYTE = -1;
export const ANY_RUN = -2;
/** Bytes and wildcards. */
export type Pattern = number[];

const MOST_BYTES = 1 << 20;

const TOKEN = new RegExp(
  [
    /(?<gap>[\s,]+|#.*|\/\*[^]*?\*\/)/,
    /[Xx]'(?<quotedHex>[^']*)'/,
    /'(?<text>[^']*(?:''[^']*)*)'/,
    /(?<wildcard>\?\?|\.\.\.)/,
    /\*(?<times>\d+)/,
    /(?<label>[A-Za-z][A-Za-z0-9]*):/,
    /(?<word>[A-Za-z0-9]+)(?:\((?<args>[^()]*)\))?/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);

export function parseBytes(notation: string, vocabulary: Vocabulary): Uint8Array {
  return Uint8Array.from(parse(notation, vocabulary, false));
}

export function parsePattern(notation: string, vocabulary: Vocabulary): Pattern {
  return parse(notation, vocabulary, true);
}

function parse(notation: string, vocabulary: Vocabulary, wildcards: boolean): Pattern {
  vocabulary = vocabulary.forText?.(notation) ?? vocabulary;
  const bytes: number[] = [];
  let item: ArrayLike<number> = [];
  for (let offset = 0; offset < notation.length;) {
    // Every other token is a blank, which is not worth a match.
    if (notation[offset] === ' ') {
      item = [];
      offset++;
      continue;
    }
    TOKEN.lastIndex = offset;
    const match = TOKEN.exec(notation);
    try {
      if (!match?.groups) throw unreadable(notation.slice(offset));
      const { gap, times, wildcard } = match.groups;
      if (wildcard && !wildcards) throw new NotationError(`${wildcard} can stand only in what is expected.`);
      if (times) repeat(bytes, item, Number(times));
      item = gap || times ? [] : readItem(match.groups, vocabulary, bytes);
      append(bytes, item, 1);
      offset += match[0].length;
    } catch (error) {
      if (error instanceof NotationError) {
        error.offset = offset;
        error.notation = notation;
        error.message = `Bad byte notation at "${notation.slice(offset, offset + 30).split('\n')[0]}": ${error.message}`;
      }
      throw error;
    }
  }
  return bytes;
}

function readItem(
  token: Record<string, string | undefined>,
  vocabulary: Vocabulary,
  before: number[],
): ArrayLike<number> {
  if (token.label) {
    if (!vocabulary.label) throw new NotationError('This device has no labels.');
    vocabulary.label(token.label, before);
    return [];
  }
  const { quotedHex, text, wildcard, word = '', args } = token;
  if (wildcard) return [wildcard === '??' ? ANY_BYTE : ANY_RUN];
  if (text !== undefined) return encodeText(text.replaceAll("''", "'"), vocabulary.codePage);
  const hex = quotedHex?.replace(/\s/g, '') ?? word.replace(/^0x/i, '');
  if (args === undefined && /^([0-9a-f]{2})+$/i.test(hex)) return fromHex(hex);
  const mnemonic = vocabulary.mnemonics.get(word.toUpperCase());
  if (mnemonic) return mnemonic(args?.split(/[\s,]+/).filter(Boolean), before);
  if (/^[0-9a-f]+$/i.test(hex) && args === undefined)
    throw new NotationError(`"${hex}" has an odd number of hex digits.`);
  const hint = quotedHex === undefined ? suggest(word, vocabulary.mnemonics.keys()) : '';
  throw new NotationError(`"${quotedHex ?? word}" is neither hex nor a mnemonic.${hint}`);
}

export function encodeText(text: string, codePage: CodePage): number[] {
  return Array.from(text, (character) => {
    const code = codePage.code(character);
    if (code === undefined) throw new NotationError(`Code page ${codePage.name} has no ${JSON.stringify(character)}.`);
    return code;
  });
}

/** `item` is already the end of `bytes`, once. */
function repeat(bytes: number[], item: ArrayLike<number>, times: number): void {
  if (item.length === 0) throw new NotationError('A * must come straight after what it repeats.');
  if (bytes.length + item.length * times > MOST_BYTES) throw new NotationError(`That is over ${MOST_BYTES} bytes.`);
  bytes.length -= item.length;
  append(bytes, item, times);
}

function append(bytes: number[], item: ArrayLike<number>, times: number): void {
  for (let turn = 0; turn < times; turn++) for (let at = 0; at < item.length; at++) bytes.push(item[at]);
}

function unreadable(rest: string): NotationError {
  if (rest.startsWith("'")) return new NotationError('The text has no closing quote.');
  if (rest.startsWith('/*')) return new NotationError('The comment has no closing */.');
  if (rest.startsWith('(')) return new NotationError('The bracket is not closed, or does not touch its mnemonic.');
  return new NotationError(`${JSON.stringify([...rest][0])} has no meaning outside quotes.`);
}
