import type { CHARACTER_SIZES } from '../../generated/3250/character-sizes.js';

// What a 3251 showed in one regeneration. Coordinates are raster units, from 0,0 at the bottom left to 1023,1023.

export type LineType = 'solid' | 'dotted' | 'dashed' | 'dot-dashed';
export type CharacterSize = (typeof CHARACTER_SIZES)[number]['name'];

export interface Point {
  x: number;
  y: number;
}

export interface Appearance {
  /** 1 to 7. What is drawn at intensity 0 is not in the picture. */
  intensity: number;
  blink: boolean;
  /** How often the beam drew it in this regeneration. Each pass makes it brighter. */
  passes: number;
  /** By single element intensification. */
  brightened: boolean;
}

export interface Line extends Appearance {
  from: Point;
  to: Point;
  type: LineType;
}

/** The centre of a character position. */
export interface CharacterPosition extends Point {
  size: CharacterSize;
  rotated: boolean;
}

export interface Character extends CharacterPosition, Appearance {
  /** Never a space. */
  character: string;
}

export interface Picture {
  lines: Line[];
  points: (Point & Appearance)[];
  characters: Character[];
  /** Absent while it is not displayed. */
  cursor?: CharacterPosition;
  /** The execution time of this station's program. */
  microseconds: number;
  /** Cycles per second, given every program of the 3255. It is 0 if the program did not come round to a GSRT. */
  refreshRate: number;
}
