import { renderToString } from 'preact-render-to-string';
import { expect, test } from 'vitest';
import { ScreenSvg, type ScreenProps } from './screen-svg.js';

const screen = { rows: ['A   B', ' <CD '], cursor: { row: 2, column: 5 } };
const draw = (props: Partial<ScreenProps> = {}): string => renderToString(ScreenSvg({ screen, ...props }));

test('each character has the x of its cell', () => {
  expect(draw()).toContain('<text x="0 30 40" y="15" fill="#2fd158">A B</text>');
  expect(draw()).toContain('<text x="10 20 30" y="35" fill="#2fd158">&lt;CD</text>');
});

test('a look runs on from one row to the next', () => {
  const looks = [
    { length: 7, colour: 'red', intensified: true },
    { length: 3, colour: 'blue', intensified: false },
  ] as const;
  expect(draw({ screen: { ...screen, looks: [...looks] } })).toContain(
    '<text x="10" y="35" fill="#ff7b70" font-weight="bold">&lt;</text><text x="20 30" y="35" fill="#7890f0">CD</text>',
  );
});

test('the cursor is drawn and named, and the lock and outline only when called for', () => {
  expect(draw()).toMatch(/class="cursor" x="40" y="37".*>002\/005</);
  expect(draw()).not.toMatch(/>X<|difference/);
  expect(draw({ keyboardLocked: true, difference: { row: 2, column: 3 } })).toMatch(
    /class="difference" x="19" y="19".*>X</,
  );
});

test('highlighting and background cover blanks too', () => {
  const look = { colour: 'red', intensified: false } as const;
  const looks = [
    { ...look, length: 3, highlight: 'reverse' },
    { ...look, length: 2, highlight: 'blink' },
    { ...look, length: 5, highlight: 'underscore', background: 'blue' },
  ] as const;
  const svg = draw({ screen: { ...screen, looks: [...looks] } });
  expect(svg).toMatch(/class="ground" x="0" y="0" width="30" height="20" fill="#f0463c".*?fill="#040705">A</);
  expect(svg).toMatch(/class="blink"><animate.*?>B<\/text><\/g>/);
  expect(svg).toMatch(/y="20" width="50" height="20" fill="#7890f0".*?class="underscore" x="0" y="38" width="50"/);
});

test('a programmed symbol is drawn dot for dot, in place of its character', () => {
  const svg = draw({
    screen: { ...screen, looks: [{ length: 1, colour: 'green', intensified: false, dots: ['##', '.r'] }] },
  });
  expect(svg).toContain(
    'scale(5 10)"><path fill="#2fd158" d="M0 0h2v1h-2z"></path><path fill="#f0463c" d="M1 1h1v1h-1z">',
  );
  expect(svg).not.toContain('>A');
});

test('the information area takes the place of the bare X, and its text stays text', () => {
  const svg = draw({ keyboardLocked: true, screen: { ...screen, area: [{ name: '<b>', location: 9, text: 'X <' }] } });
  expect(svg).toContain('<title>&lt;b></title><text x="80 90 100" y="15" fill="#ffffff">X &lt;</text>');
  expect(svg).not.toContain('>X<');
});

test('the cursor has its shape, and DUP its overscore', () => {
  const looks = [{ length: 1, colour: 'green', intensified: false, overscore: true } as const];
  expect(draw({ screen: { ...screen, looks, cursorLook: { shape: 'rectangle', blink: true } } })).toMatch(
    /class="overscore" x="1" y="1".*class="cursor" x="40" y="20" width="10" height="20"[^>]*><animate/,
  );
  expect(draw({ screen: { ...screen, cursorLook: { shape: 'hidden', blink: false } } })).not.toContain('cursor');
});
