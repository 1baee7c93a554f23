import { h } from 'preact';
import { render } from 'preact-render-to-string';
import { expect, it } from 'vitest';
import type { Character, Picture } from '../../devices/3250/picture.js';
import { PictureSvg } from './picture-svg.js';

const LOOK = { intensity: 5, blink: false, passes: 1, brightened: false };
const LINE = { ...LOOK, from: { x: 0, y: 0 }, to: { x: 100, y: 1023 }, type: 'solid' } as const;
const LETTER: Character = { ...LOOK, character: 'I', x: 100, y: 923, size: 'large', rotated: false };

function svgOf(parts: Partial<Picture>) {
  const picture = { lines: [], points: [], characters: [], microseconds: 0, refreshRate: 0, ...parts };
  return render(h(PictureSvg, { picture }));
}

it('puts the origin at the bottom left', () => {
  expect(svgOf({ lines: [LINE] })).toContain('d="M0,1023L100,0"');
});

it('draws each line type, intensity and blink differently', () => {
  const changes = [
    {},
    ...(['dotted', 'dashed', 'dot-dashed'] as const).map((type) => ({ type })),
    ...[1, 2, 3, 4, 6, 7].map((intensity) => ({ intensity })),
    { blink: true },
  ];
  expect(new Set(changes.map((change) => svgOf({ lines: [{ ...LINE, ...change }] }))).size).toBe(changes.length);
});

it('strokes a character about its centre, and turns it counterclockwise', () => {
  expect(svgOf({ characters: [LETTER] })).toContain('d="M100,90 L100,110"');
  expect(svgOf({ characters: [{ ...LETTER, rotated: true }] })).toContain('d="M90,100 L110,100"');
});

it('sets a character that has no strokes as text', () => {
  expect(svgOf({ characters: [{ ...LETTER, character: 'ア' }] })).toContain('>ア</text>');
});
