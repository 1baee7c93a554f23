import { ATTRIBUTE } from '../devices/3270/datastream/codes.js';
import { codeOf } from '../devices/3270/display/cell.js';
import type { Display } from '../devices/3270/display/display.js';
import { has } from '../devices/shared/tables.js';

/** One text that the operator typed. */
export interface Typed {
  text: string;
  /** What went into each field, as the cursor ran on from one to the next; and then what a locked keyboard refused. */
  pieces: string[];
  /** It began in an input field that shows what is typed. */
  shown: boolean;
  /** The text from its first character in a non-display field on, and all that such a field then held. */
  hidden: string[];
}

/** Types `text` with `strike`, and notes where on `display` it went. */
export function typeAndNote(display: Display, text: string, strike: (character: string) => void): Typed {
  const { buffer, codePage } = display;
  const hiddenAt = (address: number): boolean => has(buffer.attributeOf(address), ATTRIBUTE.hidden);
  const shown = buffer.isInput(buffer.cursor) && !hiddenAt(buffer.cursor);
  const runs: { field?: number; refused: boolean; text: string }[] = [];
  for (const character of text) {
    const field = buffer.fieldOf(buffer.cursor);
    strike(character);
    const [last, refused] = [runs.at(-1), display.keyboard.inhibits.shown !== undefined];
    if (last && last.field === field && last.refused === refused) last.text += character;
    else runs.push({ field, refused, text: character });
  }
  const pieces = runs.map((run) => run.text);
  const first = runs.findIndex(({ field }) => field !== undefined && hiddenAt(field));
  if (first < 0) return { text, pieces, shown, hidden: [] };
  const contents = runs.flatMap(({ field }) => {
    if (field === undefined || !hiddenAt(field)) return [];
    const positions = buffer.restOfField(buffer.step(field));
    return [positions.map((at) => codePage.character(codeOf(buffer.cells[at])) ?? '').join('')];
  });
  return { text, pieces, shown, hidden: [pieces.slice(first).join(''), ...pieces.slice(first), ...contents] };
}
