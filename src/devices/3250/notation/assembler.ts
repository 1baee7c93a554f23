import { suggest } from '../../../base/suggest.js';
import type { CodePage } from '../../shared/code-page.js';
import { toHex } from '../../shared/hex.js';
import {
  NotationError,
  parseBytes,
  parsePattern,
  type Mnemonic,
  type Vocabulary,
} from '../../shared/notation/notation.js';
import { bytesOf, LAST_ADDRESS } from '../codes.js';
import { HEX_WORD, mnemonics, type Resolver } from './mnemonics.js';

export interface BufferProgram {
  /** The address of the first byte: 0, unless the text begins with ORG. */
  origin: number;
  bytes: Uint8Array;
  /** The label START, or else the origin. */
  start: number;
  /** The label CURSOR. */
  cursor?: number;
}

type Labels = Map<string, number>;

export function printWord(word: number): string {
  return toHex(bytesOf(word));
}

/** One reading of a text, which finds its origin and its labels. */
class AssemblerPass implements Vocabulary {
  readonly labels: Labels = new Map();
  readonly mnemonics: ReadonlyMap<string, Mnemonic>;
  origin = 0;

  constructor(
    readonly codePage: CodePage,
    resolve: Resolver,
  ) {
    this.mnemonics = new Map([...mnemonics(resolve), ['ORG', (args = [], before) => this.moveTo(args, before)]]);
  }

  label(name: string, before: readonly number[]): void {
    if (HEX_WORD.test(name)) throw new NotationError(`A label cannot be "${name}", which reads as an address.`);
    if (this.labels.has(name.toUpperCase())) throw new NotationError(`There is already a label "${name}".`);
    this.labels.set(name.toUpperCase(), (this.origin + before.length) & LAST_ADDRESS);
  }

  /** The first ORG sets the origin, and a later one fills the gap with zeros. */
  private moveTo(args: string[], before: readonly number[]): Uint8Array {
    const address = parseInt(args[0], 16);
    if (!HEX_WORD.test(args.join(',')) || address > LAST_ADDRESS) {
      throw new NotationError(`ORG takes four hex digits, up to ${printWord(LAST_ADDRESS)}.`);
    }
    if (before.length === 0 && this.labels.size === 0) this.origin = address;
    const here = this.origin + before.length;
    if (address < here) throw new NotationError(`ORG cannot go back from ${printWord(here)}.`);
    return new Uint8Array(address - here);
  }
}

/** The byte notation of the 3250. A label lasts into later texts, so that one CCW can name another's. */
export class Assembler implements Vocabulary {
  readonly mnemonics: ReadonlyMap<string, Mnemonic> = new Map();
  private readonly labels: Labels = new Map();

  constructor(readonly codePage: CodePage) {}

  forText(notation: string): AssemblerPass {
    // A label ends in a colon. Most texts have none, and need no first pass.
    if (notation.includes(':')) {
      const first = new AssemblerPass(this.codePage, () => 0);
      parsePattern(notation, first);
      for (const [name, address] of first.labels) this.labels.set(name, address);
    }
    return new AssemblerPass(this.codePage, (operand) => this.resolve(operand));
  }

  assemble(notation: string): BufferProgram {
    const pass = this.forText(notation);
    const bytes = parseBytes(notation, pass);
    const { origin, labels } = pass;
    if (bytes.length > LAST_ADDRESS + 1) {
      throw new NotationError(`The program has ${bytes.length} bytes, and the buffer holds ${LAST_ADDRESS + 1}.`);
    }
    return { origin, bytes, start: labels.get('START') ?? origin, cursor: labels.get('CURSOR') };
  }

  private resolve(operand: string): number {
    if (operand === '0' || HEX_WORD.test(operand)) return parseInt(operand, 16);
    const [, name, offset = 0] = /^([a-z][a-z0-9]*)([+-]\d{1,5})?$/i.exec(operand) ?? [];
    if (!name) throw new NotationError(`An operand is four hex digits, 0, or a label such as T+2, not "${operand}".`);
    const address = this.labels.get(name.toUpperCase());
    if (address === undefined)
      throw new NotationError(`There is no label "${name}".${suggest(name, this.labels.keys())}`);
    return (address + Number(offset)) & LAST_ADDRESS;
  }
}
