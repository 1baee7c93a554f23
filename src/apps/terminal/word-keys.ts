// Keys that s3270 has and a 3270 lacks. Each is made of cursor moves and a 3270's own keys.
import { isAttribute, isNull } from '../../devices/3270/display/buffer.js';
import type { ScriptKeyboard } from './script-keyboard.js';

export type WordKey = (operator: ScriptKeyboard) => void | Promise<void>;

function atFieldStart({ buffer }: ScriptKeyboard): boolean {
  return buffer.formatted ? isAttribute(buffer.cells[buffer.step(buffer.cursor, -1)]) : buffer.cursor === 0;
}

/** Deletes the character before the cursor. */
async function erase(operator: ScriptKeyboard): Promise<void> {
  const { buffer } = operator;
  if (buffer.isInput(buffer.cursor)) {
    if (atFieldStart(operator)) return;
    await operator.press('left');
  }
  await operator.press('delete');
}

async function deleteWord(operator: ScriptKeyboard): Promise<void> {
  const { buffer } = operator;
  if (!buffer.isInput(buffer.cursor)) return operator.press('delete');
  for (const blank of [true, false]) {
    while (!atFieldStart(operator) && operator.isBlank(buffer.step(buffer.cursor, -1)) === blank) await erase(operator);
  }
}

function deleteField(operator: ScriptKeyboard): Promise<void> | undefined {
  const { buffer } = operator;
  const field = buffer.fieldOf(buffer.cursor);
  if (field === undefined) return undefined;
  if (buffer.isInput(buffer.cursor)) buffer.cursor = buffer.step(field);
  return operator.press('erase-eof');
}

/** To just after the field's text, or to its last position if it is full. */
function fieldEnd(operator: ScriptKeyboard): void {
  const { buffer } = operator;
  const field = buffer.fieldOf(buffer.cursor);
  if (field === undefined || !buffer.isInput(buffer.cursor)) return;
  const positions = buffer.restOfField(buffer.step(field));
  const used = positions.map((at) => operator.isBlank(at)).lastIndexOf(false) + 1;
  buffer.cursor = positions[Math.min(used, positions.length - 1)];
}

/** To the nearest start of a word in an input field. Going on, the end of a field's text is a stop too. */
function toWord(operator: ScriptKeyboard, direction: 1 | -1): void {
  const { buffer } = operator;
  if (!buffer.formatted) return;
  const isText = (at: number): boolean => !isAttribute(buffer.cells[at]) && !operator.isBlank(at);
  for (let distance = 1; distance < buffer.size; distance++) {
    const at = buffer.step(buffer.cursor, distance * direction);
    const afterText = isText(buffer.step(at, -1));
    const stops = isText(at) ? !afterText : direction > 0 && afterText && isNull(buffer.cells[at]);
    if (stops && buffer.isInput(at)) {
      buffer.cursor = at;
      return;
    }
  }
}

export const WORD_KEYS: Record<string, WordKey> = {
  Erase: erase,
  DeleteWord: deleteWord,
  DeleteField: deleteField,
  FieldEnd: fieldEnd,
  NextWord: (operator) => toWord(operator, 1),
  PreviousWord: (operator) => toWord(operator, -1),
  ToggleInsert: ({ terminal: { display } }) => void (display.keyboard.insertMode = !display.keyboard.insertMode),
};
