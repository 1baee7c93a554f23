import { encodeAddress, sixBitCode } from '../../devices/3270/datastream/address.js';
import { ATTRIBUTE, ORDER } from '../../devices/3270/datastream/codes.js';
import type { Size } from '../../devices/3270/screen-image.js';
import { codePage } from '../../devices/shared/code-page.js';
import { FIRST_WRITE } from '../first-write.js';

const TITLE = 'GREENBAR';

/** A write that shows the lines, of which the last matters most, and is bright. */
export function scoreRecord(summary: string[], { rows, columns }: Size): Uint8Array {
  // The first column holds the attribute.
  const wrapped = new RegExp(`\\S.{0,${columns - 2}}(?=\\s|$)|\\S{${columns - 1}}`, 'g');
  const lines = [TITLE, '', ...summary.flatMap((line) => line.match(wrapped) ?? []).slice(2 - rows)];
  const page = codePage();
  const orders = lines.flatMap((line, row) => {
    const bright = row === 0 || row === lines.length - 1;
    return [
      ORDER['set-buffer-address'].code,
      ...encodeAddress(row * columns, rows * columns),
      ORDER['start-field'].code,
      sixBitCode(ATTRIBUTE.protected.value | (bright ? ATTRIBUTE.intensified.value : 0)),
      ...Array.from(line, (character) => page.code(character) ?? (page.code('?') as number)),
    ];
  });
  return Uint8Array.from([...FIRST_WRITE, ...orders]);
}
