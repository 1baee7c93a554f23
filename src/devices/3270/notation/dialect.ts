import type { CodePage } from '../../shared/code-page.js';
import type { Dialect, Direction } from '../../shared/notation/dialect.js';
import type { Vocabulary } from '../../shared/notation/notation.js';
import type { Sizes } from '../datastream/models.js';
import { EXTENDED_RULES, type Rules } from '../datastream/rules.js';
import { mnemonics3270 } from './mnemonics.js';
import { Splitter, type Piece } from './pieces.js';

/** A structured field that has no mnemonic is one word of hex, heading and all. */
function wordsOf(pieces: Piece[]): string {
  const runsOn = ({ part, field }: Piece, last: Piece): boolean =>
    part === 'rest' && last.usual === '' && last.field === field;
  return pieces.map((piece, at) => (at === 0 || runsOn(piece, pieces[at - 1]) ? '' : ' ') + piece.notation).join('');
}

/**
 * The byte notation of a 3270. It follows the screen size from the records themselves, as a host does, so that a
 * row and column mean the same whatever the target makes of them.
 */
export class Dialect3270 implements Dialect {
  readonly sent: Vocabulary;
  readonly received: Vocabulary;
  private readonly splitter: Splitter;

  constructor(sizes: Sizes, codePage: CodePage, rules: Rules = EXTENDED_RULES) {
    this.splitter = new Splitter(sizes, codePage, rules);
    this.sent = { codePage, mnemonics: mnemonics3270((before) => this.splitter.sizeAfter(before)) };
    // An AID can have the code of an erase command, so the first byte of a reply says nothing of the size.
    this.received = this.splitter.vocabulary;
  }

  /** As after a BIND: the screen has the new default size. */
  setSizes(sizes: Sizes): void {
    this.splitter.sizes = sizes;
    this.splitter.size = sizes.default;
  }

  outbound(record: Uint8Array): string {
    return wordsOf(this.splitter.outbound(record));
  }

  inbound(record: Uint8Array): string {
    return wordsOf(this.splitter.inbound(record));
  }

  follow(direction: Direction, record: Uint8Array): () => string {
    const { splitter } = this;
    const { sizes, size, rules } = splitter;
    if (direction === 'inbound') splitter.followInbound(record);
    else if (record.length > 1) splitter.size = splitter.sizeAfter(record);
    return () => {
      const earlier = new Splitter(sizes, this.sent.codePage, rules);
      earlier.size = size;
      return wordsOf(earlier[direction](record));
    };
  }
}
