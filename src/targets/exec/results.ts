import { FOURTEEN_BIT_LIMIT } from '../../devices/3270/datastream/address.js';
import { sizeOf, type ScreenImage } from '../../devices/3270/screen-image.js';
import { decode, promisesOf, ProtocolError } from './protocol.js';

/** Gives an operation's result with its bytes, or throws a ProtocolError. `promised` are capabilities that bind it. */
export function readResult(op: string, json: unknown, promised: readonly string[]): unknown {
  const result = decode(op, json, 'result');
  for (const [capability, property] of Object.entries(promisesOf(op))) {
    if (promised.includes(capability) && !(property in (result as object))) {
      throw new ProtocolError(`result must have "${property}", since the adapter declares ${capability}`);
    }
  }
  if (op === 'screen.read') checkScreen(result as ScreenImage);
  return result;
}

/** The rules that JSON Schema cannot state. */
function checkScreen(image: ScreenImage): void {
  const { rows, columns } = sizeOf(image);
  const size = rows * columns;
  const uneven = image.rows.findIndex(({ length }) => length !== columns);
  if (uneven >= 0) {
    const { length } = image.rows[uneven];
    throw new ProtocolError(`every row must be as long as the first, ${columns}, but row ${uneven + 1} is ${length}`);
  }
  if (size > FOURTEEN_BIT_LIMIT) throw new ProtocolError(`a screen may have at most ${FOURTEEN_BIT_LIMIT} positions`);
  if (image.cursor.row > rows || image.cursor.column > columns) {
    throw new ProtocolError(`result.cursor must be within the ${rows} rows and ${columns} columns`);
  }
  const covered = image.looks?.reduce((sum, { length }) => sum + length, 0) ?? size;
  if (covered !== size) throw new ProtocolError(`result.looks must cover ${size} positions, not ${covered}`);
}
