// The two kinds of text that a host may show outside the 3270 data stream. Both scroll on an unformatted screen.
import { CONTROL, ORDER } from '../../devices/3270/datastream/codes.js';
import { codeOf, ESCAPED, isNull, NULL_CELL, type Buffer3270, type Cell } from '../../devices/3270/display/buffer.js';
import type { Display } from '../../devices/3270/display/display.js';
import { NVT_CONTROLS } from '../../generated/telnet/nvt-controls.js';
import { nameOf } from '../telnet/codes.js';

const TAB_WIDTH = 8;
/** In bytes, as in x3270. */
const LONGEST_SSCP_INPUT = 255;

/** Moves the cursor on, and the text up a row if that passes the end. */
function advance(buffer: Buffer3270, distance: number): void {
  const { cells, columns, size } = buffer;
  buffer.cursor += distance;
  if (buffer.cursor < size) return;
  cells.copyWithin(0, columns).fill(NULL_CELL, size - columns);
  buffer.cursor -= columns;
}

function put(buffer: Buffer3270, cell: Cell): void {
  buffer.cells[buffer.cursor] = cell;
  advance(buffer, 1);
}

const columnOf = ({ cursor, columns }: Buffer3270): number => cursor % columns;
const spaceOf = ({ codePage }: Display): Cell => codePage.code(' ') as number;

/** The screen of the SSCP-LU session (RFC 2355 section 10.5): EBCDIC text and New Line, with no command or WCC. */
export class SscpScreen {
  /** Where the operator's input starts. */
  private inputStart = 0;

  constructor(private readonly display: Display) {}

  /** Orders have no place here, but some hosts send them: an attribute shows as a space, and the rest is skipped. */
  write(data: Uint8Array): void {
    const { buffer } = this.display;
    for (let at = 0; at < data.length; at++) {
      switch (data[at]) {
        case CONTROL['new-line'].code: {
          const rest = buffer.columns - columnOf(buffer);
          buffer.cells.fill(NULL_CELL, buffer.cursor, buffer.cursor + rest);
          advance(buffer, rest);
          break;
        }
        case ORDER['start-field'].code:
        case ORDER['start-field-extended'].code:
          at += data[at] === ORDER['start-field'].code ? 1 : 1 + 2 * data[at + 1];
          put(buffer, spaceOf(this.display));
          break;
        case ORDER['set-buffer-address'].code:
        case ORDER['set-attribute'].code:
          at += 2;
          break;
        case ORDER['insert-cursor'].code:
          break;
        case ORDER['graphic-escape'].code:
          if (++at < data.length) put(buffer, ESCAPED | data[at]);
          break;
        default:
          put(buffer, data[at]);
      }
    }
    this.inputStart = buffer.cursor;
  }

  /** One key. Typing in the last position scrolls, so that the input stays in one piece. */
  type(character: string): void {
    const { buffer, keyboard } = this.display;
    const atEnd = buffer.cursor === buffer.size - 1;
    keyboard.type(character);
    if (!atEnd || buffer.cursor !== 0) return;
    advance(buffer, buffer.size);
    this.inputStart = Math.max(0, this.inputStart - buffer.columns);
  }

  /** What the operator has typed since the host last wrote, less nulls. */
  read(): Uint8Array {
    const { buffer } = this.display;
    const typed = buffer.cells.subarray(this.inputStart).filter((cell) => !isNull(cell));
    this.inputStart = buffer.cursor;
    return Uint8Array.from(typed.subarray(0, LONGEST_SSCP_INPUT), codeOf);
  }

  clear(): void {
    this.display.erase(this.display.size);
    this.inputStart = 0;
  }
}

/** The printer of RFC 854's Network Virtual Terminal. Escape sequences are dropped, not obeyed. */
export class NvtScreen {
  /** Input that waits for Enter. */
  line = '';
  /** The escape sequence so far, after ESC. */
  private sequence?: string;

  constructor(private readonly display: Display) {}

  write(text: string): void {
    for (const character of text) {
      if (this.sequence === undefined) this.print(character);
      else this.sequence = continued(this.sequence, character);
    }
  }

  private print(character: string): void {
    const { buffer, codePage } = this.display;
    switch (nameOf(NVT_CONTROLS, character.charCodeAt(0))) {
      case 'escape':
        this.sequence = '';
        return;
      case 'bell':
        this.display.alarms++;
        return;
      case 'back-space':
        return advance(buffer, -Math.min(1, columnOf(buffer)));
      case 'tab':
        return advance(buffer, TAB_WIDTH - (columnOf(buffer) % TAB_WIDTH));
      case 'carriage-return':
        return advance(buffer, -columnOf(buffer));
      case 'line-feed':
        return advance(buffer, buffer.columns);
      case 'form-feed':
        return this.display.erase(this.display.size);
      case undefined:
        if (!/\p{Cc}/u.test(character)) put(buffer, codePage.code(character) ?? CONTROL.sub.code);
    }
  }
}

/** ECMA-48: "[" opens parameters that run to a letter; other sequences end at their first character past "/". */
function continued(sequence: string, character: string): string | undefined {
  if (sequence === '[') return character < '@' ? sequence : undefined;
  return character === '[' || character < '0' ? character : undefined;
}
