import { fromHex } from '../../devices/shared/hex.js';
import { taking } from './action.js';
import { fail } from './fail.js';
import { ScriptKeyboard } from './script-keyboard.js';

/** `PasteString(HEX)`: UTF-8 text. Nothing in it is an escape, and nothing in it calls a 3270 host. */
export const pasteString = taking([1, 2], async (script, args) => {
  const text = decoded(args).replaceAll('\f', ' ');
  const { client, terminal } = script.link ?? fail('Not connected');
  if (terminal.locked) fail('Keyboard locked', terminal.waiting ? 'Waiting for the host' : 'Operator error');
  const operator = new ScriptKeyboard(script, client);
  if (terminal.mode !== 'nvt') await overlay(operator, text);
  else for (const character of text.replace(/\r?\n/g, '\r\n')) operator.type(character);
  return undefined;
});

function decoded(args: string[]): string {
  const digits = args.map((each) => each.replace(/^0x/i, '')).join('');
  const text = digits.length % 2 === 0 && !/[^\da-f]/i.test(digits) && Buffer.from(fromHex(digits)).toString();
  return text === false || text.includes('\uFFFD') ? fail('Invalid hexadecimal paste data') : text;
}

/**
 * As in s3270, the text is laid over the screen as a block whose left edge is the cursor's column. What falls on a
 * protected position is dropped, and so is what falls past the last row.
 */
async function overlay(operator: ScriptKeyboard, text: string): Promise<void> {
  const { buffer } = operator;
  const { columns, size } = buffer;
  const margin = buffer.cursor % columns;
  let at = buffer.cursor;
  /** The last character filled its row, so a line feed has nothing left to do. */
  let wrapped = false;
  for (const character of text) {
    const from = at;
    if (character === '\n') at += wrapped ? 0 : columns - (at % columns) + margin;
    else if (character === '\t' || character === '\b') {
      await operator.press(character === '\t' ? 'tab' : 'left');
      at = buffer.cursor;
    } else if (/\p{Cc}/u.test(character)) continue;
    else {
      if (buffer.isInput(at)) operator.type(character);
      if (++at % columns === 0) at += margin;
    }
    wrapped = character !== '\n' && Math.floor(at / columns) > Math.floor(from / columns);
    if (at >= size) return;
    buffer.cursor = at;
  }
}
