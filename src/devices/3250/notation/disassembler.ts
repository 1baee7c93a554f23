import type { CodePage } from '../../shared/code-page.js';
import { toHex } from '../../shared/hex.js';
import { decodeBits, encodeBits } from '../../shared/notation/arguments.js';
import { printData } from '../../shared/notation/print.js';
import { LAST_ADDRESS, orderIn, ORDERS, SET_MODE, type Order } from '../codes.js';
import {
  ABSOLUTE_BLANK,
  coordinateIn,
  coordinateWord,
  INCREMENTAL_BLANK,
  incrementIn,
  incrementWord,
} from '../data-fields.js';
import { printWord } from './assembler.js';
import { ATTRIBUTE_VALUES, CONTROLS } from './mnemonics.js';

/** An order, a graphic data field, a character list, or a run of words that are none of these. */
export interface Statement {
  address: number;
  bytes: Uint8Array;
  /** Notation that reads back as `bytes`. It is hex where no mnemonic would. */
  text: string;
}

const CONTROL_NAMES = new Map<number, string>(CONTROLS.map(({ code, mnemonic }) => [code, mnemonic]));

/** Takes any bytes that begin on a word boundary, in the order of storage: transfers are not followed. */
export function disassemble(program: Uint8Array, codePage: CodePage, origin = 0): Statement[] {
  const statements: Statement[] = [];
  let at = 0;
  const take = (length: number, print: (bytes: Uint8Array) => string | undefined): void => {
    const bytes = program.slice(at, at + length);
    const text = (bytes.length === length && print(bytes)) || toHex(bytes, ' ');
    statements.push({ address: (origin + at) & LAST_ADDRESS, bytes, text });
    at += length;
  };
  let order: Order | undefined;
  while (at < program.length) {
    let end = at;
    while (end < program.length && program[end] !== SET_MODE) end += 2;
    end = Math.min(end, program.length);
    if (order?.list === 'characters') {
      if (at < end) take(end - at, (bytes) => printData(bytes, codePage, CONTROL_NAMES).join(' '));
    } else if (order?.list) {
      const [length, print] = order.incremental ? [2, printIncrement] : [4, printCoordinates];
      while (at + length <= end) take(length, (bytes) => print(wordsOf(bytes)));
    }
    if (at < end) take(end - at, printOther);
    if (at === program.length) break;
    const next = orderIn((SET_MODE << 8) | program[at + 1]) as Order;
    take(next.words * 2, (bytes) => printOrder(next, wordsOf(bytes)));
    order = next;
  }
  return statements;
}

function wordsOf(bytes: Uint8Array): number[] {
  return Array.from({ length: bytes.length / 2 }, (_, index) => (bytes[index * 2] << 8) | bytes[index * 2 + 1]);
}

function printOther(bytes: Uint8Array): string | undefined {
  return bytes.length > 4 && bytes.every((byte) => byte === 0) ? `00*${bytes.length}` : undefined;
}

function printOrder(order: Order, [word, ...operands]: number[]): string {
  const { mnemonic, size, rotated, level } = order;
  const usual = ORDERS.find(
    (each) => each.mnemonic === mnemonic && each.size === size && each.rotated === rotated && each.level === level,
  );
  if (usual?.code !== (word & 0xff)) return printWord(word);
  const args = mnemonic === 'GLAR' ? printAttributes(operands[0]) : operands.map(printWord);
  const words = [size, rotated && 'rotated', level, ...args].filter(Boolean);
  return words.length > 0 ? `${mnemonic}(${words.join(',')})` : mnemonic;
}

function printAttributes(word: number): string[] {
  const names = decodeBits(word, ATTRIBUTE_VALUES);
  return word !== 0 && encodeBits(names, 'attribute', ATTRIBUTE_VALUES) === word ? names : [printWord(word)];
}

function printCoordinates([first, second]: number[]): string | undefined {
  const [x, y, blank] = [coordinateIn(first), coordinateIn(second), first & ABSOLUTE_BLANK];
  if ((coordinateWord(x) | blank) !== first || coordinateWord(y) !== second) return undefined;
  return `XY(${x},${y}${blank ? ',blank' : ''})`;
}

function printIncrement([word]: number[]): string | undefined {
  const [x, y, blank] = [incrementIn(word >> 8), incrementIn(word), word & INCREMENTAL_BLANK];
  return (incrementWord(x, y) | blank) === word ? `DXY(${x},${y}${blank ? ',blank' : ''})` : undefined;
}
