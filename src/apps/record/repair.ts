import { checkAttribute } from '../../devices/3270/datastream/attributes.js';
import { ORDER } from '../../devices/3270/datastream/codes.js';
import type { OrderRejection } from '../../devices/3270/datastream/orders.js';
import type { Outcome } from '../../devices/3270/datastream/rejection.js';
import { Display } from '../../devices/3270/display/display.js';
import { Splitter, takesOrders } from '../../devices/3270/notation/pieces.js';
import type { Replay } from '../../net/tn3270/replay.js';

export interface Repaired {
  /** Empty if none of it is left. */
  record: Uint8Array;
  /** Why it was changed. */
  causes: string[];
  /** The display will answer it. */
  reads: boolean;
}

/** After this many faulty orders, the rest of the record goes. */
const MOST_REPAIRS = 2000;

/**
 * Takes out of a host's record whatever the display would reject. Emulators differ in how they go on after an error,
 * so a feature that kept it would pass on only some of them.
 */
export function repair(record: Uint8Array, replay: Replay): Repaired {
  const causes = new Set<string>();
  for (let repairs = 0; ; repairs++) {
    const { reply, rejection } = tryOut(record, replay);
    if (!rejection) return { record, causes: [...causes], reads: reply !== undefined };
    causes.add(rejection.cause);
    const { offset } = rejection as Partial<OrderRejection>;
    if (offset === undefined || !takesOrders(record[0])) record = new Uint8Array();
    else
      record = Uint8Array.from([
        ...record.subarray(0, offset),
        ...(repairs < MOST_REPAIRS ? mended(record.subarray(offset), replay) : []),
      ]);
  }
}

function tryOut(record: Uint8Array, replay: Replay): Outcome {
  const { display } = replay;
  const copy = new Display({ ...replay.options, period: display.period });
  copy.setSizes(display.sizes);
  if (replay.shows('3270-data')) {
    copy.erase(display.size);
    copy.buffer.cells.set(display.buffer.cells);
    copy.buffer.cursor = display.buffer.cursor;
  }
  return copy.execute(record);
}

/** `rest` starts with the order at fault. A bad attribute is dropped; after a bad address, nothing can be placed. */
function mended(rest: Uint8Array, { display }: Replay): number[] {
  const [{ part, bytes }] = new Splitter(display.sizes, display.codePage).orders(rest);
  const [code] = bytes;
  const after = [...rest.subarray(bytes.length)];
  if (part !== 'order') return [];
  if (code === ORDER['set-attribute'].code) return after;
  if (code !== ORDER['start-field-extended'].code && code !== ORDER['modify-field'].code) return [];
  const pairs = Array.from({ length: bytes[1] }, (_, index) => [bytes[2 + 2 * index], bytes[3 + 2 * index]]);
  const valid = pairs.filter(([type, value]) => !checkAttribute('field', type, value));
  // With every pair valid, it is a Modify Field that finds no field.
  return valid.length < pairs.length ? [code, valid.length, ...valid.flat(), ...after] : after;
}
