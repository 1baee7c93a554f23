import fc from 'fast-check';
import { ORDERS } from '../../../src/devices/3250/codes.js';
import { Assembler } from '../../../src/devices/3250/notation/assembler.js';
import { disassemble } from '../../../src/devices/3250/notation/disassembler.js';
import { codePage } from '../../../src/devices/shared/code-page.js';
import { toHex } from '../../../src/devices/shared/hex.js';
import { parseBytes } from '../../../src/devices/shared/notation/notation.js';
import { check, checkSame } from '../checks.js';
import { bytesOf } from '../generators.js';

const orders = ORDERS.map(({ code }) => toHex([0x2a, code])).join(' ');
const data = '03200190 43200190 CB24 0000 C1C2 2A ?? ?? '.repeat(ORDERS.length / 4);
const program = bytesOf(`${orders} 2A00 2A02 2A04 2A05 2A40 ?? -`, data + orders, 6);
/** What is printed has no labels and no origin, so one pass serves for every text. */
const vocabulary = new Assembler(codePage()).forText('');

export const bufferProgram = fc.property(program, (bytes) => {
  let [next, text] = [0, ''];
  for (const statement of disassemble(bytes, codePage())) {
    check(statement.address === next, 'each statement follows the last');
    next += statement.bytes.length;
    text += `${statement.text} `;
  }
  checkSame(parseBytes(text, vocabulary), bytes, `${text}reads back`);
});
