import { ATTRIBUTE } from '../../devices/3270/datastream/codes.js';
import type { Display } from '../../devices/3270/display/display.js';
import { has } from '../../devices/shared/tables.js';
import type { Field } from '../families/application.js';

export function fieldsOf(display: Display): Field[] {
  const { buffer } = display;
  const shown = display.image().rows.join('');
  return buffer.fields().map((attribute) => ({
    address: buffer.step(attribute),
    text: buffer
      .restOfField(buffer.step(attribute))
      .map((at) => shown[at])
      .join(''),
    protected: has(buffer.cells[attribute], ATTRIBUTE.protected),
    hidden: has(buffer.cells[attribute], ATTRIBUTE.hidden),
  }));
}
