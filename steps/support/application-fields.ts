import { InputError } from '../../src/base/input-error.js';
import { positionOf, sizeOf, type Position, type ScreenImage } from '../../src/devices/3270/screen-image.js';
import { Mismatch } from '../../src/harness/runner/mismatch.js';
import type { World } from '../../src/harness/runner/world.js';
import type { Field, Fields } from '../../src/targets/families/application.js';
import { Unsupported } from '../../src/targets/target.js';

export interface FoundField extends Field {
  /** Such as: The field after "NAME:" */
  subject: string;
  position: Position;
  image: ScreenImage;
}

/** Without the dots, colons and arrows that lead from a label to its field. */
function bare(text: string): string {
  let end = text.length;
  while (end > 0 && ' .:=>_-'.includes(text[end - 1])) end--;
  return text.slice(0, end).trim();
}

/** The indexes of the protected fields that end in `label`. Those that hold no more than it are preferred. */
function labelFields(fields: Field[], label: string): number[] {
  const wanted = bare(label) || label.trim();
  const texts = fields.map((field) => (!field.protected ? '' : bare(label) ? bare(field.text) : field.text.trim()));
  const where = (test: (text: string) => boolean): number[] => texts.flatMap((text, at) => (test(text) ? [at] : []));
  const whole = where((text) => text === wanted);
  return whole.length > 0 ? whole : where((text) => text.endsWith(` ${wanted}`));
}

function fieldsOf(world: World): Fields {
  try {
    return world.part('fields');
  } catch {
    throw new Unsupported(['fields']);
  }
}

export async function fieldAfter(world: World, label: string): Promise<FoundField> {
  if (!label.trim()) throw new InputError('A label cannot be blank.');
  const image = await world.part('screen').read();
  const fields = await fieldsOf(world).read();
  const place = ({ address }: Field): Position => positionOf(address, sizeOf(image).columns);
  const labels = labelFields(fields, label);
  if (labels.length === 0) throw new Mismatch(`No protected field on the screen ends in the label "${label}".`);
  if (labels.length > 1) {
    const places = labels.map((at) => place(fields[at])).map(({ row, column }) => `row ${row} column ${column}`);
    throw new Mismatch(`The label "${label}" is on the screen more than once: at ${places.join(' and ')}.`);
  }
  const [next, ...rest] = [...fields.slice(labels[0] + 1), ...fields.slice(0, labels[0])].filter(({ text }) => text);
  if (!next) throw new Mismatch(`No field follows the label "${label}".`);
  // A protected field of blanks or dots may pad the way to the input field.
  const [beyond] = rest;
  const padding = next.protected && !bare(next.text) && beyond?.protected === false;
  const field = padding && place(beyond).row === place(next).row ? beyond : next;
  return { ...field, subject: `The field after "${label}"`, position: place(field), image };
}

/** Without blanks at either end. */
export function valueOf({ subject, hidden, text }: FoundField): string {
  if (hidden) throw new Mismatch(`${subject} is non-display, so it cannot be read.`);
  return text.trim();
}
