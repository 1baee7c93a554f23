import { phrasesOf } from './phrases.js';
import type { View } from './view.js';

/** Words with a digit in them, such as dates, times and amounts, are not taken to stay the same. */
const STABLE = /(?<![^ ])[^\d ]+(?: [^\d ]+)*(?![^ ])/g;
const CALENDAR =
  /\b(?:(?:MON|TUES|WEDNES|THURS|FRI|SATUR|SUN)DAY|JANUARY|FEBRUARY|MARCH|APRIL|JUNE|JULY|AUGUST|(?:SEPTEM|OCTO|NOVEM|DECEM)BER)\b|^(?:(?:MON|TUE|WED|THU|FRI|SAT|SUN|JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)\b[ ,.]*)+$/i;
const LEAST_LETTERS = 2;

/** The host's own words on a screen that are likely to be there on another day, the most title-like first. */
export function stableTexts(view: View): string[] {
  const texts = phrasesOf(view)
    .filter(({ address }) => view.fieldAt(address)?.protected !== false)
    .flatMap(({ text }) => text.match(STABLE) ?? [])
    .map((text) => text.replace(/^[^\p{L}]+/u, '').replace(/[ .\-_=*>]+$/, ''))
    .filter((text) => (text.match(/\p{L}/gu) ?? []).length >= LEAST_LETTERS && !CALENDAR.test(text));
  // Several words that are no field's label say most of what a screen is.
  const rank = (text: string): number => (text.endsWith(':') ? 2 : text.includes(' ') ? 0 : 1);
  return [...new Set(texts)].sort((a, b) => rank(a) - rank(b));
}
