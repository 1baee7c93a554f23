import { InputError } from '../../src/base/input-error.js';
import { ATTRIBUTE, attributeIn, DEFAULT_ATTRIBUTES } from '../../src/devices/3250/attributes.js';
import { EDGE, SIZE } from '../../src/devices/3250/codes.js';
import type { Appearance, CharacterPosition, Line, Picture, Point } from '../../src/devices/3250/picture.js';

// A picture as a list of elements, such as: line 0,0 9,9 dotted; point 5,5 blink; 'A' 7,7 large rotated; cursor 7,7

/** What need not be said of an element. */
const USUAL = ['solid', 'steady', 'basic', `intensity ${attributeIn(DEFAULT_ATTRIBUTES, ATTRIBUTE.intensity)}`];
const QUALITY = /intensity \d|\d+ times|\S+/g;
const KNOWN = /^(intensity [1-7]|\d+ times|blink|rotated|brightened|dotted|dashed|dot-dashed|small|medium|large)$/;

export const place = ({ x, y }: Point): string => `${x},${y}`;

export function pointAt(x: number, y: number): Point {
  if (Math.min(x, y) >= 0 && Math.max(x, y) <= EDGE) return { x, y };
  throw new InputError(`${x},${y} is outside the image area, which runs from 0,0 to ${EDGE},${EDGE}.`);
}

/** The same whichever way the line was drawn. */
export function ends({ from, to }: Pick<Line, 'from' | 'to'>): string {
  return [from, to]
    .sort((a, b) => a.x - b.x || a.y - b.y)
    .map(place)
    .join(' ');
}

function element(head: string, qualities: (string | false)[]): string {
  return [head, ...qualities.filter((word) => word && !USUAL.includes(word)).sort()].join(' ');
}

function looks({ intensity, blink, passes, brightened }: Appearance): (string | false)[] {
  return [`intensity ${intensity}`, blink && 'blink', passes > 1 && `${passes} times`, brightened && 'brightened'];
}

const form = ({ size, rotated }: CharacterPosition): (string | false)[] => [size, rotated && 'rotated'];

export function elementsOf({ lines, points, characters, cursor }: Picture): string[] {
  return [
    ...lines.map((line) => element(`line ${ends(line)}`, [line.type, ...looks(line)])),
    ...points.map((point) => element(`point ${place(point)}`, looks(point))),
    ...characters.map((each) => element(`'${each.character}' ${place(each)}`, [...form(each), ...looks(each)])),
    ...(cursor ? [element(`cursor ${place(cursor)}`, form(cursor))] : []),
  ].sort();
}

/** Semicolons or line ends separate the elements. */
export function readElements(list: string): string[] {
  const texts = (list.match(/(?:'.'|[^;\n])+/gu) ?? []).map((text) => text.trim().replace(/\s+/g, ' '));
  return texts.filter(Boolean).map(readElement).sort();
}

function readElement(text: string): string {
  const [, kind, x, y, toX, toY, rest = ''] =
    /^(line|point|cursor|'.') (\d+),(\d+)(?: (\d+),(\d+))?( .*)?$/u.exec(text) ?? [];
  if (!kind || (kind === 'line') !== (toX !== undefined)) {
    throw new InputError(`"${text}" is not like any of: line 0,0 9,9; point 5,5; 'A' 7,7; cursor 7,7`);
  }
  const qualities = rest.match(QUALITY) ?? [];
  const unknown = qualities.find((word) => !KNOWN.test(word) && !USUAL.includes(word));
  if (unknown) throw new InputError(`In "${text}", "${unknown}" is not a size, a line type or another quality.`);
  const from = pointAt(Number(x), Number(y));
  return element(`${kind} ${toX ? ends({ from, to: pointAt(Number(toX), Number(toY)) }) : place(from)}`, qualities);
}

/** Whether `text` stands with its first character centred at `start`. A blank stands for a position with no character. */
export function hasText({ characters }: Picture, text: string, start: Point): boolean {
  const byPlace = new Map<string, Picture['characters']>();
  for (const each of characters) byPlace.set(place(each), [...(byPlace.get(place(each)) ?? []), each]);
  const standsFrom = (first: Pick<CharacterPosition, 'size' | 'rotated'>): boolean => {
    const at = { ...start };
    let last = first;
    return [...text].every((wanted) => {
      const here = byPlace.get(place(at)) ?? [];
      const found = here.find(({ character }) => character === wanted);
      last = found ?? last;
      at[last.rotated ? 'y' : 'x'] += SIZE[last.size].spacing;
      return wanted === ' ' ? here.length === 0 : found !== undefined;
    });
  };
  // Leading blanks could be of any size, and run either way.
  return Object.values(SIZE).some(({ name: size }) => [false, true].some((rotated) => standsFrom({ size, rotated })));
}
