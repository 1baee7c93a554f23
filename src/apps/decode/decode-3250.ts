import { InputError } from '../../base/input-error.js';
import { counted } from '../../base/text.js';
import { codePageOf, DEFAULT_CHARACTER_SET, type CharacterSetName } from '../../devices/3250/character-set.js';
import { LAST_ADDRESS } from '../../devices/3250/codes.js';
import { DisplayControl } from '../../devices/3250/display-control.js';
import { printWord, type BufferProgram } from '../../devices/3250/notation/assembler.js';
import type { Picture } from '../../devices/3250/picture.js';
import { halfwordAt } from '../../devices/shared/hex.js';
import { explain3250 } from './explain-3250.js';
import type { Section } from './listing.js';

export function programSection({ origin, bytes }: BufferProgram, set: CharacterSetName): Section {
  if (bytes.length > LAST_ADDRESS + 1) {
    throw new InputError(`The program has ${bytes.length} bytes, and a 3250's buffer holds ${LAST_ADDRESS + 1}.`);
  }
  const lines = explain3250(bytes, codePageOf(set));
  if (origin) lines.unshift({ bytes: new Uint8Array(), notation: `ORG(${printWord(origin)})`, meaning: 'The origin' });
  return { heading: `A 3250 buffer program: ${counted(bytes.length, 'byte')}`, lines, origin };
}

/** The first regeneration, on a 3255 model 2. */
export function pictureOf(program: BufferProgram, characterSet: CharacterSetName = DEFAULT_CHARACTER_SET): Picture {
  const control = new DisplayControl({
    model: 2,
    stations: 1,
    sharedBuffer: false,
    characterSet,
    alphanumericKeyboard: true,
    functionKeyboard: true,
    intensification: false,
  });
  const [station] = control.stations;
  const { origin, bytes, start, cursor } = program;
  for (let at = 0; at < bytes.length; at += 2) {
    station.registers.buffer.store((origin + at) & LAST_ADDRESS, halfwordAt(bytes, at));
  }
  station.registers.cursor = cursor;
  station.start(start);
  control.regenerate();
  return station.picture();
}
