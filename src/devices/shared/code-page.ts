import { memoized } from '../../base/memoized.js';
import { APL } from '../../generated/3270/apl.js';
import { CODE_PAGES } from '../../generated/code-pages.js';

/** EBCDIC keeps the codes below this one for controls. */
const FIRST_GRAPHIC = 0x40;
const NO_GRAPHIC = '\uFFFD';

interface Row {
  name: string;
  graphics: readonly string[];
  aliases?: readonly string[];
  katakana?: boolean;
  repeats?: readonly number[];
  cpgid?: number;
  gcsgid?: number;
}

export class CodePage {
  private readonly characters: (string | undefined)[] = [];
  private readonly codes = new Map<string, number>();
  readonly name: string;
  readonly katakana?: boolean;
  /** The two halves of its CGCSGID (GA23-0059 p. 6-32): the character set's number, and the page's. */
  readonly characterSet: number;
  readonly number: number;

  constructor({ name, graphics, katakana, repeats, gcsgid = 0, cpgid = Number(name) }: Row) {
    this.name = name;
    this.katakana = katakana;
    this.characterSet = gcsgid;
    this.number = cpgid;
    [...graphics.join('')].forEach((character, index) => {
      if (character === NO_GRAPHIC) return;
      this.characters[FIRST_GRAPHIC + index] = character;
      if (!repeats?.includes(FIRST_GRAPHIC + index)) this.codes.set(character, FIRST_GRAPHIC + index);
    });
  }

  /** Undefined for a control, or a code with no graphic. */
  character(code: number): string | undefined {
    return this.characters[code];
  }

  code(character: string): number | undefined {
    return this.codes.get(character);
  }

  /** The character in mono case: itself, if the page lacks its capital. */
  capital(character: string): string {
    const capital = character.toUpperCase();
    return this.codes.has(capital) ? capital : character;
  }
}

export type CodePageName = (typeof CODE_PAGES)[number]['name'];
export const DEFAULT_CODE_PAGE: CodePageName = CODE_PAGES[0].name;

export const CODE_PAGE_NAMES: CodePageName[] = CODE_PAGES.map(({ name }) => name);

/** The characters that Graphic Escape selects. */
export const APL_SET = new CodePage(APL[0]);

const pageOf = memoized((name: CodePageName) => new CodePage(CODE_PAGES[CODE_PAGE_NAMES.indexOf(name)]));

/** Takes the spellings `037`, `37`, `cp037` and `IBM-037`, and aliases such as `us`, in any letter case. */
export function findCodePage(spelling: string): CodePageName | undefined {
  const word = spelling.toLowerCase();
  const wanted = word.replace(/^(cp|ibm-?)?0*/, '').padStart(3, '0');
  return CODE_PAGES.find(({ name, aliases }: Row) => name === wanted || aliases?.includes(word))?.name;
}

/** Built when it is first asked for, so that a program pays only for the pages that it uses. */
export function codePage(name: CodePageName = DEFAULT_CODE_PAGE): CodePage {
  return pageOf(name);
}
