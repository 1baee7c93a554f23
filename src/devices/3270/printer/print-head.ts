import { BASE_COLOURS } from '../../../generated/3270/base-colours.js';
import { COLOURS } from '../../../generated/3270/colours.js';
import { HIGHLIGHTS } from '../../../generated/3270/highlights.js';
import { INKS } from '../../../generated/printer/inks.js';
import type { CodePage } from '../../shared/code-page.js';
import { byName, has } from '../../shared/tables.js';
import { ATTRIBUTE_TYPE } from '../datastream/attributes.js';
import { ATTRIBUTE } from '../datastream/codes.js';
import type { SymbolStores } from '../datastream/symbol-stores.js';
import { codeOf, inherited, isEscaped, type Cell } from '../display/cell.js';
import { graphicOf } from '../display/image.js';
import { DOT, plainGlyph, type Glyph, type Ink } from '../paper-image.js';
import type { Printable } from './printout.js';

/** `black` and `green` are the two Base Color specify features of a model 1C or 2C. */
export type Ribbon = 'monochrome' | 'black' | 'green';

export interface Typeface {
  codePage: CodePage;
  symbols: SymbolStores;
  ribbon: Ribbon;
  dualCase: boolean;
  /** Fields take their colours from their protection and intensity. */
  baseColour: boolean;
}

const UNDERSCORE = byName(HIGHLIGHTS).underscore.code;
/** GA33-1575 Figure 2-1, note. */
const UNDEFINED_GRAPHIC = '-';

export function glyphOf(printable: Printable | undefined, typeface: Typeface): Glyph {
  if (!printable) return plainGlyph(' ');
  const { cell, attribute } = printable;
  const { codePage, ribbon } = typeface;
  const graphic = graphicOf(cell, attribute, codePage) ?? UNDEFINED_GRAPHIC;
  const capital = graphic.toUpperCase();
  const colour = inherited(cell, attribute, ATTRIBUTE_TYPE.colour);
  const named = COLOURS.find(({ code }) => code === colour)?.name;
  return {
    text: typeface.dualCase || codePage.code(capital) === undefined ? graphic : capital,
    ink: inkOf(typeface.baseColour ? fieldColour(attribute) : named, ribbon),
    // GC27-6999 "Field Concept": a printer has no other highlighting.
    underscore: inherited(cell, attribute, ATTRIBUTE_TYPE.highlight) === UNDERSCORE,
    dots: dotsOf(printable, typeface.symbols, named === 'white' && ribbon !== 'monochrome'),
  };
}

function fieldColour(attribute: Cell): string | undefined {
  return BASE_COLOURS.find(
    (each) =>
      each.protected === has(attribute, ATTRIBUTE.protected) &&
      each.intensified === has(attribute, ATTRIBUTE.intensified),
  )?.colour;
}

function inkOf(colour: string | undefined, ribbon: Ribbon): Ink {
  return (ribbon !== 'monochrome' && INKS.find(({ name }) => name === colour)?.[ribbon]) || 'black';
}

/** GC27-6999 "Triple Planes": where the planes keep their own colours, a dot that is in more than one is black. */
function dotsOf({ cell, attribute }: Printable, symbols: SymbolStores, byPlane: boolean): string[] | undefined {
  if (isEscaped(cell)) return undefined;
  const mixed = (planes: number): Ink =>
    inkOf(COLOURS.find((colour) => 'planes' in colour && colour.planes === planes)?.name, 'black');
  const dot = (planes: number): string => (planes ? DOT[byPlane ? mixed(planes) : 'ink'] : DOT.none);
  const rows = symbols.planesOf(inherited(cell, attribute, ATTRIBUTE_TYPE.symbols), codeOf(cell));
  return rows?.map((row) => row.map(dot).join(''));
}
