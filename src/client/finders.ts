// How each kind of place is found. Each throws NotShown if the screen has none, or more than one.
import { counted } from '../base/text.js';
import { readList } from './list.js';
import { bare, closeTo, firstFound, occurrences, phraseAt, type Phrase } from './phrases.js';
import { NotShown } from './screen-error.js';
import { describePosition, type Field, type View } from './view.js';

/** Consecutive positions of the screen. */
export interface Span {
  address: number;
  text: string;
}

/** Counts from 1, in reading order; -1 is the last. Without it, a place must fit only once. */
export interface Nth {
  nth?: number;
}

type Labelled = { label: string } & Nth;

/** What leads from a label to a value in the same field. The sign or the point of a number does not. */
const LEADER = /^(?: *(?:\.{2,}|\.(?=[ :]|$)|[:=]+>?|-+>|[-_]{2,}(?= |$)))* */;

export function restOfRow(view: View, address: number): Span {
  return { address, text: view.text.slice(address, view.rowStart(address) + view.columns) };
}

/** As far as the row goes. From an attribute, that is the field which it starts. */
export function restOfField(view: View, address: number): Span {
  const ends = view.fields.map((field) => view.offset(address, field.address) - 1).filter((length) => length > 0);
  return { address, text: restOfRow(view, address).text.slice(0, Math.min(...ends)) };
}

export function fieldAround(view: View, address: number): Field {
  const field = view.fieldAt(address);
  if (field) return field;
  throw new NotShown(`No field holds ${describePosition(view.positionOf(address))}.`);
}

/** The one match, or the n-th. There must be some. */
function pick<Match extends { address: number }>(
  view: View,
  matches: Match[],
  { label, nth }: Labelled,
  noun = 'label',
): Match {
  const match = nth ? matches.at(nth > 0 ? nth - 1 : nth) : matches.length === 1 ? matches[0] : undefined;
  if (match) return match;
  const places = matches.map(({ address }) => describePosition(view.positionOf(address))).join(' and ');
  const often = nth ? `only ${counted(matches.length, 'time')}` : 'more than once';
  const advice = nth ? '' : ' Say which, such as the second.';
  throw new NotShown(`The ${noun} "${label}" is on the screen ${often}: at ${places}.${advice}`);
}

/** "NAME:" means the label, not a heading "NAME", where the screen has both. */
function preferLiteral<Match>(
  matches: Match[],
  { label, nth }: Labelled,
  isLiteral: (match: Match) => boolean,
): Match[] {
  return nth || bare(label) === label.trim() ? matches : firstFound(matches.filter(isLiteral), matches);
}

export function textNamed(view: View, place: Labelled): Phrase {
  const matches = occurrences(view, place.label.trim());
  if (matches.length > 0) return pick(view, matches, place, 'text');
  throw new NotShown(`The screen does not show "${place.label}".${closeTo(view, place.label)}`);
}

/** A label is a protected field's text, or its last words. Fields that hold no more than it are preferred. */
export function fieldAfter(view: View, place: Labelled): Field {
  const { label } = place;
  const plain = (text: string): string => (bare(label) ? bare(text) : text.trim());
  const where = (test: (text: string) => boolean): Field[] =>
    view.fields.filter((field) => field.protected && test(plain(field.text)));
  const wanted = plain(label);
  const labels = firstFound(
    where((text) => text === wanted),
    where((text) => text.endsWith(` ${wanted}`)),
  );
  if (labels.length === 0) {
    const shared = occurrences(view, wanted).length > 0;
    const advice = shared
      ? ` More follows it in its field: read that as the value after "${label}".`
      : closeTo(view, label);
    throw new NotShown(`No protected field on the screen ends in the label "${label}".${advice}`);
  }
  const literal = preferLiteral(labels, place, ({ text }) => text.trimEnd().endsWith(label.trim()));
  return following(view, pick(view, literal, place), label);
}

function following(view: View, field: Field, label: string): Field {
  const at = view.fields.indexOf(field);
  const [next, beyond] = [...view.fields.slice(at + 1), ...view.fields.slice(0, at)].filter(({ text }) => text);
  if (!next) throw new NotShown(`No field follows the label "${label}".`);
  // A protected field of blanks or dots may pad the way to the input field.
  const padding = next.protected && !bare(next.text) && beyond?.protected === false;
  return padding && view.rowStart(beyond.address) === view.rowStart(next.address) ? beyond : next;
}

/** The nearest input field to the left, or else the nearest field there that shows something. */
export function fieldBefore(view: View, { address }: Phrase, label: string): Field {
  const own = view.fieldAt(address);
  const left = view.fields
    .filter(
      (field) => field !== own && field.text && field.address < address && field.address >= view.rowStart(address),
    )
    .sort((a, b) => b.address - a.address);
  const field = left.find((each) => !each.protected) ?? left.find((each) => each.text.trim());
  if (field) return field;
  throw new NotShown(`No field comes before "${label}" on its row.`);
}

export function valueAfter(view: View, place: Labelled): Span {
  const { label } = place;
  const all = occurrences(view, bare(label) || label.trim());
  const rest = ({ end }: Phrase): string => restOfField(view, end - 1).text.slice(1);
  const standsAlone = (phrase: Phrase): boolean => {
    const { address } = phrase;
    const start = Math.max(view.rowStart(address), address - view.offset(view.fieldAt(address)?.address ?? 0, address));
    return /(^ ?| {2})$/.test(view.text.slice(start, address)) && !/^ ?\p{L}/u.test(rest(phrase));
  };
  // What the operator has typed is no label.
  const written = firstFound(
    all.filter(({ address }) => view.fieldAt(address)?.protected),
    all,
  );
  const literal = preferLiteral(written, place, ({ address }) => view.text.startsWith(label.trim(), address));
  const labels = firstFound(literal.filter(standsAlone), literal);
  if (labels.length === 0) throw new NotShown(`The screen has no label "${label}".${closeTo(view, label)}`);
  const found = pick(view, labels, place);
  const led = (LEADER.exec(rest(found)) as RegExpExecArray)[0].length;
  const [shared] = rest(found).slice(led).trimEnd().split('  ');
  const own = view.fieldAt(found.address);
  if (shared || !own) return phraseAt(shared ? found.end + led : found.end - 1, shared);
  const next = following(view, own, label);
  if (!next.protected) return next;
  // A protected field runs on to the next attribute, perhaps over blank rows and the next label.
  const row = restOfRow(view, next.address).text.length;
  const first = next.text.slice(0, row);
  const wraps = !first.trim() || !first.endsWith('  ');
  const text = wraps ? next.text : first;
  return { address: next.address, text: text.replace(/(?<=\S) {2,}\p{L}[^ ]*(?: [^ ]+)*: *$/u, '') };
}

type Cell = Labelled & { beside?: string };

export function cellUnder(view: View, { label, beside, nth }: Cell): { cell: Phrase; heading: Phrase } {
  const { headings, rows } = readList(view, [label]);
  const marked = beside && new Set(occurrences(view, beside).map(({ address }) => view.rowStart(address)));
  const cells = rows.flat().filter(({ address }) => !marked || marked.has(view.rowStart(address)));
  if (cells.length === 0) {
    const which = beside ? ` shows "${beside}".${closeTo(view, beside)}` : ' is filled in.';
    throw new NotShown(`No row under "${label}"${which}`);
  }
  const cell = nth ? cells.at(nth > 0 ? nth - 1 : nth) : cells.length === 1 ? cells[0] : undefined;
  if (cell) return { cell, heading: headings[0] };
  const advice = nth ? '' : ' Say which, such as the second, or the one beside some text.';
  throw new NotShown(
    `The list under "${label}" has ${counted(cells.length, 'row')}${beside ? ` with "${beside}"` : ''}.${advice}`,
  );
}

/** An input field that lies under the heading, or else the field that holds the cell. */
export function fieldUnder(view: View, place: Cell): Field {
  const { cell, heading } = cellUnder(view, place);
  const start = view.rowStart(cell.address) + (heading.address % view.columns);
  const under = Array.from(heading.text, (_, offset) => view.fieldAt(start + offset));
  return under.find((field) => field?.protected === false) ?? fieldAround(view, cell.address);
}
