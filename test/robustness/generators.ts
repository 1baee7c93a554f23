import fc from 'fast-check';
import { fromHex } from '../../src/devices/shared/hex.js';

/** A piece to draw. Undefined stands for any one byte. */
type Word = readonly number[] | undefined;

/**
 * A string of codes that is dense in meaning: one of `starts`, then up to `most` of `words`. The same thing made of
 * fast-check's own arrays and choices costs more to generate than the parsers cost to run.
 */
class Soup extends fc.Arbitrary<number[]> {
  constructor(
    private readonly starts: Word[],
    private readonly words: Word[],
    private readonly most: number,
  ) {
    super();
  }

  generate(random: fc.Random): fc.Value<number[]> {
    const codes: number[] = [];
    const draw = (words: Word[]): void => {
      const word = words[random.nextInt(0, words.length - 1)];
      if (word) for (const code of word) codes.push(code);
      else codes.push(random.nextInt(0, 255));
    };
    draw(this.starts);
    for (let count = random.nextInt(0, this.most); count > 0; count--) draw(this.words);
    return new fc.Value(codes, undefined);
  }

  canShrinkWithoutContext(value: unknown): value is number[] {
    return Array.isArray(value);
  }

  shrink(codes: number[]): fc.Stream<fc.Value<number[]>> {
    const shorter = [4, 3, 2, 1].flatMap((length) => codes.map((_, at) => codes.toSpliced(at, length)));
    return fc.stream(shorter.values()).map((each) => new fc.Value(each, undefined));
  }
}

/** The words are hex, between blanks. `??` is any byte, and `-` is nothing. */
export function bytesOf(starts: string, words: string, most: number): fc.Arbitrary<Uint8Array> {
  const read = (list: string): Word[] => list.split(/\s+/).map((hex) => (hex === '??' ? undefined : [...fromHex(hex)]));
  return new Soup(read(starts), read(words), most).map((codes) => new Uint8Array(codes));
}

/** One word in eight is any character of Latin-1. */
export function textOf(starts: string[], words: string[], most: number): fc.Arbitrary<string> {
  const read = (list: string[]): Word[] => list.map((word) => word.split('').map((unit) => unit.charCodeAt(0)));
  const noise = Array<Word>(Math.ceil(words.length / 7)).fill(undefined);
  return new Soup(read(starts), [...read(words), ...noise], most).map((codes) => String.fromCharCode(...codes));
}

/** Where to cut an input: bit N, of 30 that repeat, cuts it before item N. */
export const cuts = fc.noBias(fc.nat(2 ** 30 - 1));

export function cut<Whole extends { length: number; slice(from: number, to: number): Whole }>(
  whole: Whole,
  bits: number,
): Whole[] {
  const pieces: Whole[] = [];
  for (let from = 0, at = 1; at <= whole.length; at++) {
    if (at < whole.length && !((bits >> (at % 30)) & 1)) continue;
    pieces.push(whole.slice(from, at));
    from = at;
  }
  return pieces;
}
