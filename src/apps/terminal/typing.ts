// String(), HexString() and Key(): text, turned into keystrokes.
import type { KeyName, Keystroke } from '../../devices/3270/display/keyboard.js';
import type { CodePage } from '../../devices/shared/code-page.js';
import { fromHex } from '../../devices/shared/hex.js';
import { KEYS } from '../../generated/3270/keys.js';
import { fail } from './fail.js';

const ESCAPES: Record<string, KeyName> = { b: 'left', f: 'clear', n: 'enter', r: 'new-line', t: 'tab', T: 'backtab' };
const CONTROLS: Record<string, KeyName> = { '\b': 'left', '\f': 'clear', '\r': 'new-line', '\t': 'tab' };
const PIECE =
  /\\(?:(?<key>p[fa]\d{1,2})|[xu](?<unicode>[\da-fA-F]{1,4})|e(?<ebcdic>[\da-fA-F]{1,4})|(?<other>.?))|./gsu;

/** The X keysyms of the characters that Key() cannot easily be given as they are. */
const KEYSYMS = new Map(
  Object.entries({
    ...{ space: ' ', exclam: '!', quotedbl: '"', numbersign: '#', dollar: '$', percent: '%', ampersand: '&' },
    ...{ apostrophe: "'", parenleft: '(', parenright: ')', asterisk: '*', plus: '+', comma: ',', minus: '-' },
    ...{ period: '.', slash: '/', colon: ':', semicolon: ';', less: '<', equal: '=', greater: '>', question: '?' },
    ...{ at: '@', bracketleft: '[', backslash: '\\', bracketright: ']', asciicircum: '^', underscore: '_' },
    ...{ grave: '`', braceleft: '{', bar: '|', braceright: '}', asciitilde: '~', cent: '¢', notsign: '¬' },
  }),
);

/** Such as `pf3`, whatever zeros lead the number. */
export function numberedKey(kind: string, number: string): KeyName | undefined {
  return /^\d+$/.test(number) ? KEYS.find(({ name }) => name === `${kind}${Number(number)}`)?.name : undefined;
}

export function strokesOfString(text: string, codePage: CodePage): Keystroke[] {
  return Array.from(text.matchAll(PIECE), ({ 0: piece, groups }): Keystroke => {
    const { key, unicode, ebcdic, other } = groups as Record<string, string | undefined>;
    if (key) return { key: numberedKey(key.slice(0, 2), key.slice(2)) ?? fail(`String(): There is no key ${piece}`) };
    if (unicode) return { character: String.fromCharCode(parseInt(unicode, 16)) };
    if (ebcdic) return strokeOfCode(parseInt(ebcdic, 16), codePage, 'String');
    if (other === undefined) return piece in CONTROLS ? { key: CONTROLS[piece] } : { character: piece };
    if (/^[pxue]?$/.test(other)) fail(`String(): Incomplete escape ${piece}`);
    return other in ESCAPES ? { key: ESCAPES[other] } : { character: other };
  });
}

export function strokesOfHex(text: string, codePage: CodePage): Keystroke[] {
  const digits = text.replace(/^0x/i, '');
  if (/[^\da-f]/i.test(digits)) fail('HexString(): Invalid hex character');
  if (digits.length % 2) fail('HexString(): Odd number of nybbles');
  return Array.from(fromHex(digits), (code) => strokeOfCode(code, codePage, 'HexString'));
}

function strokeOfCode(code: number, codePage: CodePage, action: string): Keystroke {
  return { character: codePage.character(code) ?? fail(`${action}(): No key has the code ${code.toString(16)}`) };
}

/** A character, `U+0041`, `0x41` or a keysym. */
export function strokeOfKey(name: string): Keystroke {
  const number = /^(?:U\+|0x)([\da-f]{1,5})$/i.exec(name)?.[1];
  if (number) return { character: String.fromCodePoint(parseInt(number, 16)) };
  const character = [...name].length === 1 ? name : KEYSYMS.get(name);
  return { character: character ?? fail(`Key(): Nonexistent or invalid name: ${name}`) };
}
