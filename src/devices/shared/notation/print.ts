import { visible } from '../../../base/text.js';
import type { CodePage } from '../code-page.js';
import { toHex } from '../hex.js';

/** A run of one byte this long is printed with a count. */
const LONG_RUN = 8;

/** Data bytes as words of the notation: text in quotes, the controls that `names` has by name, others in hex. */
export function printData(bytes: Uint8Array, codePage: CodePage, names?: ReadonlyMap<number, string>): string[] {
  const quote = (text: string): string => `'${text.replaceAll("'", "''")}'`;
  const words: string[] = [];
  let text = '';
  const endText = (): void => {
    if (text) words.push(quote(text));
    text = '';
  };
  for (let at = 0, run; at < bytes.length; at += run) {
    const byte = bytes[at];
    for (run = 1; bytes[at + run] === byte;) run++;
    const character = legible(byte, codePage);
    if (character && run < LONG_RUN) {
      text += character.repeat(run);
      continue;
    }
    endText();
    words.push((character ? quote(character) : (names?.get(byte) ?? toHex([byte]))) + (run > 1 ? `*${run}` : ''));
  }
  endText();
  return words;
}

/** The character of a code, if it can be seen and reads back as that code, even from inside a step's string. */
function legible(code: number, codePage: CodePage): string | undefined {
  const character = codePage.character(code);
  return character && !/["\\\u00A0\u00AD]/.test(character) && codePage.code(character) === code ? character : undefined;
}

export function comment(text: string): string {
  return `/* ${visible(text)
    .replace(/["“”„]/g, "'")
    .replaceAll('\\', '∖')
    .replaceAll('*/', '* /')} */`;
}
