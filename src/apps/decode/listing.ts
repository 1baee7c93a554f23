import { toHex } from '../../devices/shared/hex.js';
import { comment } from '../../devices/shared/notation/print.js';

/** One order, or the like, of a record. */
export interface Line {
  bytes: Uint8Array;
  /** Reads back as `bytes`. */
  notation: string;
  meaning: string;
}

/** A record. One with no lines is something that the notation does not hold, such as a Telnet command. */
export interface Section {
  heading: string;
  lines: Line[];
  notes?: string[];
  /** The address of the first byte, for a program. Places are then addresses in hex, not offsets. */
  origin?: number;
}

const WIDEST_NOTATION = 44;
const SHOWN_BYTES = 6;

/**
 * A comment that closes itself, so that a listing reads back even when its lines are joined into a step's string. For
 * the same reason it holds no double quote or backslash.
 */

export const bare = (lines: Line[]): string => lines.map(({ notation }) => notation).join(' ');

/** `erase-write` as `Erase Write`. */
export function titled(name: string): string {
  return name.replace(/-/g, ' ').replace(/\b(?!to\b)[a-z]/g, (initial) => initial.toUpperCase());
}

export function listing(sections: Section[]): string {
  return sections
    .map((section, index) => {
      const apart = index > 0 && section.lines.length + sections[index - 1].lines.length > 0;
      return `${apart ? '\n' : ''}${linesOf(section).join('\n')}\n`;
    })
    .join('');
}

function linesOf({ heading, lines, notes = [], origin }: Section): string[] {
  const widest = lines.reduce((most, { notation }) => Math.max(most, notation.length), 0);
  let offset = 0;
  const body = lines.map(({ bytes, notation, meaning }) => {
    const place = origin === undefined ? String(offset) : (origin + offset).toString(16).toUpperCase().padStart(4, '0');
    const hex = bytes.length > SHOWN_BYTES ? `${toHex(bytes.subarray(0, SHOWN_BYTES - 1))}..` : toHex(bytes);
    offset += bytes.length;
    const explanation = comment(`${place.padStart(4)}  ${hex.padEnd(2 * SHOWN_BYTES)}  ${meaning}`);
    return `${notation.padEnd(Math.min(widest, WIDEST_NOTATION))}  ${explanation}`;
  });
  return [comment(heading), ...body, ...notes.map(comment)];
}
