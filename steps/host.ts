import { Then, When } from '@cucumber/cucumber';
import { toHex } from '../src/devices/shared/hex.js';
import { expectText } from '../src/harness/runner/mismatch.js';
import type { World } from '../src/harness/runner/world.js';
import { expectRecord, nextRecord, NOTHING, sendRecord } from './support/line.js';
import { PLAYS_HOST } from './support/plays-host.js';

function send(this: World, notation: string): Promise<void> {
  return sendRecord(this, notation);
}

function receive(this: World, notation: string): Promise<void> {
  return expectRecord(this, notation, 'kept');
}

/**
 * Sends one record, and returns once the target has taken it in.
 * @example When the host sends "EW WCC(restore) 'SIGN-ON'"
 */
When('the host sends {string}', PLAYS_HOST, send);
When('the host sends:', PLAYS_HOST, send);

/**
 * Checks the next record, whole, by its meaning: the pairs of an SFE, and SA orders that stand together, may come in any
 * order.
 * @example Then the host receives "7D 40C4 'JOHN'"
 */
Then('the host receives {string}', PLAYS_HOST, receive);
Then('the host receives:', PLAYS_HOST, receive);

/**
 * The same for Read Buffer in character mode, in a scenario that is not about the attributes of nulls.
 * @example Then the host receives "60 4040 2842F2 C1 00*1919", whatever the attributes of its nulls
 */
Then(
  'the host receives {string}, whatever the attributes of its nulls',
  PLAYS_HOST,
  function (this: World, notation: string) {
    return expectRecord(this, notation, 'ignored');
  },
);

/**
 * No record is waiting.
 * @example Then the host receives nothing
 */
Then('the host receives nothing', PLAYS_HOST, async function (this: World) {
  const record = await nextRecord(this, false);
  if (record) expectText('The host received a record.', NOTHING, toHex(record, ' '));
});
