// Reads a list by the headings of its columns.
import { InputError } from '../base/input-error.js';
import { closeTo, firstFound, occurrences, phraseAt, phrasesOf, type Phrase } from './phrases.js';
import { NotShown } from './screen-error.js';
import type { View } from './view.js';

/** Columns of the screen, from 0. `to` is the one after the last. */
interface Extent {
  from: number;
  to: number;
}

export interface List {
  /** The headings that were asked for, where they stand. */
  headings: Phrase[];
  /** Each has a cell for each of those headings. An empty cell stands under the start of its heading. */
  rows: Phrase[][];
}

/** A line under the headings, or between groups. */
const RULE = /^[ \-=_+|*─-╿]*$/;
/** GC27-6999 "Designator Characters": what marks a row that can be selected is no part of its first value. */
const DESIGNATOR = /^[?>] +(?=\S)/;

const overlap = (a: Extent, b: Extent): number => Math.min(a.to, b.to) - Math.max(a.from, b.from);

export function readList(view: View, names: string[]): List {
  if (names.length === 0 || names.some((name) => !name.trim())) throw new InputError('A heading cannot be blank.');
  const phrases = phrasesOf(view);
  const onRow = (start: number): Phrase[] => phrases.filter(({ address }) => view.rowStart(address) === start);
  const headings = findHeadings(view, names, phrases);
  const top = view.rowStart(headings[0].address);
  const others = onRow(top).filter(
    (each) => !headings.some(({ address, end }) => each.address < end && address < each.end),
  );
  const columns = new Columns(view, [...headings, ...others, ...leftOver(onRow(top), headings)]);

  const lines: { start: number; phrases: Phrase[] }[] = [];
  const shapes = new Set<string>();
  let gap = 0;
  for (let start = top + view.columns; start < view.text.length; start += view.columns) {
    if (RULE.test(view.text.slice(start, start + view.columns)) && !hasInput(view, start)) {
      gap++;
      continue;
    }
    // A list goes on past one blank line if what follows is like its other rows.
    const shape = columns
      .cells(start, onRow(start))
      .map(({ text }) => (text ? /\d/.test(text) : ''))
      .join();
    if (lines.length > 0 ? gap > 1 || (gap === 1 && !shapes.has(shape)) : gap > 2) break;
    gap = 0;
    shapes.add(shape);
    lines.push({ start, phrases: onRow(start) });
  }
  columns.widen(lines.flatMap((line) => line.phrases));
  const rows = lines.map((line) => columns.cells(line.start, line.phrases).slice(0, headings.length));
  return { headings, rows };
}

/** An empty row of a form is a row all the same. */
function hasInput(view: View, start: number): boolean {
  return view.fields.some((field) => !field.protected && field.text && view.rowStart(field.address) === start);
}

/** The one row that has every heading. A heading that is a whole phrase is preferred to one that is part of another. */
function findHeadings(view: View, names: string[], phrases: Phrase[]): Phrase[] {
  const found = names.map((name) => occurrences(view, name.trim()));
  const missing = names.find((_, index) => found[index].length === 0);
  if (missing) throw new NotShown(`The screen has no heading "${missing}".${closeTo(view, missing)}`);
  const whole = ({ address, end }: Phrase): boolean =>
    phrases.some((each) => each.address === address && each.end === end);
  const candidates = view.image.rows.flatMap((_, row) => {
    const headings: Phrase[] = [];
    for (const places of found) {
      const free = places.filter(
        ({ address }) =>
          view.rowStart(address) === row * view.columns && !headings.some((each) => each.address === address),
      );
      headings.push(...firstFound(free.filter(whole), free).slice(0, 1));
    }
    return headings.length === names.length ? [headings] : [];
  });
  const best = firstFound(
    candidates.filter((headings) => headings.every(whole)),
    candidates,
  );
  if (best.length === 1) return best[0];
  const listed = names.map((name) => `"${name}"`).join(', ');
  if (best.length === 0) throw new NotShown(`No one row has all the headings ${listed}.`);
  const rows = best.map(([{ address }]) => view.positionOf(address).row).join(' and ');
  throw new NotShown(`Rows ${rows} each have ${listed}. Name more of the list's headings.`);
}

/** The words that share a phrase with a heading, where only one blank parts two headings. */
function leftOver(row: Phrase[], headings: Phrase[]): Phrase[] {
  const within = (word: Phrase, { address, end }: Phrase): boolean => word.address < end && address < word.end;
  return row
    .filter((phrase) => headings.some((heading) => within(phrase, heading)))
    .flatMap(wordsOf)
    .filter((word) => /\p{L}/u.test(word.text) && !headings.some((heading) => within(word, heading)));
}

function wordsOf({ text, address }: Phrase): Phrase[] {
  return Array.from(text.matchAll(/[^ ]+/g), (match) => phraseAt(address + match.index, match[0]));
}

/** Says which heading each piece of a row belongs to. */
class Columns {
  private readonly headings: Extent[];
  /** As far as the values under each heading reach. */
  private readonly reaches: Extent[];

  constructor(
    private readonly view: View,
    headings: Phrase[],
  ) {
    this.headings = headings.map((heading) => this.extentOf(heading));
    this.reaches = structuredClone(this.headings);
  }

  /** A short value may miss a centred heading, and yet line up with the longer values under it. */
  widen(phrases: Phrase[]): void {
    for (const [word, owner] of phrases.flatMap((phrase) => this.owned(phrase))) {
      const [reach, { from, to }] = [this.reaches[owner], this.extentOf(word)];
      this.reaches[owner] = { from: Math.min(from, reach.from), to: Math.max(to, reach.to) };
    }
  }

  /** One for each heading. */
  cells(start: number, phrases: Phrase[]): Phrase[] {
    const words: Phrase[][] = this.headings.map(() => []);
    for (const phrase of phrases) {
      const otherwise = this.mostOverlapped(this.reaches, phrase) ?? this.leftOf(phrase);
      for (const [word, owner] of this.owned(phrase, otherwise)) words[owner].push(word);
    }
    return words.map((each, index) => {
      if (each.length === 0) return phraseAt(start + this.headings[index].from, '');
      const { end } = each[each.length - 1];
      const text = withoutDesignator(this.view.text.slice(each[0].address, end));
      return phraseAt(end - text.length, text);
    });
  }

  /** Each word with its heading: the one that it lies under, or else its neighbour's. `otherwise` takes a phrase under none. */
  private owned(phrase: Phrase, otherwise?: number): [Phrase, number][] {
    const words = wordsOf(phrase);
    const owners = words.map((word) => this.mostOverlapped(this.headings, word));
    const first = owners.find((each) => each !== undefined) ?? otherwise;
    if (first === undefined) return [];
    let owner = first;
    return words.map((word, index) => [word, (owner = owners[index] ?? owner)]);
  }

  private mostOverlapped(extents: Extent[], phrase: Phrase): number | undefined {
    const overlaps = extents.map((extent) => overlap(extent, this.extentOf(phrase)));
    const most = Math.max(...overlaps);
    return most > 0 ? overlaps.indexOf(most) : undefined;
  }

  private leftOf(phrase: Phrase): number | undefined {
    const starts = this.headings.map(({ from }) => (from <= this.extentOf(phrase).from ? from : -1));
    const nearest = Math.max(...starts);
    return nearest < 0 ? undefined : starts.indexOf(nearest);
  }

  private extentOf({ address, text }: Phrase): Extent {
    const from = address % this.view.columns;
    return { from, to: from + text.length };
  }
}

const withoutDesignator = (text: string): string => text.replace(DESIGNATOR, '');

/** The text of the rows that have something under these headings. */
export function listText(view: View, headings: string[]): string[][] {
  return readList(view, headings)
    .rows.map((cells) => cells.map(({ text }) => text))
    .filter((cells) => cells.some(Boolean));
}

/** Undefined if the list has these rows in this order. With `only`, it may have no others. */
export function listProblem(view: View, headings: string[], expected: string[][], only = false): string | undefined {
  const actual = listText(view, headings);
  const line = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const withList = (problem: string): string => [`${problem} It has:`, ...[headings, ...actual].map(line)].join('\n  ');
  let next = 0;
  for (const row of expected) {
    const same = (cells: string[]): boolean => cells.every((cell, at) => cell === withoutDesignator(row[at].trim()));
    next = actual.findIndex((cells, index) => index >= next && same(cells)) + 1;
    if (next > 0) continue;
    return withList(
      actual.some(same) ? `The list has ${line(row)}, but not in that order.` : `The list has no row ${line(row)}.`,
    );
  }
  return only && actual.length > expected.length ? withList('The list has other rows too.') : undefined;
}
