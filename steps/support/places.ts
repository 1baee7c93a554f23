// {place}: the one way in which a step names a place on the screen.
import { ORDINALS, type Place } from '../../src/client/places.js';
import type { World } from '../../src/harness/runner/world.js';
import { ANY_TEXT, defineValue, QUOTED, textOf } from './application-values.js';

const NTH = `(?:${ORDINALS.join('|')}|last|[1-9]\\d*(?:st|nd|rd|th))`;
const POSITION = 'row \\d+ column \\d+';
const FIELD_AFTER = `the field after (?:${QUOTED})`;
export const FIELD_KINDS = ['protected', 'unprotected', 'non-display', 'displayed'];

/** Sentences that have a definition of their own, which would otherwise be ambiguous. */
const SPOKEN_FOR = [
  `(?<= into )${FIELD_AFTER}$`,
  `${FIELD_AFTER} (?:as \\S+|is (?:${ANY_TEXT}|${FIELD_KINDS.join('|')})|has the colour .*)$`,
  `(?<=moves the cursor to )${POSITION}$`,
  `${POSITION} (?:shows (?:${QUOTED})|has the colour .*)$`,
  `row \\d+ is (?:${QUOTED})$`,
];

const FORMS = [
  `the (?:${NTH} )?(?:(?:field after|field before|value after|text) ${ANY_TEXT}|(?:field|value) under ${ANY_TEXT}(?: beside ${ANY_TEXT})?)`,
  `the field at ${POSITION}`,
  'row \\d+(?: column \\d+(?: for \\d+ characters?)?)?',
];

defineValue(
  'place',
  [
    ...['the field after TEXT', 'the field before TEXT', 'the value after TEXT', 'the text TEXT'],
    ...['the value under TEXT beside TEXT', 'the field under TEXT beside TEXT', 'the second field after TEXT'],
    ...['the field at row N column N', 'row N', 'row N column N', 'row N column N for N characters'],
  ],
  `(?!${SPOKEN_FOR.join('|')})(?:${FORMS.join('|')})`,
);

const LABELLED = new RegExp(`^the (?:(${NTH}) )?(text|\\w+ \\w+) (${ANY_TEXT})(?: beside (${ANY_TEXT}))?$`);

/** Call it once the device is reached, as `textOf`. */
export function placeOf(world: World, words: string): Place {
  const [, nth, kind, label, beside] = LABELLED.exec(words) ?? [];
  if (kind) {
    const number = nth === 'last' ? -1 : ORDINALS.indexOf(nth) + 1 || parseInt(nth) || undefined;
    return { kind, label: textOf(world, label), nth: number, beside: beside && textOf(world, beside) } as Place;
  }
  const [row, column, length] = (words.match(/\d+/g) ?? []).map(Number);
  if (words.startsWith('the')) return { kind: 'field at', row, column };
  return column === undefined ? { kind: 'row', row } : { kind: 'position', row, column, length };
}

/** A row, a position, a text and a list's value can be read from the characters alone. */
export const needsFields = (words: string): boolean => /^the (\S+ )?(field|value after) /.test(words);
