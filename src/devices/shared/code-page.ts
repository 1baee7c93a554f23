import { APL } from '../../generated/3270/apl.js';
import { CODE_PAGES } from '../../generated/code-pages.js';

/** EBCDIC keeps the codes below this one for controls. */
const FIRST_GRAPHIC = 0x40;
const NO_GRAPHIC = '\uFFFD';

export class CodePage {
  private readonly characters: (string | undefined)[] = [];
  private readonly codes = new Map<string, number>();
  readonly name: string;
  readonly katakana?: boolean;

  constructor({ name, graphics, katakana }: { name: string; graphics: readonly string[]; katakana?: boolean }) {
    this.name = name;
    this.katakana = katakana;
    [...graphics.join('')].forEach((character, index) => {
      if (character === NO_GRAPHIC) return;
      this.characters[FIRST_GRAPHIC + index] = character;
      this.codes.set(character, FIRST_GRAPHIC + index);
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

const PAGES = new Map(CODE_PAGES.map((row) => [row.name, new CodePage(row)]));

/** Takes the spellings `037`, `37`, `cp037` and `IBM-037`. */
export function findCodePage(spelling: string): CodePageName | undefined {
  const wanted = spelling.replace(/^(cp|ibm-?)?0*/i, '').padStart(3, '0');
  return CODE_PAGE_NAMES.find((name) => name === wanted);
}

export function codePage(name: CodePageName = DEFAULT_CODE_PAGE): CodePage {
  return PAGES.get(name) as CodePage;
}
