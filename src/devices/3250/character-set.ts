import { memoized } from '../../base/memoized.js';
import { CHARACTER_SETS } from '../../generated/3250/character-sets.js';
import { ENGINEERING_SYMBOLS } from '../../generated/3250/engineering-symbols.js';
import { codePage, type CodePage } from '../shared/code-page.js';
import { byName } from '../shared/tables.js';

export type CharacterSetName = (typeof CHARACTER_SETS)[number]['name'];
export const DEFAULT_CHARACTER_SET: CharacterSetName = CHARACTER_SETS[0].name;
const SET = byName(CHARACTER_SETS);

export function codePageOf(name: CharacterSetName): CodePage {
  return codePage(SET[name].codePage);
}

/** GA33-3037 appendix C: the character of each code. A control, the space and an undefined code have none. */
export const charactersOf = memoized((name: CharacterSetName): readonly (string | undefined)[] =>
  Array.from({ length: 256 }, (_, code) =>
    SET[name].defined.some(([first, last]) => code >= first && code <= last)
      ? codePageOf(name).character(code)
      : undefined,
  ),
);

/** Figures C-7 to C-12: the numeric keypad keyboard adds the same symbols to each set. */
export const withEngineeringSymbols = memoized((name: CharacterSetName): readonly (string | undefined)[] =>
  charactersOf(name).map((usual, code) => ENGINEERING_SYMBOLS.find((row) => row.code === code)?.character ?? usual),
);
