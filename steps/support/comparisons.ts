// {comparison}: the one way in which a step says what a place should hold.
import { InputError, messageOf } from '../../src/base/input-error.js';
import { valueOf, type Found } from '../../src/client/places.js';
import type { View } from '../../src/client/view.js';
import { lookAt } from '../../src/devices/3270/screen-image.js';
import { COLOURS } from '../../src/generated/3270/colours.js';
import { expectText, Mismatch } from '../../src/harness/runner/mismatch.js';
import type { World } from '../../src/harness/runner/world.js';
import { ANY_TEXT, defineValue, textOf } from './application-values.js';
import { FIELD_KINDS } from './places.js';

const VERBS = ['is not', 'is', 'contains', 'does not contain', 'shows', 'does not show', 'matches', 'does not match'];

defineValue(
  'comparison',
  [
    ...VERBS.map((verb) => `${verb} TEXT`),
    'is empty',
    'is not empty',
    ...FIELD_KINDS.map((kind) => `is ${kind}`),
    'has the colour COLOUR',
  ],
  [
    `(?:${VERBS.join('|')}) ${ANY_TEXT}`,
    'is (?:not )?empty',
    `is (?:${FIELD_KINDS.join('|')})`,
    `has the colour (?:${COLOURS.map(({ name }) => name).join('|')})`,
  ].join('|'),
);

const WITH_TEXT = new RegExp(`^(${VERBS.join('|')}) (${ANY_TEXT})$`);

export function patternOf(source: string): RegExp {
  if (source === '') throw new InputError('The pattern is empty, so it matches anything.');
  try {
    return new RegExp(source);
  } catch (error) {
    throw new InputError(`${messageOf(error)}.`);
  }
}

/** Throws a Mismatch unless what was found is as `words` say. */
export function compare(world: World, view: View, found: Found, words: string): void {
  const [, verb, written] = WITH_TEXT.exec(words) ?? [];
  if (verb) return compareText(view, found, verb, textOf(world, written));
  const last = words.slice(words.lastIndexOf(' ') + 1);
  if (last === 'empty') return compareText(view, found, words.includes('not') ? 'is not' : 'is', '');
  if (words.startsWith('is')) return expectKind(view, found, last);
  world.need('appearance');
  expectColour(view, found, last);
}

function compareText(view: View, found: Found, verb: string, text: string): void {
  const { subject, address } = found;
  const actual = valueOf(found);
  if (verb === 'is') {
    const start = address + Math.max(0, found.text.search(/[^ ]/));
    return expectText(`${subject} holds other text.`, text.trim(), actual, (offset) => view.positionOf(start + offset));
  }
  if (verb === 'is not') {
    if (actual !== text.trim()) return;
    throw new Mismatch(`${subject} is ${actual ? `"${actual}"` : 'empty'}.`);
  }
  const matching = verb.includes('match');
  if (!matching && !text.trim()) throw new InputError('The text to look for is blank.');
  // A position with no length shows what starts there.
  const starts = verb.includes('show') && /^Row \d+ column \d+$/.test(subject);
  const holds = matching
    ? patternOf(text).test(actual)
    : starts
      ? view.text.startsWith(text, address)
      : found.text.includes(text);
  if (holds !== verb.startsWith('does not')) return;
  const [does, doesNot] = matching
    ? ['matches', 'match']
    : starts
      ? ['starts with', 'start with']
      : ['contains', 'contain'];
  throw new Mismatch(`${subject} is "${actual}", which ${holds ? does : `does not ${doesNot}`} "${text}".`);
}

function expectKind(view: View, { subject, address, field }: Found, expected: string): void {
  const protection = (field ? field.protected : view.fields.length > 0) ? 'protected' : 'unprotected';
  const actual = expected.endsWith('protected') ? protection : field?.hidden ? 'non-display' : 'displayed';
  expectText(`${subject} is ${actual}.`, expected, actual, () => view.positionOf(address));
}

/** Of each character in it, or of its first position if it is blank. */
function expectColour(view: View, { subject, address, text }: Found, expected: string): void {
  const offsets = text.trim() ? [...text.matchAll(/[^ ]/g)].map(({ index }) => index) : [0];
  for (const at of offsets.map((offset) => (address + offset) % view.text.length)) {
    const actual = lookAt(view.image.looks ?? [], at)?.colour ?? 'unknown';
    expectText(`${subject} has another colour.`, expected, actual, () => view.positionOf(at));
  }
}
