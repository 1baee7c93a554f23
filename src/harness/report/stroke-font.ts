import { HERSHEY_SIMPLEX } from '../../generated/hershey-simplex.js';

// The Hershey fonts were created by Dr. A. V. Hershey at the U.S. National Bureau of Standards, and the format of their
// data by James Hurt of Cognition, Inc. This is the simplex sans face, from the public-domain JSON of `hersheytext`.

/** Font units. A capital is 21 high, and Y runs down from the top of it at 1. */
export const CAPITAL = { width: 16, height: 21, middle: 11.5 };
const FIRST = '!'.charCodeAt(0);
const LAST = '~'.charCodeAt(0);

export interface Glyph {
  /** An SVG path, centred on 0,0. */
  path: string;
  /** Its drawn width, which may be more than a capital's. */
  width: number;
}

/** Undefined for a character outside ASCII. */
export function glyphOf(character: string): Glyph | undefined {
  const code = character.charCodeAt(0);
  if (!(code >= FIRST && code <= LAST)) return undefined;
  const { d, o: centre } = HERSHEY_SIMPLEX[code - FIRST];
  let reach = 0;
  const path = d.replace(/(-?\d+),(-?\d+)/g, (_, x: string, y: string) => {
    reach = Math.max(reach, Math.abs(Number(x) - centre));
    return `${Number(x) - centre},${Number(y) - CAPITAL.middle}`;
  });
  return { path, width: reach * 2 };
}
