import { create } from 'xmlbuilder';
import { visible, visibleCells } from '../../base/text.js';
import type { Results } from '../results/results.js';
import { coverageOf, headlineOf, percentOf } from '../results/score.js';
import { caveatsOf } from './caveats.js';
import { describeTarget, factsOf, hasFailed } from './facts.js';

interface Panel {
  text: string;
  fill: string;
}

const FILLS = { label: '#1b261e', pass: '#22703c', fail: '#b3261e', warn: '#8a5a00', neutral: '#566459' };
const CHARACTER_WIDTH = 6.6;
const PADDING = 7;
const HEIGHT = 20;
const MOST_LABEL = 40;

/** Green is kept for a whole run that leaves no doubt; a score of 100% is green only at full coverage. */
function panelsOf(results: Results): Panel[] {
  const { score } = headlineOf(results);
  const marks = [...new Set(caveatsOf(results).map(({ mark }) => mark))];
  const passed = score.totals.pass === score.graded;
  const complete = marks.length === 0 && score.totals.skip + score.blocked === 0 ? FILLS.pass : FILLS.neutral;
  const name = visibleCells(describeTarget(results));
  const label = name.length > MOST_LABEL ? [...name.slice(0, MOST_LABEL - 1), '…'] : name;
  const grades = [
    { text: `${percentOf(score)} pass`, fill: passed ? complete : FILLS.fail },
    { text: `${coverageOf(score)} coverage`, fill: passed ? complete : FILLS.neutral },
  ];
  const flatters = hasFailed(results) && grades.some(({ text }) => text.startsWith('100%'));
  return [
    { text: label.join(''), fill: FILLS.label },
    ...marks.map((text) => ({ text, fill: FILLS.warn })),
    ...(score.graded > 0 ? grades : [{ text: 'not graded', fill: FILLS.neutral }]),
    ...(flatters ? [{ text: 'run failed', fill: FILLS.fail }] : []),
    { text: `Greenbar ${visibleCells(results.suite.version).slice(0, MOST_LABEL).join('')}`, fill: FILLS.label },
  ];
}

function widthOf({ text }: Panel): number {
  return Math.round([...text].length * CHARACTER_WIDTH) + 2 * PADDING;
}

export function badgeOf(results: Results): string {
  const panels = panelsOf(results);
  const width = panels.reduce((sum, panel) => sum + widthOf(panel), 0);
  const label = panels.map(({ text }) => text).join(', ');
  const svg = create('svg', { headless: true }).att({
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height: HEIGHT,
    role: 'img',
    'aria-label': label,
    'font-family': 'Menlo,Consolas,DejaVu Sans Mono,monospace',
    'font-size': 11,
  });
  svg.ele('title').txt([label, ...factsOf(results).map(([name, value]) => `${name}: ${visible(value)}`)].join('\n'));
  svg.ele('clipPath', { id: 'corners' }).ele('rect', { width, height: HEIGHT, rx: 3 });
  const face = svg.ele('g', { 'clip-path': 'url(#corners)' });
  let x = 0;
  for (const panel of panels) {
    const span = widthOf(panel);
    face.ele('rect', { x, width: span, height: HEIGHT, fill: panel.fill });
    if (x > 0) face.ele('rect', { x, width: 1, height: HEIGHT, fill: '#fff', opacity: 0.35 });
    // textLength fits the text to its panel in whatever font the viewer has.
    const place = { x: x + PADDING, y: 14, textLength: span - 2 * PADDING, lengthAdjust: 'spacingAndGlyphs' };
    face.ele('text', { ...place, fill: '#fff' }).txt(panel.text);
    x += span;
  }
  return `${svg.end({ pretty: true })}\n`;
}
