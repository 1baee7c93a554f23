import { PeerError } from '../../base/peer-error.js';
import { sixBits } from '../../devices/3270/datastream/address.js';
import { ATTRIBUTE_TYPE, checkAttribute, DEFAULT_VALUE } from '../../devices/3270/datastream/attributes.js';
import { Buffer3270 } from '../../devices/3270/display/buffer.js';
import { attributeCell, NULL_CELL, withCode, withExtended, type Cell } from '../../devices/3270/display/cell.js';
import { imageOf } from '../../devices/3270/display/image.js';
import type { LookRun, ScreenImage } from '../../devices/3270/screen-image.js';
import { codePage } from '../../devices/shared/code-page.js';
import type { Answer, S3270Process } from './script.js';

export async function readScreen(script: S3270Process): Promise<ScreenImage> {
  const [text] = await script.run('Ascii()');
  const { rows, columns } = text.size;
  if (text.data.length !== rows) {
    throw new PeerError(`${script.program.name} answered Ascii() with ${text.data.length} rows, not ${rows}.`);
  }
  return { rows: text.data.map((row) => row.padEnd(columns)), cursor: text.cursor };
}

/** The screen for a failure's report. */
export async function illustrateScreen(script: S3270Process, colour: boolean): Promise<ScreenImage> {
  const image = await readScreen(script);
  const [buffer] = await script.attempt(['ReadBuffer(Ebcdic)']);
  return buffer.ok ? { ...image, looks: looksOf(buffer, colour) } : image;
}

/**
 * The protocol has no picture. These looks are our drawing of the attributes that the program holds: they illustrate a
 * report, and no step grades them, since the target does not declare `appearance`.
 */
function looksOf({ data, size }: Answer, colour: boolean): LookRun[] | undefined {
  const buffer = new Buffer3270(size);
  let [address, character] = [0, NULL_CELL];
  for (const word of data.flatMap((row) => row.split(' ')).filter(Boolean)) {
    if (word.startsWith('SA(')) character = withPairs(character, word);
    else if (word.startsWith('SF(')) buffer.cells[address++] = withPairs(attributeCell(0), word);
    else buffer.cells[address++] = character;
  }
  return imageOf(buffer, { codePage: codePage(), colour }).looks;
}

function withPairs(cell: Cell, word: string): Cell {
  for (const pair of word.matchAll(/(\w\w)=(\w\w)/g)) {
    const [type, value] = [parseInt(pair[1], 16), parseInt(pair[2], 16)];
    if (type === ATTRIBUTE_TYPE.field.code) cell = withCode(cell, sixBits(value));
    else cell = withExtended(cell, type, checkAttribute('character', type, value) ? DEFAULT_VALUE : value);
  }
  return cell;
}
