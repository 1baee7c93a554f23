import { FILE_CONTROLS } from '../../../generated/rje/file-controls.js';
import type { LANGUAGES } from '../../../generated/rje/languages.js';
import { codePage, type CodePageName } from '../../shared/code-page.js';
import { CODE } from '../bsc/codes.js';
import { Failure } from '../bsc/failure.js';
import { VALUE } from './codes.js';

export interface CharacterSettings {
  language: (typeof LANGUAGES)[number];
  /** In place of the language's. */
  codePage?: CodePageName;
  /** CS=1. */
  alternate: boolean;
  /** RCSL 42-i2510 5: text files are ASCII, and not UTF-8. */
  strict: boolean;
  conversions: [ascii: number, ebcdic: number][];
}

/** In text that is not transparent, these would end the record or the block. */
const RESERVED = new Set(
  (['soh', 'stx', 'etx', 'dle', 'em', 'igs', 'irs', 'itb', 'etb', 'enq', 'syn'] as const).map((name) => CODE[name]),
);

/** RCSL 42-i2510 5: the conversion between the characters of files and the EBCDIC of the line. */
export class CharacterSet {
  private readonly codes = new Map<string, number>();
  private readonly characters = new Map<number, string>();
  private readonly pageName: string;
  private readonly strict: boolean;

  constructor({ language, alternate, conversions, ...settings }: CharacterSettings) {
    const page = codePage(settings.codePage ?? language.codePage);
    this.pageName = page.name;
    this.strict = settings.strict;
    for (let code = VALUE['highest-ebcdic']; code >= VALUE.blank; code--) this.pair(page.character(code), code);
    for (const { ascii, ebcdic } of FILE_CONTROLS) {
      for (const code of ebcdic.toReversed()) this.pair(String.fromCharCode(ascii), code);
    }
    [...language.ascii].forEach((character, index) => this.pair(character, page.code(language.national[index])));
    if (alternate) {
      for (const { characters, code } of language.alternate) for (const each of characters) this.codes.set(each, code);
    }
    for (const [ascii, ebcdic] of conversions) this.pair(String.fromCharCode(ascii), ebcdic);
  }

  encode(character: string): number {
    if (this.refuses(character))
      throw new Failure('This has a byte above 7F, and in strict mode a deck must be ASCII.');
    const code = this.codes.get(character);
    if (code !== undefined && !RESERVED.has(code)) return code;
    if (character === '\uFFFD') {
      throw new Failure(
        'This is not UTF-8 or UTF-16 text. Save it as UTF-8, or add /T to its name to send it unconverted.',
      );
    }
    const point = (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
    const shown = `${JSON.stringify(character)} (U+${point})`;
    if (code === undefined) throw new Failure(`Code page ${this.pageName} has no ${shown}.`);
    throw new Failure(`${shown} is converted to a line control character.`);
  }

  /** A code with no character is a blank. */
  decode(code: number): string {
    const character = this.characters.get(code) ?? ' ';
    return this.refuses(character) ? String.fromCharCode(VALUE['not-ascii']) : character;
  }

  private refuses(character: string): boolean {
    return this.strict && character.charCodeAt(0) > VALUE['highest-ascii'];
  }

  /** A later pair overrides an earlier one in each direction. */
  private pair(character: string | undefined, code: number | undefined): void {
    if (character === undefined || code === undefined) return;
    this.codes.set(character, code);
    this.characters.set(code, character);
  }
}
