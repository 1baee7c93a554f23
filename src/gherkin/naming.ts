// Finds the words by which a step would name a place. Each is tried on the screen, so it is sure to lead back there.
import { PeerError } from '../base/peer-error.js';
import { bare, phrasesOf } from '../client/phrases.js';
import { locate, type Place } from '../client/places.js';
import type { Field, View } from '../client/view.js';

const MOST_MATCHES = 50;

function leadsTo(view: View, place: Place, address: number): boolean {
  try {
    const found = locate(view, place);
    return found.address === address || (place.kind === 'text' && found.field === view.fieldAt(address));
  } catch (error) {
    if (error instanceof PeerError) return false;
    throw error;
  }
}

/** The first that leads there alone; or else the first that does as the n-th match. */
function firstLeading(view: View, address: number, places: Place[]): Place | undefined {
  const numbered = places.flatMap((place) =>
    Array.from({ length: MOST_MATCHES }, (_, at) => ({ ...place, nth: at + 1 })),
  );
  return [...places, ...numbered].find((place) => leadsTo(view, place, address));
}

/** By its label, or by the text that follows it on its row, or else by its position. `usable` can refuse a text. */
export function nameField(view: View, field: Field, usable: (text: string) => boolean): Place {
  const row = view.rowStart(field.address);
  const written = phrasesOf(view).filter(
    ({ address, text }) => view.fieldAt(address)?.protected && bare(text) && usable(text),
  );
  const label = written.findLast(({ end }) => end < field.address);
  const onRow = label && view.rowStart(label.address) === row;
  const next = written.find(({ address }) => address > field.address && view.rowStart(address) === row);
  // A label's dots are only padding.
  const after: Place[] = label
    ? [{ kind: 'field after', label: /\. ?\./.test(label.text) ? bare(label.text) : label.text }]
    : [];
  const before: Place[] = next ? [{ kind: 'field before', label: next.text }] : [];
  const named = firstLeading(view, field.address, onRow ? [...after, ...before] : next ? before : after);
  return named ?? { kind: 'field at', ...view.positionOf(field.address) };
}

/** By the first words of the field that holds `address`, less its designator. */
export function nameSelection(view: View, address: number, usable: (text: string) => boolean): Place {
  const texts = (view.fieldAt(address)?.text ?? '')
    .replace(/^[?>&]/, '')
    .split(/ {2,}/)
    .map((text) => text.trim());
  const places = texts.filter((text) => text && usable(text)).map((label): Place => ({ kind: 'text', label }));
  return firstLeading(view, address, places) ?? { kind: 'position', ...view.positionOf(address) };
}
