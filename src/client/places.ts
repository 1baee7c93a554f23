// The one way to name a place on a screen, for the library, the steps and the recorder.
import { InputError } from '../base/input-error.js';
import { counted } from '../base/text.js';
import { addressOf, type Position } from '../devices/3270/screen-image.js';
import {
  cellUnder,
  fieldAfter,
  fieldAround,
  fieldBefore,
  fieldUnder,
  restOfField,
  restOfRow,
  textNamed,
  valueAfter,
  type Nth,
  type Span,
} from './finders.js';
import { NotShown } from './screen-error.js';
import { describePosition, type Field, type View } from './view.js';

export type Place =
  | ({ kind: 'field after' | 'field before' | 'value after' | 'text'; label: string } & Nth)
  /** `beside` is any text of the list's row. */
  | ({ kind: 'field under' | 'value under'; label: string; beside?: string } & Nth)
  | ({ kind: 'field at' } & Position)
  /** With no length, to the end of its field or its row. */
  | ({ kind: 'position'; length?: number } & Position)
  | { kind: 'row'; row: number };

export interface Found {
  /** Such as: The field after "NAME:" */
  subject: string;
  address: number;
  /** As it shows, one character to a position. */
  text: string;
  /** The one that holds `address`. */
  field?: Field;
}

export const ORDINALS = 'first second third fourth fifth sixth seventh eighth ninth tenth'.split(' ');

function ordinal(nth: number): string {
  if (nth === -1) return 'last';
  const suffix = Math.floor(nth / 10) % 10 === 1 ? undefined : ['th', 'st', 'nd', 'rd'][nth % 10];
  return ORDINALS[nth - 1] ?? `${nth}${suffix ?? 'th'}`;
}

/** In the words of the steps. */
export function describePlace(place: Place, quote = (text: string): string => `"${text}"`): string {
  if (place.kind === 'row') return `row ${place.row}`;
  if (place.kind === 'field at') return `the field at ${describePosition(place)}`;
  if (place.kind === 'position') {
    return `${describePosition(place)}${place.length ? ` for ${counted(place.length, 'character')}` : ''}`;
  }
  const beside = 'beside' in place && place.beside ? ` beside ${quote(place.beside)}` : '';
  return `the ${place.nth ? `${ordinal(place.nth)} ` : ''}${place.kind} ${quote(place.label)}${beside}`;
}

/** Throws NotShown if the screen has no such place, or more than one. */
export function locate(view: View, place: Place): Found {
  const { address, text } = find(view, place);
  const words = describePlace(place);
  return { subject: words[0].toUpperCase() + words.slice(1), address, text, field: view.fieldAt(address) };
}

/** Without blanks at either end. */
export function valueOf({ subject, field, text }: Found): string {
  if (field?.hidden && !text.trim()) throw new NotShown(`${subject} is non-display, so it cannot be read.`);
  return text.trim();
}

function find(view: View, place: Place): Span {
  if (place.kind === 'row') return restOfRow(view, addressIn(view, { row: place.row, column: 1 }));
  if (place.kind === 'field at') return fieldAround(view, addressIn(view, place));
  if (place.kind === 'position') {
    const address = addressIn(view, place);
    if (place.length === undefined) return restOfField(view, address);
    if (!(place.length >= 1)) throw new InputError('A place has at least 1 character.');
    if (address + place.length > view.text.length)
      throw new NotShown(`The screen ends before ${describePlace(place)} does.`);
    return { address, text: view.text.slice(address, address + place.length) };
  }
  if (!place.label.trim()) throw new InputError('A label cannot be blank.');
  if (place.nth !== undefined && !(Number.isInteger(place.nth) && (place.nth > 0 || place.nth === -1))) {
    throw new InputError(`Matches count from 1, and -1 is the last; not ${place.nth}.`);
  }
  switch (place.kind) {
    case 'field after':
      return fieldAfter(view, place);
    case 'field before':
      return fieldBefore(view, textNamed(view, place), place.label);
    case 'value after':
      return valueAfter(view, place);
    case 'text':
      return textNamed(view, place);
    case 'value under':
      return cellUnder(view, place).cell;
    case 'field under':
      return fieldUnder(view, place);
  }
}

function addressIn(view: View, position: Position): number {
  const { row, column } = position;
  const rows = view.image.rows.length;
  if (![row, column].every((each) => Number.isInteger(each) && each >= 1))
    throw new InputError('Rows and columns count from 1.');
  if (row <= rows && column <= view.columns) return addressOf(position, view.columns);
  throw new NotShown(`The screen has ${rows} rows and ${view.columns} columns, so no ${describePosition(position)}.`);
}
