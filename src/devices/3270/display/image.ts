import { BASE_COLOURS } from '../../../generated/3270/base-colours.js';
import { COLOURS } from '../../../generated/3270/colours.js';
import { CONTROLS } from '../../../generated/3270/controls.js';
import { HIGHLIGHTS } from '../../../generated/3270/highlights.js';
import { SYMBOL_STORES } from '../../../generated/3270/symbol-stores.js';
import { APL_SET, type CodePage } from '../../shared/code-page.js';
import { byName, has } from '../../shared/tables.js';
import { ATTRIBUTE_FLAG, ATTRIBUTE_TYPE } from '../datastream/attributes.js';
import { ATTRIBUTE, CONTROL } from '../datastream/codes.js';
import type { SymbolStores } from '../datastream/symbol-stores.js';
import { positionOf, type Colour, type Look, type LookRun, type ScreenImage } from '../screen-image.js';
import type { Buffer3270 } from './buffer.js';
import { attributeCell, codeOf, extendedOf, inherited, isAttribute, isEscaped, NULL_CELL, type Cell } from './cell.js';

const CONTROL_GRAPHICS = new Map<number, string>(
  CONTROLS.flatMap((control) => ('shows' in control ? [[control.code, control.shows]] : [])),
);
const COLOUR_NAMES = new Map<number, Colour>(COLOURS.map(({ code, name }) => [code, name]));
const MIXES = new Map<number, Colour>(COLOURS.flatMap((row) => ('planes' in row ? [[row.planes, row.name]] : [])));
const LOOK_KEYS = ['colour', 'intensified', 'background', 'highlight', 'overscore', 'dots', 'lines'] as const;
const APL_ID = byName(SYMBOL_STORES).apl.id;

export interface ImageOptions {
  codePage: CodePage;
  /** False on a monochrome display, which is all green. */
  colour: boolean;
  /** The base colour switch is in its monochrome position. */
  monochrome?: boolean;
  /** Letters show as capitals, and DUP and FM have no overscore. */
  monoCase?: boolean;
  symbols?: SymbolStores;
  /** SUB shows, as in GA23-0059 Table 4-3. */
  showsSub?: boolean;
  /** Only the cursor shows. */
  blanked?: boolean;
}

/** The graphic of a character in the field of `attribute`. A programmed symbol stands as its code's usual graphic. */
export function graphicOf(cell: Cell, attribute: Cell, codePage: CodePage): string | undefined {
  const apl = isEscaped(cell) || inherited(cell, attribute, ATTRIBUTE_TYPE.symbols) === APL_ID;
  return (apl ? APL_SET : codePage).character(codeOf(cell)) ?? CONTROL_GRAPHICS.get(codeOf(cell));
}

/** GA33-1575 p. 3-2: an attribute shows as a plain space, and so does all of a non-display field. */
export function imageOf(buffer: Buffer3270, options: ImageOptions): ScreenImage {
  const { cells, columns, size } = buffer;
  const looks: LookRun[] = [];
  const baseColour = !options.monochrome && !buffer.extendedColour;
  let attribute = buffer.attributeOf(size - 1);
  let text = '';
  // Most of a screen is runs of one cell, so each run is worked out once.
  for (let at = 0, end = 0; at < size; at = end) {
    const cell = cells[at];
    // An attribute's position also bears the right line of the field before it, so it is a run of its own.
    end++;
    while (!isAttribute(cell) && end < size && cells[end] === cell) end++;
    const before = attribute;
    if (isAttribute(cell)) attribute = cell;
    const unseen = options.blanked || isAttribute(cell) || has(attribute, ATTRIBUTE.hidden);
    const look = unseen
      ? lookOf(NULL_CELL, attributeCell(attribute), baseColour, options)
      : lookOf(cell, attribute, baseColour, options);
    if (!options.blanked) Object.assign(look, linesAt(cell, attribute, before));
    const last = looks.at(-1);
    if (last && alike(look, last)) last.length += end - at;
    else looks.push({ ...look, length: end - at });
    const sub = options.showsSub && codeOf(cell) === CONTROL.sub.code ? CONTROL.sub.showsLater : undefined;
    const graphic = (!unseen && (sub ?? graphicOf(cell, attribute, options.codePage))) || ' ';
    text += (options.monoCase ? options.codePage.capital(graphic) : graphic).repeat(end - at);
  }
  const rows = Array.from({ length: size / columns }, (_, row) => text.slice(row * columns, (row + 1) * columns));
  return { rows, cursor: positionOf(buffer.cursor, columns), looks };
}

function alike(one: Look, other: Look): boolean {
  return LOOK_KEYS.every((key) => one[key] === other[key]);
}

/** GA23-0059 p. 4-21: the vertical lines stand in the attribute positions. Nothing of a non-display field shows. */
function linesAt(cell: Cell, attribute: Cell, before: Cell): Pick<Look, 'lines'> | undefined {
  const outlined = (field: Cell, line: 'underline' | 'overline' | 'left-line' | 'right-line'): boolean =>
    !has(field, ATTRIBUTE.hidden) && has(extendedOf(field, ATTRIBUTE_TYPE.outlining), ATTRIBUTE_FLAG[line]);
  if (isAttribute(cell)) {
    return outlined(attribute, 'left-line') || outlined(before, 'right-line') ? { lines: 'vertical' } : undefined;
  }
  if (outlined(attribute, 'overline')) return { lines: outlined(attribute, 'underline') ? 'over-and-under' : 'over' };
  return outlined(attribute, 'underline') ? { lines: 'under' } : undefined;
}

function lookOf(cell: Cell, attribute: Cell, baseColour: boolean, options: ImageOptions): Look {
  const highlightCode = inherited(cell, attribute, ATTRIBUTE_TYPE.highlight);
  const highlight = HIGHLIGHTS.find(({ code }) => code === highlightCode)?.name;
  const look: Look = {
    colour: 'green',
    intensified: has(attribute, ATTRIBUTE.intensified) || highlight === 'intensify',
  };
  if (highlight && highlight !== 'normal' && highlight !== 'intensify') look.highlight = highlight;
  if (!options.monoCase && CONTROL_GRAPHICS.has(codeOf(cell))) look.overscore = true;
  let named: Colour | undefined;
  if (options.colour) {
    named = COLOUR_NAMES.get(inherited(cell, attribute, ATTRIBUTE_TYPE.colour));
    look.colour = named ?? fieldColour(attribute, baseColour);
    look.background = COLOUR_NAMES.get(inherited(cell, attribute, ATTRIBUTE_TYPE.background));
  }
  // GA23-0059: Graphic Escape overrides the symbol set.
  if (isEscaped(cell)) return look;
  const planes = options.symbols?.planesOf(inherited(cell, attribute, ATTRIBUTE_TYPE.symbols), codeOf(cell));
  // GC27-6999 "Triple Planes": the planes keep their own colours only under the attribute for white.
  const dot = (mix: number): string => (mix ? (named === 'white' ? (MIXES.get(mix) as Colour)[0] : '#') : '.');
  look.dots = planes?.map((row) => row.map(dot).join(''));
  return look;
}

/** GA33-1575 appendix E. */
function fieldColour(attribute: Cell, baseColour: boolean): Colour {
  const [base] = BASE_COLOURS.filter(
    (each) =>
      each.protected === has(attribute, ATTRIBUTE.protected) &&
      each.intensified === has(attribute, ATTRIBUTE.intensified),
  );
  return baseColour ? base.colour : base.monochrome;
}
