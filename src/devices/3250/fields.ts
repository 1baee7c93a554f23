import { CODE, LAST_ADDRESS, orderIn } from './codes.js';
import { DisplayBuffer, wordAddress } from './display-buffer.js';
import { Registers } from './registers.js';

// Where the cursor can go: GA33-3037 pp. 2-10 and 6-3.

/** The most words that a search looks at. */
const WORDS = (LAST_ADDRESS + 1) / 2;

/** The addresses that can take a character, in the list that begins at `start`. A new-line character cannot. */
function positionsFrom(buffer: DisplayBuffer, start: number): number[] {
  const positions: number[] = [];
  for (let at = start & LAST_ADDRESS; !orderIn(buffer.word(at)); at = (at + 1) & LAST_ADDRESS) {
    if (buffer.bytes[at] !== CODE['new-line'].code) positions.push(at);
  }
  return positions;
}

/** The positions of the list that follows the nearest order before `address`, if that list is unprotected. */
export function fieldAt(buffer: DisplayBuffer, address: number): number[] {
  for (let words = 0, at = wordAddress(address); words < WORDS; words++, at -= 2) {
    const order = orderIn(buffer.word(at));
    if (order) return order.mnemonic === 'GECF' ? positionsFrom(buffer, at + 2) : [];
  }
  return [];
}

/**
 * The first position of the next unprotected field in the flow of the program, which is followed on a copy of the
 * buffer because it may change itself. Transfers that test the pen are not taken.
 */
export function nextField({ buffer, cursor, entry }: Registers): number | undefined {
  const trial = new Registers(new DisplayBuffer(buffer.bytes.slice()));
  trial.goTo(cursor ?? entry);
  for (let words = 0; words <= WORDS; words++) {
    const order = orderIn(trial.fetch());
    const [first] = order?.mnemonic === 'GECF' ? positionsFrom(trial.buffer, wordAddress(trial.address)) : [];
    if (first !== undefined) return first;
    if (order?.mnemonic === 'GEOS') trial.goTo(entry);
    if (!order || order.words === 1) continue;
    const operand = trial.fetch();
    if (order.mnemonic === 'GTRU') trial.goTo(operand);
    if (order.words === 3) trial.buffer.store(operand, trial.fetch());
  }
  return undefined;
}
