import type { VNode } from 'preact';
import { visible } from '../../base/text.js';
import { EDGE, SIZE } from '../../devices/3250/codes.js';
import type { Appearance, Character, CharacterPosition, LineType, Picture, Point } from '../../devices/3250/picture.js';
import { CAPITAL, glyphOf } from './stroke-font.js';

/** Raster units round the image area, since a character at its edge is shown whole. */
export const MARGIN = 24;
const SIDE = EDGE + 2 * MARGIN;
const PHOSPHOR = '#c8f5ff';
const BRIGHTEST = 7;
/** The manual gives no lengths for dashes. */
const DASHES: Record<LineType, string | undefined> = {
  solid: undefined,
  dotted: '1 7',
  dashed: '14 10',
  'dot-dashed': '16 8 1 8',
};

/** Strokes that look alike, and so make one path. */
interface Layer {
  /** The intensity, raised by further passes of the beam; it can be over 7. */
  level: number;
  blink: boolean;
  type: LineType;
  path: string;
}

const round = (value: number): number => Math.round(value * 10) / 10;
/** SVG's Y axis runs down. */
const onScreen = ({ x, y }: Point): string => `${round(x)},${round(EDGE - y)}`;

/** The place that is `right` and `down` from the centre of a character, as the character is read. */
function within({ x, y, rotated }: CharacterPosition, right: number, down: number): string {
  return onScreen(rotated ? { x: x + down, y: y + right } : { x: x + right, y: y - down });
}

function strokesOf(character: Character): string | undefined {
  const glyph = glyphOf(character.character);
  const { width, height } = SIZE[character.size];
  return glyph?.path.replace(/(-?[\d.]+),(-?[\d.]+)/g, (_, x: string, y: string) =>
    within(
      character,
      (Number(x) * width) / Math.max(glyph.width, CAPITAL.width),
      (Number(y) * height) / CAPITAL.height,
    ),
  );
}

function underscore(cursor: CharacterPosition): string {
  const { width, lineSpacing } = SIZE[cursor.size];
  return `M${within(cursor, -width / 2, lineSpacing / 2)}L${within(cursor, width / 2, lineSpacing / 2)}`;
}

function levelOf({ intensity, passes, brightened }: Appearance): number {
  return intensity + (passes > 1 ? 2 : 0) + (brightened ? 3 : 0);
}

const opacityOf = (level: number): number => Math.min(Math.round((level / BRIGHTEST) ** 1.3 * 100) / 100, 1);

function layersOf({ lines, points, characters }: Picture): Layer[] {
  const layers = new Map<string, Layer>();
  const add = (appearance: Appearance, path = '', type: LineType = 'solid'): void => {
    const [level, blink] = [levelOf(appearance), appearance.blink];
    const key = `${level} ${blink} ${type}`;
    const layer = layers.get(key) ?? { level, blink, type, path: '' };
    layer.path += path;
    layers.set(key, layer);
  };
  for (const line of lines) add(line, `M${onScreen(line.from)}L${onScreen(line.to)}`, line.type);
  for (const point of points) add(point, `M${onScreen(point)}m-1,0a1,1 0 1 0 0,-0.01`);
  for (const character of characters) add(character, strokesOf(character));
  return [...layers.values()];
}

/** Twice a second: GA33-3037 p. 3-20. */
function Blink(): VNode {
  return <animate attributeName="visibility" values="visible;hidden" dur="0.5s" repeatCount="indefinite" />;
}

/** A character that the stroke font lacks, in the viewer's own font. */
function Typeset({ character }: { character: Character }): VNode {
  return (
    <text
      transform={`translate(${onScreen(character)})${character.rotated ? ' rotate(-90)' : ''}`}
      font-size={SIZE[character.size].spacing}
      opacity={opacityOf(levelOf(character))}
      dominant-baseline="central"
    >
      {visible(character.character)}
      {character.blink && <Blink />}
    </text>
  );
}

/** One regeneration. In the SVG's user units, the image area's X,Y is at X, 1023 - Y. */
export function PictureSvg({ picture, width = 640 }: { picture: Picture; width?: number }): VNode {
  const { lines, points, characters, cursor } = picture;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`${-MARGIN} ${-MARGIN} ${SIDE} ${SIDE}`}
      width={width}
      role="img"
      aria-label={`A 3251 picture. Lines: ${lines.length}. Points: ${points.length}. Characters: ${characters.length}.`}
    >
      <rect x={-MARGIN} y={-MARGIN} width={SIDE} height={SIDE} rx={MARGIN} fill="#060b0e" />
      <g fill="none" stroke={PHOSPHOR} stroke-width="2" stroke-linecap="round" stroke-linejoin="round">
        {layersOf(picture).map(({ level, blink, type, path }) => (
          <path
            d={path}
            stroke-opacity={opacityOf(level)}
            stroke-width={level >= BRIGHTEST ? 2.8 : undefined}
            stroke-dasharray={DASHES[type]}
          >
            {blink && <Blink />}
          </path>
        ))}
        {cursor && <path d={underscore(cursor)} />}
      </g>
      <g fill={PHOSPHOR} font-family="sans-serif" text-anchor="middle">
        {characters.map((character) => !glyphOf(character.character) && <Typeset character={character} />)}
      </g>
    </svg>
  );
}
