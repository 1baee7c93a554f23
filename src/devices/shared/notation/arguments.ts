import { suggest } from '../../../base/suggest.js';
import { toHex } from '../hex.js';
import type { Bits, Coded } from '../tables.js';
import { NotationError, type Mnemonic } from './notation.js';

// Helpers for the mnemonics of any device family.

/** A mnemonic that stands for fixed bytes. */
export function fixed(name: string, ...bytes: number[]): [string, Mnemonic] {
  return [
    name,
    (args) => {
      if (args?.length) throw new NotationError(`${name} takes no arguments.`);
      return bytes;
    },
  ];
}

export function integer(text: string, what: string, least: number, most: number): number {
  const value = /^-?\d+$/.test(text) ? Number(text) : NaN;
  if (value >= least && value <= most) return value;
  throw new NotationError(`The ${what} must be a number from ${least} to ${most}, not "${text}".`);
}

/** The row of a table that `word` names, in any letter case, with or without its hyphens. */
export function named<Row extends { readonly name: string }>(word: string, what: string, rows: readonly Row[]): Row {
  const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
  const row = rows.find(({ name }) => name === word) ?? rows.find(({ name }) => plain(name) === plain(word));
  if (row) return row;
  const names = rows.map(({ name }) => name);
  throw new NotationError(`Unknown ${what} "${word}".${suggest(word, names) || ` Use ${names.join(', ')}.`}`);
}

/** The byte in which each of the named meanings holds. */
export function encodeBits(words: string[], what: string, rows: readonly Bits[]): number {
  let [byte, decided] = [0, 0];
  for (const word of words) {
    const { mask, value } = named(word, what, rows);
    if ((byte ^ value) & mask & decided) throw new NotationError(`"${word}" contradicts an earlier ${what}.`);
    [byte, decided] = [byte | value, decided | mask];
  }
  return byte;
}

/** The names of the meanings that set bits of `byte`. An earlier row hides a later one that shares its bits. */
export function decodeBits(byte: number, rows: readonly Bits[]): string[] {
  let named = 0;
  return rows.flatMap(({ name, mask, value }) => {
    if (value === 0 || (byte & mask) !== value || named & mask) return [];
    named |= mask;
    return [name];
  });
}

/** A byte in hex, or the code of the row that `word` names. */
export function codeNamed(word: string, what: string, rows: readonly Coded[]): number {
  return /^[0-9a-f]{2}$/i.test(word) ? parseInt(word, 16) : named(word, what, rows).code;
}

/** The name of a code, or its hex if it has none. */
export function nameOfCode(code: number, rows: readonly Coded[]): string {
  return rows.find((row) => row.code === code)?.name ?? toHex([code]);
}
