// Expect() and NvtText(), which take the text that a host sends outside 3270 mode.
import { taking, type Action } from './action.js';
import { fail } from './fail.js';

const DEFAULT_SECONDS = 30;
const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const SHOWN: Record<string, string> = { '\b': 'b', '\n': 'n', '\r': 'r', '\\': '\\' };

/** C's escapes. */
function unescaped(text: string): string {
  return text.replace(/\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|(.))/gs, (_, hex?: string, octal?: string, other = '') =>
    hex || octal
      ? String.fromCharCode(hex ? parseInt(hex, 16) : parseInt(octal as string, 8))
      : (ESCAPES[other] ?? other),
  );
}

/** Takes everything up to the end of the text that it finds. */
const expect = taking([1, 2], async (script, [text, time = String(DEFAULT_SECONDS)]) => {
  if (!(Number(time) > 0)) fail(`Expect(): Invalid timeout: ${time}`);
  const { last } = script;
  if (script.terminal?.mode !== 'nvt' || !last) fail('Expect() is valid only when connected in NVT mode');
  const wanted = unescaped(text);
  const { connection } = last.terminal;
  if (!(await script.until(() => connection.text.includes(wanted), Number(time)))) {
    if (!script.link) script.failDisconnected();
    fail('Expect(): Timed out');
  }
  connection.text = connection.text.slice(connection.text.indexOf(wanted) + wanted.length);
  return undefined;
});

const nvtText = taking([0], ({ last }) => {
  const connection = last?.terminal.connection ?? { text: '' };
  const { text } = connection;
  connection.text = '';
  const octal = (character: string): string => character.charCodeAt(0).toString(8).padStart(3, '0');
  return [text.replace(/[\p{Cc}\\]/gu, (character) => `\\${SHOWN[character] ?? octal(character)}`)];
});

export const NVT_ACTIONS: Record<string, Action> = { Expect: expect, NvtText: nvtText, AnsiText: nvtText };
