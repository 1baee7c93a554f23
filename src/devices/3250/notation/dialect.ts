import type { CodePage } from '../../shared/code-page.js';
import type { Dialect } from '../../shared/notation/dialect.js';
import { Assembler } from './assembler.js';
import { disassemble } from './disassembler.js';

/** The data of a 3250 command, in either direction, is written as a piece of buffer program. */
export class Dialect3250 implements Dialect {
  readonly sent: Assembler;
  readonly received: Assembler;

  constructor(private readonly codePage: CodePage) {
    this.sent = this.received = new Assembler(codePage);
  }

  outbound(data: Uint8Array): string {
    return disassemble(data, this.codePage)
      .map(({ text }) => text)
      .join(' ');
  }

  inbound(data: Uint8Array): string {
    return this.outbound(data);
  }
}
