// One line of a hex dump: an offset, bytes or words, and perhaps a column of text.

export interface DumpLine {
  /** Its digits, whose radix only the whole dump shows. */
  offset: string;
  bytes: number[];
  /** The bytes in a word. The last word of a file is padded. */
  wordSize: number;
  /** The digits of each byte or word. */
  digits: number;
}

/** A line that is not what it should be. The message says why. */
export class BadLine extends Error {}

const OFFSET = /^\s*(?:0x)?([0-9a-f]{4,16})(:?)(?=\s|$)/i;
const GROUP = /(\s+)([0-9a-f]+)(?=\s|$)/iy;
/** No tool writes more to a line. */
const MOST_BYTES = 256;
const ADVICE = 'Dump single bytes in hex, with xxd, hexdump -C or od -Ax -tx1.';

/** The words of od and hexdump, by their digits. They are little-endian, as on every PC and Mac. */
const WORDS = new Map([
  [2, { radix: 16, size: 1 }],
  [3, { radix: 8, size: 1 }],
  [4, { radix: 16, size: 2 }],
  [6, { radix: 8, size: 2 }],
]);

const solid = (text: string): string => text.replace(/\s/g, '');
const asText = (bytes: number[]): string =>
  solid(String.fromCharCode(...bytes.map((byte) => (byte >= 0x20 && byte < 0x7f ? byte : 0x2e))));

/** Undefined if it does not start with an offset. */
export function readLine(line: string): DumpLine | undefined {
  const [start, offset, colon] = OFFSET.exec(line) ?? [];
  if (!start) return undefined;
  const groups: number[][] = [];
  const bytes: number[] = [];
  let [at, digits] = [start.length, 0];
  for (let match; (GROUP.lastIndex = at), (match = GROUP.exec(line)); at = GROUP.lastIndex) {
    const [, gap, group] = match;
    if (digits > 0 && startsText(line.slice(at), gap.length, bytes, !!colon, digits)) break;
    digits ||= group.length;
    groups.push(colon ? hexBytes(group) : wordBytes(group, digits));
    if (bytes.push(...groups[groups.length - 1]) > MOST_BYTES)
      throw new BadLine(`A line has ${MOST_BYTES} bytes at most.`);
  }
  checkText(line.slice(at), bytes, groups);
  return { offset, bytes, digits, wordSize: colon ? 1 : (WORDS.get(digits)?.size ?? 1) };
}

/** The text column may look like hex. It is told by the blanks before it, or, if those are lost, by what it says. */
function startsText(rest: string, gap: number, bytes: number[], colon: boolean, digits: number): boolean {
  if (!colon && digits > 2) return false;
  if (gap === 1) return rest.length <= 2 * bytes.length && solid(rest) === asText(bytes);
  // Many dumps have two blanks after the eighth byte.
  const middle = !colon && gap === 2 && bytes.length % 16 === 8;
  return !middle && fitsText(rest, bytes);
}

/** One character to a byte, between bars. The text is UTF-8 that has been read as Latin-1. */
function fitsText(rest: string, bytes: number[]): boolean {
  return solid(rest).replace(/[\x80-\xBF]/g, '').length <= bytes.length + 2;
}

function checkText(rest: string, bytes: number[], groups: number[][]): void {
  const text = solid(rest);
  if (text === '' || text === asText(bytes)) return;
  if (!/^(\s\s|\t|\s[|>])/.test(rest) || !fitsText(rest, bytes)) {
    throw new BadLine(`"${rest.trim().slice(0, 20)}" is neither bytes nor the text of those before it. ${ADVICE}`);
  }
  const spelt = groups.map((group) => Buffer.from(group).toString('hex'));
  if (spelt.every((bits) => /^[01]{8}$/.test(bits)) && text === asText(spelt.map((bits) => parseInt(bits, 2)))) {
    throw new BadLine('These are bits, as from xxd -b. Leave out the -b.');
  }
  if (text === asText(groups.flatMap((group) => group.toReversed()))) {
    throw new BadLine('The bytes of each group are reversed, as by xxd -e. Leave out the -e.');
  }
}

function hexBytes(group: string): number[] {
  if (group.length % 2 !== 0 || group.length > 2 * MOST_BYTES)
    throw new BadLine(`"${group.slice(0, 20)}" is not whole bytes.`);
  return [...Buffer.from(group, 'hex')];
}

function wordBytes(word: string, digits: number): number[] {
  const { radix, size } = WORDS.get(digits) ?? { radix: 0, size: 0 };
  const value = parseInt(word, radix);
  if (size === 0 || word.length !== digits || (radix === 8 && /[^0-7]/.test(word)) || value >= 256 ** size) {
    throw new BadLine(`"${word.slice(0, 20)}" is not a byte or a 16-bit word, in hex or octal. ${ADVICE}`);
  }
  return [value & 0xff, value >> 8].slice(0, size);
}
